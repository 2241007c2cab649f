using OspfTe.Lsa;
using OspfTe.Validation;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>One row of a dissection.</summary>
public sealed class TeDissectedField
{
    internal TeDissectedField(byte[] bytes, string lsaName, TracedField traced)
    {
        LsaName = lsaName;
        Offset = traced.Offset;
        Bytes = HexText.Encode(bytes.AsSpan(traced.Offset, traced.Length));
        Depth = traced.Depth;
        Field = traced.Name;
        Value = traced.Value;
    }

    public int Offset { get; }

    /// <summary>In hex.</summary>
    public string Bytes { get; }
    public string Field { get; }
    public string Value { get; }

    /// <summary>The errors and warnings about these octets; null if there are none.</summary>
    public string? Fault { get; private set; }

    /// <summary>How deep it lies in the TLV tree.</summary>
    public int Depth { get; }

    /// <summary>Null for an LSA that is no TE LSA.</summary>
    public TeLsa Lsa { get; internal init; } = null!;

    /// <summary>Which LSA the row is of, which instance, and where it was read.</summary>
    public string LsaName { get; }

    public override string ToString()
    {
        var text = $"{Offset} {Bytes} {new string(' ', 2 * Depth)}{Field} {Value}";
        return Fault is null ? text.TrimEnd() : $"{text} !! {Fault}";
    }

    internal void AddFault(string fault) => Fault = Fault is null ? fault : $"{Fault} {fault}";
}

/// <summary>
/// Shows an LSA octet by octet. The body's rows come from the decoder itself, run with a trace, so they cannot drift
/// from what the properties say.
/// </summary>
public static class Dissection
{
    private const int LengthOffset = 18;

    private static readonly TeValidator Validator = new(rule => rule.Severity > TeSeverity.Information);

    /// <summary>Every octet of the LSA once, in order.</summary>
    public static IReadOnlyList<TeDissectedField> Of(TeLsa lsa)
    {
        var name = NameOf($"{lsa}", lsa.Header, lsa.Origin);
        var rows = Header(lsa)
            .Concat(Body(lsa))
            .Select(traced => new TeDissectedField(lsa.Bytes, name, traced) { Lsa = lsa })
            .ToList();
        MarkFindings(lsa, rows);
        return rows;
    }

    internal static string NameOf(string lsa, LsaHeader header, in LsaOrigin origin)
    {
        var instance = $"{lsa}, sequence 0x{header.Sequence:x8}";
        return origin.Place.Length > 0 ? $"{instance}, {origin.Place}" : instance;
    }

    internal static string Age(LsaHeader header)
    {
        var withdrawn = header.IsWithdrawn ? ", withdrawn" : "";
        var doNotAge = (header.AgeField & LsaHeader.DoNotAgeBit) != 0 ? ", DoNotAge" : "";
        return $"{header.Age} s{withdrawn}{doNotAge}";
    }

    internal static string Checksum(int checksum, bool? isValid)
    {
        var verdict = isValid switch
        {
            true => "valid",
            false => "not valid",
            null => "as printed; these octets are rebuilt from text",
        };
        return $"0x{checksum:x4}, {verdict}";
    }

    internal static string Length(int stated, int rebuilt) =>
        stated == rebuilt ? $"{stated}" : $"{stated} as printed; {rebuilt} rebuilt";

    /// <summary>A finding goes to the row that holds its offset; one about the whole LSA goes to the length.</summary>
    private static void MarkFindings(TeLsa lsa, List<TeDissectedField> rows)
    {
        var byOffset = rows.ToLookup(row => row.Offset);
        foreach (var finding in Validator.Test(lsa))
        {
            var offset = finding.Offset ?? LengthOffset;
            var row = byOffset[offset].FirstOrDefault(each => each.Bytes.Length > 0)
                ?? rows.FindLast(each => each.Offset <= offset);
            row.AddFault($"{finding.Severity} {finding.Rule}: {finding.Found}");
        }
    }

    private static List<TracedField> Body(TeLsa lsa)
    {
        var reader = new WireReader(lsa.Bytes, LsaHeader.Size);
        reader.Trace = new FieldTrace(reader);
        if (TlvTree.Read(reader, lsa.Format) is null)
        {
            return [Row(LsaHeader.Size, lsa.Body.Length, "Raw bytes", "")];
        }

        return reader.Trace.Fields;
    }

    private static IEnumerable<TracedField> Header(TeLsa lsa)
    {
        yield return Row(0, 2, "LS age", Age(lsa.Header));
        if (lsa.Options is { } options)
        {
            yield return Row(2, 1, "Options", $"0x{options:x2}");
            yield return Row(3, 1, "LS type", $"{lsa.Bytes[3]}, opaque, {lsa.Scope} scope");
        }
        else
        {
            var function = lsa.IsInterAs ? "Inter-AS-TE-v3" : "Intra-Area-TE";
            yield return Row(2, 2, "LS type", $"{function}, {lsa.Scope} scope");
        }

        yield return Row(4, 4, "Link State ID", LinkStateId(lsa));
        yield return Row(8, 4, "Advertising router", lsa.AdvertisingRouter);
        yield return Row(12, 4, "Sequence number", $"0x{lsa.Sequence:x8}");
        yield return Row(16, 2, "Checksum", Checksum(lsa.Checksum, lsa.ChecksumValid));
        yield return Row(LengthOffset, 2, "Length", Length(lsa.Length, lsa.Bytes.Length));
    }

    private static TracedField Row(int offset, int length, string name, string value) =>
        new(offset, length, Depth: 0, name, value);

    private static string LinkStateId(TeLsa lsa) =>
        lsa.Format switch
        {
            TeFormat.OspfV2 when lsa.IsInterAs => $"{lsa.LinkStateId}, inter-AS TE instance {lsa.Instance}",
            TeFormat.OspfV2 => $"{lsa.LinkStateId}, TE instance {lsa.Instance}",
            TeFormat.Draft => $"{lsa.LinkStateId}, draft TE LSA {lsa.Instance}, fragment {lsa.Fragment}",
            _ => lsa.LinkStateId,
        };
}
