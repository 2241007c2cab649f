using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.SegmentSlots;

namespace OspfTe.Input;

/// <summary>How IOS XE and IOS XR print the TLVs of segment routing. They name the TLVs differently, and the values alike.</summary>
internal static class CiscoSegments
{
    public static Phrase[] IosXeTitles =>
        [
            $"TLV Type: Router Information Length: {Opens(TlvShape.Capabilities)}{OwnLength}",
            $"TLV Type: Segment Routing Algorithm Length: {Opens(TlvShape.Algorithms)}{OwnLength}",
            $"TLV Type: Segment Routing Range Length: {Opens(TlvShape.Srgb)}{AnyNumber}",
            $"TLV Type: Segment Routing Local Block Length: {Opens(TlvShape.Srlb)}{AnyNumber}",
            $"TLV Type: Segment Routing Node MSD Length: {Opens(TlvShape.NodeMsd)}{OwnLength}",
            $"TLV Type: Extended Prefix Length: {Opens(TlvShape.Prefix)}{AnyNumber}",
            $"TLV Type: Extended Prefix Range Length: {Opens(TlvShape.PrefixRange)}{AnyNumber}",
            $"TLV Type: Extended Link Length: {Opens(TlvShape.Link)}{AnyNumber}",
            $"TLV Type: {Etc} Length: {UnreadTlv}",
            $"Sub-TLV Type: SID/Label Length: {Opens(TlvShape.FirstLabel)}{OwnLength}",
            $"Sub-TLV Type: Prefix SID Length: {Opens(TlvShape.SidOfPrefix)}{OwnLength}",
            $"Sub-TLV Type: Adj SID Length: {Opens(TlvShape.AdjacencySid)}{OwnLength}",
            $"Sub-TLV Type: LAN Adj SID Length: {Opens(TlvShape.LanAdjacencySid)}{OwnLength}",
            $"Sub-TLV Type: Remote Intf Addr{Opens(TlvShape.RemoteAddress)}",
            $"Sub-TLV Type: Local / Remote Intf ID{Opens(TlvShape.InterfaceIds)}",
            $"Sub-TLV Type: ASLA Length: {Opens(TlvShape.Attributes)}{AnyNumber}",
            $"Sub-TLV Type: {Etc} Length: {UnreadSubTlv}",
            $"Sub-Sub-TLV Type: Unidirectional Link Delay Length: {Opens(TlvShape.Delay)}{OwnLength}",
            $"Sub-Sub-TLV Type: Min/Max Unidirectional Link Delay Length: {Opens(TlvShape.MinMaxDelay)}{OwnLength}",
            $"Sub-Sub-TLV Type: Unidirectional Link Delay Variance Length: {Opens(TlvShape.DelayVariation)}{OwnLength}",
            $"Sub-Sub-TLV Type: Admin Group (AG) Length: {Opens(TlvShape.AdminGroup)}{OwnLength}",
            $"Sub-Sub-TLV Type: Extended Admin Group (EAG) Length: {Opens(TlvShape.ExtendedGroup)}{OwnLength}",
            $"Sub-Sub-TLV Type: TE Metric Length: {Opens(TlvShape.TeMetric)}{OwnLength}",
            $"Sub-Sub-TLV Type: {Etc} Length: {UnreadAttribute}",
        ];

    public static Phrase[] IosXrTitles =>
        [
            $"Router Information TLV: Length: {Opens(TlvShape.Capabilities)}{OwnLength}",
            $"Dynamic Hostname TLV: Length: {Opens(TlvShape.HostName)}{OwnLength}",
            $"Hostname: {NameOfHost}",
            $"Segment Routing Algorithm TLV: Length: {Opens(TlvShape.Algorithms)}{OwnLength}",
            $"Segment Routing Range TLV: Length: {Opens(TlvShape.Srgb)}{AnyNumber}",
            $"Segment Routing Local Block TLV: Length: {Opens(TlvShape.Srlb)}{AnyNumber}",
            $"Node MSD TLV: Length: {Opens(TlvShape.NodeMsd)}{OwnLength}",
            $"Extended Prefix TLV: Length: {Opens(TlvShape.Prefix)}{AnyNumber}",
            $"Extended Prefix Range TLV: Length: {Opens(TlvShape.PrefixRange)}{AnyNumber}",
            $"Extended Link TLV: Length: {Opens(TlvShape.Link)}{AnyNumber}",
            // Only the colon tells the first label of a range from a Prefix-SID.
            $"SID sub-TLV: Length {Opens(TlvShape.FirstLabel)}{OwnLength}",
            $"SID sub-TLV: Length: {Opens(TlvShape.SidOfPrefix)}{OwnLength}",
            $"Adj sub-TLV: Length: {Opens(TlvShape.AdjacencySid)}{OwnLength}",
            $"LAN Adj sub-TLV: Length: {Opens(TlvShape.LanAdjacencySid)}{OwnLength}",
            $"Local-ID Remote-ID sub-TLV: Length: {Opens(TlvShape.InterfaceIds)}{OwnLength}",
            $"Remote If Address sub-TLV: Length: {Opens(TlvShape.RemoteAddress)}{OwnLength}",
            $"Link MSD sub-TLV: Length: {Opens(TlvShape.LinkMsd)}{OwnLength}",
            $"{TitleBefore(" sub-TLV:")} Length: {UnreadSubTlv}",
            $"{TitleBefore(" TLV:")} Length: {UnreadTlv}",
        ];

    public static Phrase[] Values =>
        [
            $"Capabilities:{Capability(0)}",
            $"Graceful Restart Capable{Capability(0x8000_0000)}",
            $"Graceful Restart Helper{Slot.Optional("Capable")}{Capability(0x4000_0000)}",
            $"Stub Router {AnyWord}{Capability(0x2000_0000)}",
            $"Traffic Engineering {Etc}{Capability(0x1000_0000)}",
            $"All capability bits: {CapabilityBits}",
            $"Algorithm: {ListedAlgorithm}",
            $"Range Size: {RangeSize}",
            $"Sub-type: Node Max Sid Depth, Value: {BaseDepth}",
            $"Type: {Item}, Value {Item}",
            $"Prefix: {Address}/{PrefixLength}",
            $"AF: {Family}",
            $"Route-type: {Kind}",
            $"Route-type: {RouteName}",
            $"Flags: {Flags}",
            $"Flags: {FlagNames}",
            $"MTID: {MtId}",
            $"Algo: {Algorithm}",
            $"Weight: {Weight}",
            $"Neighbor ID: {Neighbor}",
            $"SID: {SidIndex}",
            $"SID Index: {SidIndex}",
            $"Label: {SidLabel}",
            $"Link connected to: {LinkName}",
            $"Link-type: {Kind}",
            $"(Link ID) Neighboring Router ID: {Address}",
            $"(Link ID) Designated Router address: {Address}",
            $"Link ID: {Address}",
            $"(Link Data) Interface IP address: {LinkData}",
            $"Link Data: {LinkData}",
            $"Remote Interface Address: {Address}",
            $"Neighbor Address: {Address}",
            $"Local Interface ID: {First}",
            $"Remote Interface ID: {Second}",
            $"SABM Length: {First}",
            $"UDABM Length: {Second}",
            $"Standard App ID: {Etc}",
            $"SABM Value: {Item}",
            $"UDABM Value: {Item}",
            $"Delay: {First} usec, Anomalous: {Anomaly}",
            $"Delay Minimum: {First} usec, Maximum: {Second} usec, Anomalous: {Anomaly}",
            $"Delay Variance: {First} usec",
            $"AG Value: {First}",
            $"EAG Value: {Item}",
            $"TE Metric: {First}",
        ];
}
