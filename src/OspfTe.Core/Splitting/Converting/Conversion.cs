using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Splitting;

/// <summary>One direction of conversion, and what the two directions share.</summary>
internal abstract class Conversion
{
    /// <summary>The fields of a link that both formats can carry.</summary>
    protected static readonly TeField[] CommonFields =
    [
        TeField.LinkType,
        TeField.Neighbor,
        TeField.LocalAddress,
        TeField.RemoteAddress,
        TeField.TeMetric,
        TeField.MaxBandwidth,
        TeField.MaxReservableBandwidth,
        TeField.UnreservedBandwidth,
        TeField.AdminGroup,
    ];

    public abstract TeFormat Target { get; }

    /// <summary>
    /// A clause that says why a sound LSA of the other format cannot be converted, or null if it can.
    /// </summary>
    public abstract string? ObstacleFor(TeLsa lsa);

    /// <summary>
    /// Adds the converted LSAs of one router to the result, with a warning of everything that is lost.
    /// </summary>
    public abstract void Convert(List<TeLsa> sources, InstanceAllocator instances, Reshaped result);

    /// <summary>The edits that write the common fields into an empty link.</summary>
    protected static Edits EditsFor(FieldValues values)
    {
        var edits = new Edits();
        foreach (var (field, value) in values.Entries.Where(entry => CommonFields.Contains(entry.Field)))
        {
            edits[field] = value;
        }

        return edits;
    }

    protected void WarnOfLostFields(TeLsa lsa, FieldValues values, Func<TeField, bool> isCarried, Reshaped result)
    {
        foreach (var (field, value) in values.Entries.Where(entry => !isCarried(entry.Field)))
        {
            var hasLevels = field == TeField.SwitchingCapability && new LsaLink(values).AvailabilityLevel.Count > 0;
            var name = hasLevels ? $"{TeField.AvailabilityLevel} or {field}" : field.Name;
            result.Warn($"LSA {lsa}: format {Target} cannot carry {name} {SafeText.Quote(field.Show(value))}.");
        }
    }

    protected void WarnOfLostTlvs(TeLsa lsa, Func<Tlv, bool> isCarried, Reshaped result)
    {
        foreach (var tlv in lsa.ReadTree().Where(tlv => !isCarried(tlv)))
        {
            result.Warn($"LSA {lsa}: format {Target} cannot carry all of its top-level TLV {tlv}.");
        }
    }
}
