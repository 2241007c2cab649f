using System.Collections;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The changes asked of an LSA's body, and how they apply to a list of sub-TLVs.</summary>
internal sealed class Edits
{
    private Dictionary<TeField, object?> _changes = [];

    public List<RawTlv> TopLevel { get; private init; } = [];

    public List<int> RemovedTypes { get; private init; } = [];

    public List<string> Warnings { get; private init; } = [];

    public IEnumerable<TeField> Fields => _changes.Keys;

    public bool IsEmpty => _changes.Count + TopLevel.Count + RemovedTypes.Count == 0;

    /// <summary>The new value; null for a field that is removed or not touched.</summary>
    public object? this[TeField field]
    {
        get => _changes.TryGetValue(field, out var value) ? value : null;
        set => _changes[field] = value;
    }

    /// <summary>Puts a TLV before the first of a higher type. One that overruns its parent has to stay last.</summary>
    public static void Insert(List<RawTlv> tlvs, RawTlv tlv) =>
        tlvs.Insert(
            tlvs.FindIndex(other => other.Type > tlv.Type || other.IsUnframed) is >= 0 and var at ? at : tlvs.Count,
            tlv
        );

    /// <summary>Puts new values where the first TLV of their type stood.</summary>
    public static void Replace(List<RawTlv> tlvs, int type, IEnumerable<byte[]> values)
    {
        var at = tlvs.FindIndex(tlv => tlv.Type == type && !tlv.IsUnframed);
        tlvs.RemoveAll(tlv => tlv.Type == type);
        foreach (var tlv in values.Select(value => new RawTlv(type, value)))
        {
            if (at < 0)
            {
                Insert(tlvs, tlv);
            }
            else
            {
                tlvs.Insert(at++, tlv);
            }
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

    public void Set(TeField field, object? value)
    {
        this[field] = value is null ? null : field.Read(value);
        if (field.Kind is ValueKind.Bandwidth or ValueKind.AvailabilityLevel && value is not TeList<double>)
        {
            Warnings.AddRange(Quantity.BinaryMultipleWarnings(value).Select(warning => $"{field}: {warning}"));
        }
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
    public List<RawTlv> Rewrite(
        TlvTable table,
        IEnumerable<Tlv> existing,
        FieldValues current,
        TeFormat format,
        bool takesRaw = true
    )
    {
        var raw = takesRaw ? (TeList<RawTlv>?)this[TeField.SubTlv] : null;
        var tlvs = existing.Where(tlv => !(takesRaw && IsRemoved(tlv, raw))).Select(tlv => tlv.ToRaw()).ToList();
        var merged = AppliedTo(current);
        foreach (var codec in table.Codecs.Where(codec => codec.Fields.Any(Touches)))
        {
            var values = codec.Write(merged, format).ToList();
            if (
                !values
                    .Select(value => HexText.Encode(value))
                    .SequenceEqual(codec.Write(current, format).Select(value => HexText.Encode(value)))
            )
            {
                Replace(tlvs, codec.Type, values);
            }
        }

        foreach (var tlv in raw ?? TeList<RawTlv>.Empty)
        {
            Insert(tlvs, tlv);
        }

        return tlvs;
    }

    /// <summary>Reads the result back, so that no value is dropped in silence because the format has no place for it.</summary>
    public void ConfirmCarriedBy(TeLsa lsa)
    {
        foreach (var field in Fields.Where(field => field != TeField.SubTlv && !ValueReader.IsBlank(this[field])))
        {
            var carried = lsa.Content.Node[field] ?? lsa.Values[field];
            var isCarried = this[field] switch
            {
                TeAnomaly flags => flags == ((TeAnomaly?)carried ?? TeAnomaly.None),
                IList list => (carried as IList)?.Count >= list.Count,
                _ => carried is not null,
            };
            if (!isCarried && lsa.Content.Faults.Length == 0)
            {
                throw new TeValueException(
                    field == TeField.Anomalous ? "flags a measurement that is not given."
                        : field == TeField.NeighborInterfaceId && lsa.Neighbor is null ? "needs Neighbor."
                        : $"{field.Show(this[field])} has no place in a {lsa.Kind} LSA of format {lsa.Format}.",
                    field.Name
                );
            }
        }
    }

    // A raw sub-TLV takes the place of those of its type, unless they are decoded and may repeat.
    private bool IsRemoved(Tlv tlv, TeList<RawTlv>? raw) =>
        RemovedTypes.Contains(tlv.Type)
        || (
            raw is null
                ? Touches(TeField.SubTlv) && (!tlv.IsUsed || tlv.Values.Count == 0)
                : raw.Any(added => added.Type == tlv.Type) && !(tlv.IsUsed && tlv.Codec!.Repeats)
        );
}
