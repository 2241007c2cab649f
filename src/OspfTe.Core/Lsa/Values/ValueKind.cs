using System.Collections;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>What a field holds, which settles how it is read from users and shown to them.</summary>
internal enum ValueKind
{
    Number,
    Octet,
    Mask,
    RouterId,
    AreaId,
    Address,
    Prefix,
    Bandwidth,
    Delay,
    Percent,
    Fraction,
    LinkType,
    Protection,
    Anomaly,
    AvailabilityLevel,
    SwitchingCapability,
    AdjustmentCapability,
    Restriction,
    Matrix,
    RawTlv,

    /// <summary>A value that its field reads by itself, and that is shown as its text.</summary>
    Other,
}

internal static class ValueKinds
{
    public static object ReadOne(this ValueKind kind, object value) =>
        kind switch
        {
            ValueKind.Number => ValueReader.UInt32(value),
            ValueKind.Octet => (uint)ValueReader.Integer(value, 0, 255),
            ValueKind.Mask => ValueReader.Bits32(value),
            ValueKind.RouterId => IpText.Format(IpText.ParseV4(ValueReader.Text(value))),
            ValueKind.AreaId => IpText.Format(ValueReader.Area(value)),
            ValueKind.Address => ReadAddress(value),
            ValueKind.Bandwidth => Quantity.Bandwidth(value),
            ValueKind.Delay => Quantity.Microseconds(value, MetricWord.Max),
            ValueKind.Percent => Quantity.Percent(value),
            ValueKind.Fraction => Quantity.Fraction(value),
            ValueKind.LinkType => LinkTypeCodec.Parse(value),
            ValueKind.Protection => ValueReader.Named<TeProtection>(value),
            ValueKind.Anomaly => ValueReader.Named<TeAnomaly>(value),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    public static object ReadList(this ValueKind kind, object value) =>
        kind switch
        {
            ValueKind.Number => Numbers(value).Select(ValueReader.UInt32).ToTeList(),
            ValueKind.Mask => Numbers(value).Select(ValueReader.Bits32).ToTeList(),
            ValueKind.Address => ValueReader.Items(value, ',', ' ').Select(ReadAddress).ToTeList(),
            ValueKind.Prefix => ValueReader.Items(value, ',', ' ').Select(NodeAddressCodec.Parse).ToTeList(),
            ValueKind.Bandwidth => ValueReader.Items(value).Select(Quantity.Bandwidth).ToTeList(),
            ValueKind.AvailabilityLevel => AvailabilityLevel.ListFrom(value),
            ValueKind.SwitchingCapability => Structures(value, SwitchingCapability.From),
            ValueKind.AdjustmentCapability => Structures(value, AdjustmentCapability.From),
            ValueKind.Restriction => Structures(value, PortLabelRestriction.From),
            ValueKind.Matrix => Structures(value, ConnectivityMatrix.From),
            ValueKind.RawTlv => RawTlv.ListFrom(value),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    public static string Show(this ValueKind kind, object? value) =>
        (kind, value) switch
        {
            (_, null) => "",
            (_, IList list) => ShowList(kind, list),
            (ValueKind.Mask, uint mask) => $"0x{mask:x}",
            (ValueKind.Bandwidth, double bits) => Units.Bandwidth(bits),
            (ValueKind.Delay, MetricWord.Max) => $"{Units.Delay(MetricWord.Max)} or more",
            (ValueKind.Delay, uint delay) => Units.Delay(delay),
            (ValueKind.Percent, double percent) => $"{Units.Number(percent)}%",
            (ValueKind.Fraction, double fraction) => Units.Percent(fraction),
            (_, AvailabilityLevel level) => $"{Units.Bandwidth(level.Bandwidth)} at {Units.Percent(level.Level)}",
            (_, WireValue structure) => structure.Describe(),
            _ => Units.Plain(value),
        };

    private static string ShowList(ValueKind kind, IList list)
    {
        if (
            kind == ValueKind.Bandwidth
            && list is TeList<double> { Count: Priorities.Count } all
            && all.All(all[0].Equals)
        )
        {
            return $"{Units.Bandwidth(all[0])} at all priorities";
        }

        // The words of a structure have commas of their own.
        var separator = list is [WireValue, ..] ? "; " : ", ";
        return string.Join(separator, list.Cast<object>().Select(item => kind.Show(item)));
    }

    private static string ReadAddress(object value) => IpText.Normalize(ValueReader.Text(value));

    private static TeList<T> Structures<T>(object value, Func<object, T> read) =>
        NamedValues.Items(value, nameof(WireValue.Hex)).Select(read).ToTeList();

    // A comma is no separator here: 1,001 may be one number.
    private static IEnumerable<object> Numbers(object value)
    {
        foreach (var item in ValueReader.Items(value, ' '))
        {
            if (item is string text && text.IndexOf(',') >= 0)
            {
                throw new TeValueException(
                    $"{SafeText.Quote(text)} has a comma. Separate the items of a cell with semicolons, as in 101;102."
                );
            }

            yield return item;
        }
    }
}
