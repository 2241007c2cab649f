using OspfTe.Lsa;
using OspfTe.Validation;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>One row of a dissection.</summary>
public sealed class TeDissectedField
{
    internal TeDissectedField(TeLsa lsa, TracedField traced) =>
        (Lsa, Offset, Bytes, Depth, Field, Value) = (
            lsa,
            traced.Offset,
            HexText.Encode(lsa.Bytes.AsSpan(traced.Offset, traced.Length)),
            traced.Depth,
            traced.Name,
            traced.Value
        );

    public int Offset { get; }

    /// <summary>In hex.</summary>
    public string Bytes { get; }
    public string Field { get; }
    public string Value { get; }

    /// <summary>The errors and warnings about these octets; null if there are none.</summary>
    public string? Fault { get; internal set; }

    /// <summary>How deep it lies in the TLV tree.</summary>
    public int Depth { get; }
    public TeLsa Lsa { get; }

    public override string ToString() =>
        $"{Offset} {Bytes} {new string(' ', 2 * Depth)}{Field} {Value}{(Fault is null ? "" : $" !! {Fault}")}".TrimEnd();
}

public static class Dissection
{
    private static readonly TeValidator Validator = new(rule => rule.Severity > TeSeverity.Information);

    /// <summary>Every octet of the LSA once, in order.</summary>
    public static IReadOnlyList<TeDissectedField> Of(TeLsa lsa)
    {
        var reader = new WireReader(lsa.Bytes, LsaHeader.Size);
        reader.Trace = new FieldTrace(reader);
        var body = LsaContent.Decode(reader, lsa.Format).Content.IsForeign
            ? [new TracedField(LsaHeader.Size, lsa.Body.Length, 0, "Raw bytes", "")]
            : reader.Trace.Fields;
        var rows = Header(lsa).Concat(body).Select(traced => new TeDissectedField(lsa, traced)).ToList();
        var starts = rows.ToLookup(row => row.Offset);
        foreach (var finding in Validator.Test(lsa))
        {
            var row = starts[finding.Offset ?? 18].FirstOrDefault(each => each.Bytes.Length > 0)
                ?? rows.FindLast(each => each.Offset <= finding.Offset);
            row.Fault =
                $"{(row.Fault is null ? "" : row.Fault + " ")}{finding.Severity} {finding.Rule}: {finding.Found}";
        }

        return rows;
    }

    private static TracedField[] Header(TeLsa lsa) =>
        [
            new(
                0,
                2,
                0,
                "LS age",
                $"{lsa.Age} s{(lsa.IsWithdrawn ? ", withdrawn" : "")}{(lsa.DoNotAge ? ", DoNotAge" : "")}"
            ),
            .. lsa.Options is { } options
                ?
                [
                    new(2, 1, 0, "Options", $"0x{options:x2}"),
                    new(3, 1, 0, "LS type", $"{lsa.Bytes[3]}, opaque, {lsa.Scope} scope"),
                ]
                : (TracedField[])
                    [
                        new(
                            2,
                            2,
                            0,
                            "LS type",
                            $"{(lsa.IsInterAs ? "Inter-AS-TE-v3" : "Intra-Area-TE")}, {lsa.Scope} scope"
                        ),
                    ],
            new(
                4,
                4,
                0,
                "Link State ID",
                lsa.LinkStateId
                    + lsa.Format switch
                    {
                        TeFormat.OspfV2 => $", {(lsa.IsInterAs ? "inter-AS TE" : "TE")} instance {lsa.Instance}",
                        TeFormat.Draft => $", draft TE LSA {lsa.Instance}, fragment {lsa.Fragment}",
                        _ => "",
                    }
            ),
            new(8, 4, 0, "Advertising router", lsa.AdvertisingRouter),
            new(12, 4, 0, "Sequence number", $"0x{lsa.Sequence:x8}"),
            new(
                16,
                2,
                0,
                "Checksum",
                $"0x{lsa.Checksum:x4}, {lsa.ChecksumValid switch { true => "valid", false => "not valid", null => "as printed; these octets are rebuilt from text" }}"
            ),
            new(
                18,
                2,
                0,
                "Length",
                $"{lsa.Length}{(lsa.Length == lsa.Bytes.Length ? "" : $" as printed; {lsa.Bytes.Length} rebuilt")}"
            ),
        ];
}
