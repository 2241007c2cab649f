using OspfTe.Wire;

namespace OspfTe.Lsa;

// How the properties get their values. Each is read from the link's octets where a FieldScan settles it, and from the
// full decode otherwise. The scan keeps nothing, so a million links that were filtered take no more memory than before.
public abstract partial class LinkProperties
{
    /// <summary>Every field, from the full decode. It is kept once made, so code for many links avoids it.</summary>
    internal abstract FieldValues Values { get; }

    /// <summary>The octets of a link that is exactly one Link TLV.</summary>
    internal virtual LinkBytes Sent => default;

    /// <summary>The descriptors as a path search must use them; see <see cref="SharedLevels"/>.</summary>
    internal TeList<SwitchingCapability> EffectiveDescriptors => SharedLevels.Apply(SwitchingCapability);

    /// <summary>One field, or null if it is absent.</summary>
    internal virtual object? Read(TeField field)
    {
        object? value = null;
        var scan = new FieldScan(Sent, field);
        while (scan.MoveNext())
        {
            value = FieldValues.Combine(field, value, scan.Codec.Read(scan.Value, field));
        }

        return scan.IsSettled ? value : Values[field];
    }

    /// <summary>Any field, the two that are derived from the descriptors included.</summary>
    internal object? Get(TeField field)
    {
        if (field == TeField.Availability)
        {
            return Availability;
        }

        return field == TeField.AvailabilityLevel ? AvailabilityLevel : Read(field);
    }

    /// <summary>One item of <see cref="UnreservedBandwidth"/>, without making the list. Null if it is empty.</summary>
    internal double? UnreservedAt(int priority)
    {
        double? bandwidth = null;
        var scan = new FieldScan(Sent, TeField.UnreservedBandwidth);
        while (scan.MoveNext())
        {
            bandwidth = scan.Value.BandwidthAt(4 * priority);
        }

        if (scan.IsSettled)
        {
            return bandwidth;
        }

        return UnreservedBandwidth is { Count: > 0 } all ? all[priority] : null;
    }

    /// <summary>
    /// 32 groups at a time, or null if none are sent. The first 32 come from the plain mask, RFC 7308 section 2.3.
    /// </summary>
    internal uint? GroupWord(int word)
    {
        if (word == 0 && AdminGroup is { } mask)
        {
            return mask;
        }

        var words = ExtendedAdminGroup;
        return word < words.Count ? words[word] : null;
    }

    private double? ReadAvailability()
    {
        var link = Sent;
        if (link.IsPresent && AvailabilityScan.TryReadLink(link.SubTlvs, out var availability))
        {
            return availability;
        }

        return SharedLevels.AvailabilityOf(SwitchingCapability);
    }

    private uint? ReadNumber(TeField field)
    {
        uint? number = null;
        var scan = new FieldScan(Sent, field);
        while (scan.MoveNext())
        {
            number = scan.Codec.ReadNumber(scan.Value, field);
        }

        return scan.IsSettled ? number : (uint?)Read(field);
    }

    private double? ReadBandwidth(TeField field)
    {
        double? bandwidth = null;
        var scan = new FieldScan(Sent, field);
        while (scan.MoveNext())
        {
            bandwidth = scan.Codec.ReadBandwidth(scan.Value, field);
        }

        return scan.IsSettled ? bandwidth : (double?)Read(field);
    }

    private TeList<T> ReadList<T>(TeField field) => (TeList<T>?)Read(field) ?? TeList<T>.Empty;
}
