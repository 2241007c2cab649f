using System.Text;
using static OspfTe.Input.Notations;

namespace OspfTe.Input;

/// <summary>The values in Router Information, Extended Prefix and Extended Link LSAs.</summary>
internal static class SegmentSlots
{
    private const uint HighestLabel = 0xF_FFFF,
        BaseMsd = 1;
    private const int LongestTitle = 60;

    private static readonly Notation Length = UpTo(ushort.MaxValue);
    private static readonly Notation AlgorithmName = OneOf(("SPF", 0), ("Strict SPF", 1));

    /// <summary>The length of a TLV that has no sub-TLVs.</summary>
    public static readonly Slot OwnLength = Into(Length, TrySetLength);

    public static readonly Slot Flags = Part(TlvPart.Flags);

    /// <summary>Such as <c>L-Bit, V-bit</c>, or <c>None</c>.</summary>
    public static readonly Slot FlagNames = Into(RestOfLine, TrySetFlagNames);

    public static readonly Slot Kind = Part(TlvPart.Kind);
    public static readonly Slot RouteName = Part(
        TlvPart.Kind,
        OneOf(("Unspecified", 0), ("Intra", 1), ("Inter", 3), ("External", 5), ("NSSA", 7))
    );
    public static readonly Slot LinkName = Part(TlvPart.Kind, IgpSlots.LinkKind.Notation);
    public static readonly Slot Family = Part(TlvPart.Family);
    public static readonly Slot Address = Part(TlvPart.Address, Dotted);
    public static readonly Slot PrefixLength = Part(TlvPart.PrefixLength);
    public static readonly Slot RangeSize = Part(TlvPart.RangeSize);
    public static readonly Slot LinkData = Part(TlvPart.LinkData, Dotted);
    public static readonly Slot MtId = Part(TlvPart.MtId);
    public static readonly Slot Algorithm = Part(TlvPart.Algorithm, AlgorithmOrNumber);
    public static readonly Slot Weight = Part(TlvPart.Weight);
    public static readonly Slot Neighbor = Part(TlvPart.Neighbor, Dotted);
    public static readonly Slot SidIndex = Part(TlvPart.Sid);
    public static readonly Slot SidLabel = Into(UpTo(HighestLabel), TrySetLabel);
    public static readonly Slot First = Part(TlvPart.First);
    public static readonly Slot Second = Part(TlvPart.Second);
    public static readonly Slot Anomaly = Part(TlvPart.Flags, OneOf(("yes", 0x80), ("no", 0)));
    public static readonly Slot Item = Into(Bits32, (tlv, value) => tlv.TryAddItem(value.Number));
    public static readonly Slot ListedAlgorithm = Item with { Notation = AlgorithmOrNumber };
    public static readonly Slot BaseDepth = Into(Bits32, (tlv, value) =>
        tlv.TryAddItem(BaseMsd) && tlv.TryAddItem(value.Number)
    );
    public static readonly Slot CapabilityBits = Into(Bits32, (tlv, value) => tlv.TryAddCapability(value.Number));
    public static readonly Slot NameOfHost = new(RestOfLine, StoreHostName);

    /// <summary>The last label of a range. <see cref="LowestLabel"/> must follow.</summary>
    public static readonly Slot HighestOfRange = new(UpTo(HighestLabel), (lsa, value) => lsa.Index = value.Number);
    public static readonly Slot LowestLabel = new(UpTo(HighestLabel), StoreLowestLabel);

    // Each of these is the length of a TLV that we do not read.
    public static readonly Slot UnreadTlv = new(Length, (lsa, value) => lsa.Segments.BeginUnread(0, value.Number));
    public static readonly Slot UnreadSubTlv = new(Length, (lsa, value) => lsa.Segments.BeginUnread(1, value.Number));
    public static readonly Slot UnreadAttribute = new(Length, (lsa, value) =>
        lsa.Segments.BeginUnread(2, value.Number)
    );
    public static readonly Slot HiddenSid = new(Length, (lsa, value) => lsa.Segments.BeginHiddenSid(value.Number));

    /// <summary>The same where the layout does not show how deep it lies. The other two LSAs hold one TLV as a rule.</summary>
    public static readonly Slot UnreadAtAnyDepth = new(Length, (lsa, value) =>
        lsa.Segments.BeginUnread(lsa.Header.Kind == PrintedKind.RouterInformation ? 0 : 1, value.Number)
    );

    /// <summary>The body as hex, from a router that spoils a long one. It counts only if the checksum proves it.</summary>
    public static readonly Slot ProvedHex = new(Octets, StoreProvedHex);

    public static Slot Opens(TlvShape shape) => Slot.Mark((lsa, _) => lsa.Segments.Begin(shape));

    public static Slot Capability(uint bit) => Into(Nothing, (tlv, _) => tlv.TryAddCapability(bit));

    /// <summary>The name of a TLV, up to some words on the same line.</summary>
    public static Slot TitleBefore(string words) =>
        new(
            (text, _) =>
            {
                text.SkipSpace();
                var start = text.At;
                while (text.Current != '\n' && text.At - start < LongestTitle)
                {
                    text.At++;
                    if (text.From(start).AsSpan().EndsWith(words.AsSpan(), StringComparison.OrdinalIgnoreCase))
                    {
                        return true;
                    }
                }

                return false;
            }
        );

    private static Slot Part(TlvPart part, Notation? notation = null) =>
        Into(notation ?? Bits32, (tlv, value) => tlv.TrySet(part, value.Number));

    private static Slot Into(Notation notation, Func<SegmentTlv, PrintedValue, bool> tryStore) =>
        new(notation, (lsa, value) => lsa.Segments.Store(tlv => tryStore(tlv, value)));

    private static bool AlgorithmOrNumber(Scanner text, PrintedValue value) =>
        AlgorithmName(text, value) || Bits32(text, value);

    private static bool TrySetLength(SegmentTlv tlv, PrintedValue length)
    {
        tlv.PrintedLength = length.Number;
        return true;
    }

    private static bool TrySetLabel(SegmentTlv tlv, PrintedValue label)
    {
        if (!tlv.TrySet(TlvPart.Sid, label.Number))
        {
            return false;
        }

        tlv.HasLabel = true;
        return true;
    }

    private static bool TrySetFlagNames(SegmentTlv tlv, PrintedValue value)
    {
        uint flags = 0;
        foreach (var name in value.Text == "None" ? [] : value.Text.Split(','))
        {
            var flag = Array.Find(tlv.Shape.FlagNames, known =>
                name.Trim().Equals($"{known.Name}-bit", StringComparison.OrdinalIgnoreCase)
            );
            if (flag.Bit == 0)
            {
                return false;
            }

            flags |= flag.Bit;
        }

        return tlv.TrySet(TlvPart.Flags, flags);
    }

    private static void StoreHostName(PrintedRecord lsa, PrintedValue name)
    {
        lsa.HostName ??= name.Text;
        if (lsa.Segments.IsIn(TlvShape.HostName))
        {
            lsa.Segments.Store(tlv =>
                Array.TrueForAll(Encoding.UTF8.GetBytes(name.Text), octet => tlv.TryAddItem(octet))
            );
        }
    }

    private static void StoreLowestLabel(PrintedRecord lsa, PrintedValue label)
    {
        lsa.Segments.Store(range => range.TrySet(TlvPart.RangeSize, unchecked(lsa.Index + 1 - label.Number)));
        lsa.Segments.Begin(TlvShape.FirstLabel);
        lsa.Segments.Store(first => TrySetLabel(first, label));
    }

    private static void StoreProvedHex(PrintedRecord lsa, PrintedValue body)
    {
        if (PrintedChecksum.FindHeader(lsa.Header, body.Octets) is not null)
        {
            lsa.Body = body.Octets;
        }
    }
}
