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
    GenericMetric,
    RawTlv,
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
            ValueKind.Address => IpText.Normalize(ValueReader.Text(value)),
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
            ValueKind.Number or ValueKind.Mask => Numbers(value).Select(item => (uint)kind.ReadOne(item)).ToTeList(),
            ValueKind.Address => ValueReader
                .Items(value, ',', ' ')
                .Select(item => (string)kind.ReadOne(item))
                .ToTeList(),
            ValueKind.Prefix => ValueReader.Items(value, ',', ' ').Select(NodeAddressCodec.Parse).ToTeList(),
            ValueKind.Bandwidth => ValueReader.Items(value).Select(Quantity.Bandwidth).ToTeList(),
            ValueKind.AvailabilityLevel => ValueReader
                .Items(value)
                .Select(AvailabilityLevel.From)
                .OrderBy(level => level.Level)
                .ToTeList(),
            ValueKind.SwitchingCapability => ValueReader.Items(value).Select(SwitchingCapability.From).ToTeList(),
            ValueKind.AdjustmentCapability => ValueReader.Items(value).Select(AdjustmentCapability.From).ToTeList(),
            ValueKind.Restriction => ValueReader.Items(value).Select(PortLabelRestriction.From).ToTeList(),
            ValueKind.Matrix => ValueReader.Items(value).Select(ConnectivityMatrix.From).ToTeList(),
            ValueKind.GenericMetric => ValueReader.Items(value).Select(GenericMetric.From).ToTeList(),
            ValueKind.RawTlv => RawTlv.ListFrom(value),
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    public static string Show(this ValueKind kind, object? value) =>
        (kind, value) switch
        {
            (_, null) => "",
            (ValueKind.Bandwidth, TeList<double> { Count: 8 } all) when all.All(all[0].Equals) => Units.Bandwidth(
                all[0]
            ) + " at all priorities",
            (_, IList list) => string.Join(
                list.Count > 0 && list[0] is WireValue ? "; " : ", ",
                list.Cast<object>().Select(item => kind.Show(item))
            ),
            (ValueKind.Mask, uint mask) => $"0x{mask:x}",
            (ValueKind.Bandwidth, double bits) => Units.Bandwidth(bits),
            (ValueKind.Delay, uint delay) => Units.Delay(delay) + (delay == MetricWord.Max ? " or more" : ""),
            (ValueKind.Percent, double percent) => Units.Number(percent) + "%",
            (ValueKind.Fraction, double fraction) => Units.Percent(fraction),
            (_, AvailabilityLevel level) => $"{Units.Bandwidth(level.Bandwidth)} at {Units.Percent(level.Level)}",
            (_, WireValue structure) => structure.Describe(),
            _ => Units.Plain(value),
        };

    // A comma is no separator here: 1,001 may be one number.
    private static IEnumerable<object> Numbers(object value) =>
        ValueReader
            .Items(value, ' ')
            .Select(item =>
                item is string text && text.IndexOf(',') >= 0
                    ? throw new TeValueException(
                        $"{SafeText.Quote(text)} has a comma. Separate the items of a cell with semicolons, as in 101;102."
                    )
                    : item
            );
}
