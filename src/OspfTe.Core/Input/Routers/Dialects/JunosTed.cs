using OspfTe.Lsa;
using static OspfTe.Input.DatabaseSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>
/// "show ted database extensive" on Junos. A LAN is a node named after its designated router, as in 198.51.100.67-1.
/// A node that is also in IS-IS has its host name, as in r1.00(192.0.2.1).
/// </summary>
internal sealed class JunosTed : TeDatabaseDialect
{
    // Switching type PSC-1 and the packet encoding, RFC 4203 section 1.4.
    private const uint PacketDescriptor = 0x0101_0000;

    // The minimum LSP bandwidth and the MTU, which Junos does not print.
    private const int PacketDescriptorTail = 8;

    private static readonly Slot OpensAvailable = Slot.Mark(OpenAvailable);
    private static readonly Slot OpensPacketDescriptor = Slot.Mark(OpenPacketDescriptor);
    private static readonly Slot ClosesRateList = Slot.Mark((link, _) => link.Entry.OpenRateList = null);
    private static readonly Slot ListedRate = new(RateStyle.Rate, StoreListedRate);

    public override Platform[] Platforms => [Platform.Junos];

    public override string FullCommand => "show ted database extensive";

    public override RateStyle Rates => RateStyle.SixDigits;

    public override Phrase[] Banners => ["TED database:"];

    public override Phrase[] OtherOutput => ["ID Type Age(s) LnkIn LnkOut"];

    public override Phrase[] Openers => ["NodeID:"];

    public override Phrase[] Parts =>
        [
            .. BodyMarks,
            "Protocol:",
            "Prefixes:",
            "SPRING-Capabilities:",
            "SPRING-Algorithms:",
            "SPRING Flex-Algorithms:",
            "Node MSD:",
        ];

    public override Phrase[] BodyMarks => [$"To: {AnyWord}, Local:", $"To: {AnyWord}({AnyWord}), Local:"];

    protected override Phrase[] Lines =>
        [
            $"NodeID: {OpensNode}{NodeId}-{AnyNumber}{IsLan}",
            $"NodeID: {OpensNode}{NodeId}",
            $"NodeID: {OpensNode}{NodeName}({NodeId})",
            $"NodeID: {OpensNode}{AnyWord}",
            $"Type: {AnyWord}, Age: {AnyNumber} secs, LinkIn: {AnyNumber}, LinkOut: {NodeLinkCount}",
            $"Protocol: OSPF({Area}){OpensProtocol}{OfOspf}{Etc}",
            $"Protocol: IS-IS{OpensProtocol}{OfIsIs}{Etc}",
            $"Protocol: {OpensProtocol}{OfOtherProtocol}{Etc}",
            $"To: {OpensEntry}{ToLan}{Neighbor}-{AnyNumber}",
            $"To: {OpensEntry}{ToRouter}{Neighbor}",
            $"To: {OpensEntry}{ToRouter}{AnyWord}({Neighbor})",
            $"To: {OpensEntry}{AnyWord}",
            $"Local: {LocalAddressOrZero}",
            $"Remote: {RemoteAddressOrZero}",
            $"Local interface index: {LocalIdOrZero}",
            $"Remote interface index: {RemoteIdOrZero}",
            $"Color: {AdminGroup}{End}",
            $"Color: {AdminGroup}{SpaceAfter}{GroupNames}",
            $"Metric: {TeMetric}",
            $"IGP metric: {IgpMetric}",
            $"Average delay: {Delay}",
            $"Minimum delay: {MinDelay}",
            $"Maximum delay: {MaxDelay}",
            $"Delay variation: {DelayVariation}",
            $"SRLG: {OpensSrlgs}",
            $"{ListedNumber}",
            $"Static BW: {MaxBandwidth}",
            $"Reservable BW: {MaxReservable}",
            $"Available BW [priority] bps:{OpensAvailable}",
            $"Available BW [TE-class] bps:{OpensAvailable}",
            $"Interface Switching Capability Descriptor({AnyNumber}):{ClosesRateList}",
            $"Switching type: Packet Encoding type: Packet{OpensPacketDescriptor}",
            "Maximum LSP BW [priority] bps:",
            "Maximum LSP BW [TE-class] bps:",
            $"[{Priority}] {ListedRate}",
            // Segment routing
            $"P2P Adjacency-SID:{Etc}",
            $"LAN Adjacency-SID:{Etc}",
            $"IPV4, {Etc}",
            $"IPV6, {Etc}",
            "Link MSD:",
            $"- Type: {AnyNumber}, Value: {AnyNumber}",
        ];

    public override bool IsBrief(PrintedRecord link) => link.Te.Find(LinkSubTlvs.TeMetric) is null;

    private static void OpenAvailable(PrintedRecord link, PrintedValue value)
    {
        link.Te.Begin(LinkSubTlvs.Unreserved).Expect(PriorityCount);
        link.Entry.OpenRateList = LinkSubTlvs.Unreserved;
    }

    private static void OpenPacketDescriptor(PrintedRecord link, PrintedValue value)
    {
        var descriptor = link.Te.Begin(LinkSubTlvs.Switching);
        descriptor.Value.UInt32(PacketDescriptor);
        descriptor.Expect(PriorityCount);
        descriptor.Value.Zeros(PacketDescriptorTail);
        link.Entry.OpenRateList = LinkSubTlvs.Switching;
    }

    private static void StoreListedRate(PrintedRecord link, PrintedValue rate)
    {
        var list = link.Entry.OpenRateList is { } type ? link.Te.Find(type) : null;
        var priority = (int)link.Index;
        if (list?.Type == LinkSubTlvs.Unreserved && list.Lacks(priority))
        {
            StoreUnreserved(link, rate);
        }
        else if (list?.Type == LinkSubTlvs.Switching && list.Lacks(1 + priority))
        {
            list.SetWord(1 + priority, WireForm(rate));
        }
        else
        {
            link.NoteStrayValue();
        }
    }
}
