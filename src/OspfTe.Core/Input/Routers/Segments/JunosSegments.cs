using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.SegmentSlots;

namespace OspfTe.Input;

/// <summary>How Junos prints the TLVs of segment routing. It gives each value a number and a length too, as if it were a TLV.</summary>
internal static class JunosSegments
{
    /// <summary>Such as <c>(3), length 1:</c>.</summary>
    private static readonly Slot Numbered = new(
        (text, value) =>
            text.TryTake("(")
            && Notations.Bits32(text, value)
            && text.TryTake("),length")
            && Notations.Bits32(text, value)
            && text.TryTake(":")
    );

    public static Phrase[] Lines =>
        [
            $"SR-Algorithm (8), length {Opens(TlvShape.Algorithms)}{OwnLength}:",
            $"Algo {Numbered} {ListedAlgorithm}",
            $"SID/Label Range (9), length {Opens(TlvShape.Srgb)}{AnyNumber}:",
            $"Range Size {Numbered} {RangeSize}",
            $"SID/Label (1), length {Opens(TlvShape.FirstLabel)}{OwnLength}:",
            $"Extended Prefix (1), length {Opens(TlvShape.Prefix)}{AnyNumber}:",
            $"Extended Prefix Range (2), length {Opens(TlvShape.PrefixRange)}{AnyNumber}:",
            $"Route Type {Numbered} {Kind}",
            $"Prefix Length {Numbered} {PrefixLength}",
            $"AF {Numbered} {Family}",
            $"Prefix {Numbered} {Address}",
            $"Prefix Sid (2), length {Opens(TlvShape.SidOfPrefix)}{OwnLength}:",
            $"Extended Link (1), length {Opens(TlvShape.Link)}{AnyNumber}:",
            $"Link Type {Numbered} {Kind}",
            $"Link Id {Numbered} {Address}",
            $"Link Data {Numbered} {LinkData}",
            $"Adjacency Sid (2), length {Opens(TlvShape.AdjacencySid)}{OwnLength}:",
            $"LAN Adjacency Sid (3), length {Opens(TlvShape.LanAdjacencySid)}{OwnLength}:",
            $"Flags {Numbered} {Flags}",
            $"MT ID {Numbered} {MtId}",
            $"Algorithm {Numbered} {Algorithm}",
            $"Weight {Numbered} {Weight}",
            $"Neighbor ID {Numbered} {Neighbor}",
            $"SID {Numbered} {SidIndex}",
            $"Label {Numbered} {SidLabel}",
            $"{TitleBefore("(")}{AnyNumber}), length {UnreadAtAnyDepth}:",
        ];
}
