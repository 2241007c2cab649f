using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.SegmentSlots;

namespace OspfTe.Input;

/// <summary>How FRRouting prints the TLVs of segment routing.</summary>
internal static class FrrSegments
{
    public static Phrase[] Text =>
        [
            $"Router Capabilities: {Opens(TlvShape.Capabilities)}{CapabilityBits}",
            $"Segment Routing Algorithm TLV:{Opens(TlvShape.Algorithms)}",
            $"Algorithm {AnyNumber}: Unknown value {Item}",
            $"Algorithm {AnyNumber}: {ListedAlgorithm}",
            $"Segment Routing Global Range TLV:{Opens(TlvShape.Srgb)}",
            $"Segment Routing Local Range TLV:{Opens(TlvShape.Srlb)}",
            $"Range Size = {RangeSize}",
            $"SID Label = {Opens(TlvShape.FirstLabel)}{SidLabel}",
            $"Segment Routing MSD TLV:{Opens(TlvShape.NodeMsd)}",
            $"Node Maximum Stack Depth = {BaseDepth}",
            $"Extended Prefix TLV: Length {Opens(TlvShape.Prefix)}{AnyNumber}",
            $"Route Type: {Kind}",
            $"Address Family: {Family}",
            $"Address: {Address}/{PrefixLength}",
            $"Address: {Address}",
            $"Prefix SID Sub-TLV: Length {Opens(TlvShape.SidOfPrefix)}{OwnLength}",
            $"Extended Link TLV: Length {Opens(TlvShape.Link)}{AnyNumber}",
            $"Link Type: {Kind}",
            $"Link ID: {Address}",
            $"Link data: {LinkData}",
            $"Adj-SID Sub-TLV: Length {Opens(TlvShape.AdjacencySid)}{OwnLength}",
            $"LAN-Adj-SID Sub-TLV: Length {Opens(TlvShape.LanAdjacencySid)}{OwnLength}",
            $"Remote Interface Address Sub-TLV: Length {Opens(TlvShape.RemoteAddress)}{OwnLength}",
            $"Algorithm: {Algorithm}",
            $"Flags: {Flags}",
            $"MT-ID: {MtId}",
            $"Weight: {Weight}",
            $"Neighbor ID: {Neighbor}",
            $"Index: {SidIndex}",
            $"Label: {SidLabel}",
            // FRR 8.4 prints this in place of each Adj-SID that is a label.
            $"Wrong Adjacency SID TLV size: {HiddenSid}({AnyNumber}). Abort!",
            $"Wrong Lan-Adjacency SID TLV size: {HiddenSid}({AnyNumber}). Abort!",
            $"Unknown TLV: [type({AnyNumber}), length({UnreadAtAnyDepth})]",
        ];

    public static Phrase[] Json =>
        [
            $"opaqueData: {ProvedHex}",
            "routerInformation:",
            $"routerCapabilities: {Opens(TlvShape.Capabilities)}{CapabilityBits}",
            $"segmentRouting: algorithms: {Opens(TlvShape.Algorithms)}{ListedAlgorithm}",
            $"algorithms: {ListedAlgorithm}",
            $"srgb: upperBound: {Opens(TlvShape.Srgb)}{HighestOfRange} lowerBound: {LowestLabel}",
            $"srlb: upperBound: {Opens(TlvShape.Srlb)}{HighestOfRange} lowerBound: {LowestLabel}",
            $"nodeMsd: {Opens(TlvShape.NodeMsd)}{BaseDepth}",
            $"extendedPrefix:{Opens(TlvShape.Prefix)}",
            $"routeType: {Kind}",
            $"addressFamily: {Family}",
            $"address: {Address}",
            $"prefixLength: {PrefixLength}",
            $"prefixSID:{Opens(TlvShape.SidOfPrefix)}",
            $"extendedLink:{Opens(TlvShape.Link)}",
            $"linkType: {Kind}",
            $"linkID: {Address}",
            $"linkData: {LinkData}",
            // The Adj-SIDs are items of a list, and so have no title.
            $"flags: {Opens(TlvShape.AdjacencySid)}{Flags} mtID: {MtId} weight: {Weight}",
            $"flags: {Flags}",
            $"algorithm: {Algorithm}",
            $"mtID: {MtId}",
            $"neighborID: {Neighbor}",
            $"index: {SidIndex}",
            $"label: {SidLabel}",
            $"remoteInterfaceAddress: {Opens(TlvShape.RemoteAddress)}{Address}",
            $"unknownTLV: type: {AnyNumber} length: {UnreadAtAnyDepth}",
        ];
}
