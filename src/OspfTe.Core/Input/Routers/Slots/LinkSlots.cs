using OspfTe.Lsa;
using OspfTe.Wire;
using static OspfTe.Input.Notations;
using Sub = OspfTe.Lsa.LinkSubTlvs;

namespace OspfTe.Input;

/// <summary>The TLVs and sub-TLVs of a TE LSA.</summary>
internal static class LinkSlots
{
    public const int PriorityCount = 8;
    private const uint LargestMeasure = 0xFF_FFFF;
    private const double LossUnit = 0.000003;

    private static readonly Notation Measure = UpTo(LargestMeasure);
    private static readonly Notation YesOrNo = OneOf(
        ("yes", 1),
        ("no", 0),
        ("1", 1),
        ("0", 0),
        ("abnormal", 1),
        ("normal", 0)
    );

    public static readonly Slot RouterAddress = new(Dotted, (lsa, value) =>
        lsa.Te.BeginTopLevel(TopLevelTlvs.RouterAddress).UInt32(value.Number)
    );
    public static readonly Slot RouterIPv6Address = new(IPv6, (lsa, value) =>
        lsa.Te.BeginTopLevel(TopLevelTlvs.RouterIPv6Address).Bytes(value.Octets)
    );
    public static readonly Slot OpensLink = Slot.Mark((lsa, _) => lsa.Te.BeginLink());

    public static readonly Slot LinkTypeNumber = new(UpTo(255), (lsa, value) => lsa.Te.SetLinkType(value.Number));
    public static readonly Slot LinkType = LinkTypeNumber with
    {
        Notation = OneOf(("Point-to-Point", 1), ("P2P", 1), ("Broadcast", 2), ("Multiaccess", 2), ("Multi-access", 2)),
    };
    public static readonly Slot Neighbor = Whole(Sub.LinkId, Dotted);
    public static readonly Slot V3NeighborInterface = Half(Sub.NeighborId, 0, DottedOrNumber);
    public static readonly Slot V3Neighbor = Half(Sub.NeighborId, 1, Dotted);
    public static readonly Slot LocalAddress = Repeated(Sub.LocalAddress, Dotted);
    public static readonly Slot RemoteAddress = Repeated(Sub.RemoteAddress, Dotted);
    public static readonly Slot LocalIPv6 = new(IPv6, (lsa, value) =>
        lsa.Te.Continue(Sub.LocalIPv6).Bytes(value.Octets)
    );
    public static readonly Slot RemoteIPv6 = new(IPv6, (lsa, value) =>
        lsa.Te.Continue(Sub.RemoteIPv6).Bytes(value.Octets)
    );
    public static readonly Slot LocalId = Half(Sub.Identifiers, 0, Bits32);
    public static readonly Slot RemoteId = Half(Sub.Identifiers, 1, Bits32);
    public static readonly Slot LocalTeRouterId = Half(Sub.TeRouterIds, 0, Dotted);
    public static readonly Slot RemoteTeRouterId = Half(Sub.TeRouterIds, 1, Dotted);
    public static readonly Slot RemoteAs = Whole(Sub.RemoteAs, Bits32);
    public static readonly Slot RemoteAsbr = Whole(Sub.RemoteAsbrIPv4, Dotted);

    public static readonly Slot TeMetric = Whole(Sub.TeMetric, Bits32);
    public static readonly Slot IgpMetric = Whole(Sub.IgpMetric, Bits32);
    public static readonly Slot AdminGroup = Whole(Sub.AdminGroup, BitMask);
    public static readonly Slot AdminGroupNumber = Whole(Sub.AdminGroup, Bits32);
    public static readonly Slot AdminGroupHex = Whole(Sub.AdminGroup, Hex);
    public static readonly Slot Srlg = Repeated(Sub.Srlg, Bits32);

    /// <summary>The word of the extended group at <see cref="PlainSlots.ItemIndex"/>.</summary>
    public static readonly Slot ExtendedGroupWord = new(Bits32, StoreExtendedGroupWord);

    public static readonly Slot MaxBandwidth = Bandwidth(Sub.MaxBandwidth, TeField.MaxBandwidth);
    public static readonly Slot MaxReservable = Bandwidth(Sub.MaxReservable, TeField.MaxReservableBandwidth);
    public static readonly Slot Residual = Bandwidth(Sub.Residual, TeField.ResidualBandwidth);
    public static readonly Slot Available = Bandwidth(Sub.Available, TeField.AvailableBandwidth);
    public static readonly Slot Utilized = Bandwidth(Sub.Utilized, TeField.UtilizedBandwidth);
    public static readonly Slot Priority = PlainSlots.ItemIndex with { Notation = UpTo(PriorityCount - 1) };

    /// <summary>The unreserved bandwidth at the <see cref="Priority"/> before it.</summary>
    public static readonly Slot Unreserved = new(RateStyle.Rate, StoreUnreserved);
    public static readonly Slot OpensUnreserved = Slot.Mark(
        (lsa, _) => lsa.Te.Begin(Sub.Unreserved).Expect(PriorityCount)
    );

    public static readonly Slot Delay = Whole(Sub.Delay, Measure);
    public static readonly Slot MinDelay = Half(Sub.MinMaxDelay, 0, Measure);
    public static readonly Slot MaxDelay = Half(Sub.MinMaxDelay, 1, Measure);
    public static readonly Slot OpensMinMaxDelay = Slot.Mark((lsa, _) => lsa.Te.Begin(Sub.MinMaxDelay).Expect(2));
    public static readonly Slot DelayVariation = Whole(Sub.DelayVariation, Measure);
    public static readonly Slot Loss = new(Percent, StoreLoss);

    // Each of these is a yes or a no that says whether the measurement before it is anomalous.
    public static readonly Slot DelayAnomaly = Anomaly(Sub.Delay);
    public static readonly Slot MinMaxAnomaly = Anomaly(Sub.MinMaxDelay);
    public static readonly Slot LossAnomaly = Anomaly(Sub.Loss);
    public static readonly Slot IsAnomalous = Slot.Mark((lsa, _) => lsa.Te.MarkAnomalous(lsa.Te.LastSubTlv!.Type));

    // Each of these opens a list whose items follow without a label.
    public static readonly Slot OpensLocalAddresses = Opens(Sub.LocalAddress);
    public static readonly Slot OpensRemoteAddresses = Opens(Sub.RemoteAddress);
    public static readonly Slot OpensSrlgs = Opens(Sub.Srlg);
    public static readonly Slot OpensExtendedGroup = Opens(Sub.ExtendedGroup);
    public static readonly Slot ListedAddress = Listed(Dotted, Sub.LocalAddress, Sub.RemoteAddress);
    public static readonly Slot ListedNumber = Listed(Bits32, Sub.Srlg, Sub.ExtendedGroup);
    public static readonly Slot ListedHex = Listed(Hex, Sub.Srlg, Sub.ExtendedGroup);

    /// <summary>
    /// An SRLG with its number in the list, so that a line which is not understood does not end the list.
    /// </summary>
    public static readonly Slot NumberedSrlg = new(Bits32, StoreNumberedSrlg);

    /// <summary>The type of a sub-TLV that the router does not know. One of the next two slots must follow.</summary>
    public static readonly Slot UnknownType = new(UpTo(ushort.MaxValue), (lsa, value) => lsa.Index = value.Number);

    /// <summary>Its length, where no value follows.</summary>
    public static readonly Slot UnknownLength = new(UpTo(ushort.MaxValue), (lsa, value) =>
        lsa.Te.AddRaw((int)lsa.Index, (int)value.Number, [])
    );

    /// <summary>Its length, and then "Value =" and its value in hex.</summary>
    public static readonly Slot UnknownLengthAndValue = new(LengthAndValue, (lsa, value) =>
        lsa.Te.AddRaw((int)lsa.Index, (int)value.Number, value.Octets)
    );

    public static uint WireForm(PrintedValue rate) => Float32.ToBits(Float32.FromBandwidth(rate.Amount));

    public static void StoreUnreserved(PrintedRecord lsa, PrintedValue rate)
    {
        var priority = (int)lsa.Index;
        lsa.Te.SetWord(Sub.Unreserved, priority, PriorityCount, WireForm(rate));
        lsa.Te.Rounded.Add(new RoundedValue(TeField.UnreservedBandwidth, priority, rate.Rounding));
    }

    /// <summary>A sub-TLV of one word.</summary>
    private static Slot Whole(int type, Notation notation) =>
        new(notation, (lsa, value) => lsa.Te.AddWord(type, value.Number));

    /// <summary>The first or the second word of a sub-TLV of two.</summary>
    private static Slot Half(int type, int index, Notation notation) =>
        new(notation, (lsa, value) => lsa.Te.SetWord(type, index, words: 2, value.Number));

    /// <summary>An item of a list in which each has the label.</summary>
    private static Slot Repeated(int type, Notation notation) =>
        new(notation, (lsa, value) => lsa.Te.Continue(type).UInt32(value.Number));

    private static Slot Opens(int type) => Slot.Mark((lsa, _) => lsa.Te.OpenWordList(type));

    private static Slot Listed(Notation notation, int type, int otherType)
    {
        return new Slot(notation, Store);

        void Store(PrintedRecord lsa, PrintedValue value)
        {
            if (lsa.Te.OpenList(type, otherType) is { } list)
            {
                list.Value.UInt32(value.Number);
            }
            else
            {
                lsa.NoteStrayValue();
            }
        }
    }

    private static Slot Bandwidth(int type, TeField field)
    {
        return new Slot(RateStyle.Rate, Store);

        void Store(PrintedRecord lsa, PrintedValue rate)
        {
            lsa.Te.AddWord(type, WireForm(rate));
            lsa.Te.Rounded.Add(new RoundedValue(field, 0, rate.Rounding));
        }
    }

    private static Slot Anomaly(int type)
    {
        return new Slot(YesOrNo, Store);

        void Store(PrintedRecord lsa, PrintedValue answer)
        {
            if (answer.Number != 0)
            {
                lsa.Te.MarkAnomalous(type);
            }
        }
    }

    private static void StoreNumberedSrlg(PrintedRecord lsa, PrintedValue value)
    {
        if (lsa.Te.LastSubTlv is { Type: Sub.Srlg } list)
        {
            list.Value.UInt32(value.Number);
        }
        else
        {
            lsa.NoteStrayValue();
        }
    }

    // A word out of turn would take the place of another, and so name other groups.
    private static void StoreExtendedGroupWord(PrintedRecord lsa, PrintedValue value)
    {
        var due = lsa.Te.LastSubTlv is { Type: Sub.ExtendedGroup } group ? group.WordCount : 0;
        if (lsa.Index == due)
        {
            lsa.Te.Continue(Sub.ExtendedGroup).UInt32(value.Number);
        }
        else
        {
            lsa.NoteStrayValue();
        }
    }

    private static bool Percent(Scanner text, PrintedValue value)
    {
        if (PrintedDecimal.Read(text) is not { } percent)
        {
            return false;
        }

        var units = Math.Round(percent.Value / LossUnit);
        if (units is not (>= 0 and <= LargestMeasure))
        {
            return false;
        }

        // From 1% on, six digits no longer tell one unit from the next.
        value.Number = (uint)units;
        value.Rounding = percent.SixDigitRounding + (percent.Value < 1 ? 0 : LossUnit);
        return true;
    }

    private static void StoreLoss(PrintedRecord lsa, PrintedValue loss)
    {
        lsa.Te.AddWord(Sub.Loss, loss.Number);
        lsa.Te.Rounded.Add(new RoundedValue(TeField.Loss, 0, loss.Rounding));
    }

    private static bool LengthAndValue(Scanner text, PrintedValue value)
    {
        if (!Bits32(text, value) || value.Number > ushort.MaxValue)
        {
            return false;
        }

        text.TryTake(",");
        return (text.TryTake("value=") || text.TryTake("value:")) && Octets(text, value);
    }
}
