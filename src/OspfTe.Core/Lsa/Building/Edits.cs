using System.Collections;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The changes asked of an LSA's body, and how they apply to a list of sub-TLVs.</summary>
internal sealed class Edits
{
    private Dictionary<TeField, object?> _changes = [];

    /// <summary>Top-level TLVs that were given as bytes.</summary>
    public List<RawTlv> TopLevel { get; private init; } = [];

    /// <summary>The types of the sub-TLVs to remove.</summary>
    public List<int> RemovedTypes { get; private init; } = [];

    public List<string> Warnings { get; private init; } = [];

    public IEnumerable<TeField> Fields => _changes.Keys;

    public bool IsEmpty => _changes.Count + TopLevel.Count + RemovedTypes.Count == 0;

    /// <summary>The sub-TLVs that were given as bytes.</summary>
    public TeList<RawTlv> RawSubTlvs => (TeList<RawTlv>?)this[TeField.SubTlv] ?? TeList<RawTlv>.Empty;

    /// <summary>The new value; null for a field that is removed or not touched.</summary>
    public object? this[TeField field]
    {
        get => _changes.TryGetValue(field, out var value) ? value : null;
        set => _changes[field] = value;
    }

    /// <summary>Puts a TLV before the first of a higher type. One that overruns its parent has to stay last.</summary>
    public static void Insert(List<RawTlv> tlvs, RawTlv tlv)
    {
        var at = tlvs.FindIndex(other => other.Type > tlv.Type || other.IsUnframed);
        tlvs.Insert(at < 0 ? tlvs.Count : at, tlv);
    }

    /// <summary>Puts new values where the first TLV of their type stood.</summary>
    public static void Replace(List<RawTlv> tlvs, int type, IEnumerable<byte[]> values)
    {
        var at = tlvs.FindIndex(tlv => tlv.Type == type && !tlv.IsUnframed);
        var replacements = values.Select(value => new RawTlv(type, value));
        tlvs.RemoveAll(tlv => tlv.Type == type);
        if (at >= 0)
        {
            tlvs.InsertRange(at, replacements);
            return;
        }

        foreach (var tlv in replacements)
        {
            Insert(tlvs, tlv);
        }
    }

    public bool Touches(TeField field) => _changes.ContainsKey(field);

    public void Forget(TeField field) => _changes.Remove(field);

    public Edits Copy() =>
        new()
        {
            _changes = new(_changes),
            TopLevel = TopLevel,
            RemovedTypes = RemovedTypes,
            Warnings = Warnings,
        };

    /// <summary>A copy for a list of TLVs that is not the one where raw sub-TLVs are added and removed.</summary>
    public Edits WithoutRawEdits()
    {
        var copy = new Edits { _changes = new(_changes) };
        copy.Forget(TeField.SubTlv);
        return copy;
    }

    /// <summary>Reads what a user gave for a field, and warns where PowerShell may have changed its meaning.</summary>
    public void Set(TeField field, object? value)
    {
        this[field] = value is null ? null : field.Read(value);
        var warnings = field.Kind switch
        {
            ValueKind.Number => ValueReader.NegativeWarnings(value),

            // A list of ours was read from an LSA, and not typed.
            ValueKind.Bandwidth when value is not TeList<double> => Quantity.BinaryMultipleWarnings(value),
            ValueKind.AvailabilityLevel => Quantity.BinaryMultipleWarnings(value),
            _ => [],
        };
        Warnings.AddRange(warnings.Select(warning => $"{field}: {warning}"));
    }

    public FieldValues AppliedTo(FieldValues current)
    {
        var merged = new FieldValues().Merge(current);
        foreach (var change in _changes)
        {
            merged[change.Key] = change.Value;
        }

        return merged;
    }

    /// <summary>Rewrites the TLVs whose fields change, and leaves every other one as it was sent.</summary>
    /// <param name="table">The types that belong in this list.</param>
    /// <param name="existing">The TLVs before the edit.</param>
    /// <param name="current">Their fields before the edit.</param>
    /// <param name="format">The format of the LSA.</param>
    public List<RawTlv> Rewrite(TlvTable table, IEnumerable<Tlv> existing, FieldValues current, TeFormat format)
    {
        var tlvs = existing.Where(tlv => !IsRemoved(tlv)).Select(tlv => tlv.ToRaw()).ToList();
        var merged = AppliedTo(current);
        foreach (var codec in table.Codecs.Where(codec => codec.Fields.Any(Touches)))
        {
            var values = codec.Write(merged, format).ToList();
            if (!AreSame(values, [.. codec.Write(current, format)]))
            {
                Replace(tlvs, codec.Type, values);
            }
        }

        foreach (var tlv in RawSubTlvs)
        {
            Insert(tlvs, tlv);
        }

        return tlvs;
    }

    /// <summary>
    /// Reads the result back, so that no value is lost in silence where the format has no place for it.
    /// </summary>
    public void ConfirmCarriedBy(TeLsa lsa)
    {
        // A fault can hide a field that was written, and the validator will report it.
        if (lsa.Content.Faults.Length > 0)
        {
            return;
        }

        foreach (var field in Fields.Where(field => field != TeField.SubTlv && !ValueReader.IsBlank(this[field])))
        {
            if (!IsCarried(this[field], lsa.Content.Node[field] ?? lsa.Read(field)))
            {
                throw new TeValueException(WhyNotCarried(field, lsa), field.Name);
            }
        }
    }

    private static bool AreSame(List<byte[]> a, List<byte[]> b) =>
        a.Count == b.Count && Enumerable.Range(0, a.Count).All(i => a[i].AsSpan().SequenceEqual(b[i]));

    private static bool IsCarried(object? given, object? carried) =>
        given switch
        {
            TeAnomaly flags => flags == ((TeAnomaly?)carried ?? TeAnomaly.None),
            IList list => (carried as IList)?.Count >= list.Count,
            _ => carried is not null,
        };

    private string WhyNotCarried(TeField field, TeLsa lsa)
    {
        if (field == TeField.Anomalous)
        {
            return "The value flags a measurement that is not given.";
        }

        if (field == TeField.NeighborInterfaceId && lsa.Neighbor is null)
        {
            return "The value needs Neighbor, with which it shares a sub-TLV.";
        }

        return $"{field.Show(this[field])} has no place in a {lsa.Kind} LSA of format {lsa.Format}.";
    }

    private bool IsRemoved(Tlv tlv)
    {
        if (RemovedTypes.Contains(tlv.Type))
        {
            return true;
        }

        if (Touches(TeField.SubTlv) && this[TeField.SubTlv] is null)
        {
            // SubTlv was cleared, which removes all that it showed.
            return !tlv.IsUsed || tlv.Values.Count == 0;
        }

        // A raw sub-TLV takes the place of those of its type, unless they are decoded and may repeat.
        return RawSubTlvs.Any(added => added.Type == tlv.Type) && tlv is not { IsUsed: true, Codec.Repeats: true };
    }
}
