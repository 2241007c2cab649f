using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>Why a frame may be shorter than its headers say.</summary>
internal enum Shortfall
{
    None,
    SnapLength,

    /// <summary>The cause has been reported already.</summary>
    Reported,
}

/// <summary>
/// Peels a frame down to its OSPF packet, if it has one. This file has the layers below IP, and FrameDecoder.Ip.cs has
/// IP and what it carries. Each step only narrows a span, so a frame costs no memory unless it is a fragment.
/// </summary>
internal sealed partial class FrameDecoder(LsaIntake intake)
{
    public const int NestingLimit = 8;

    private readonly UpdateReader _ospf = new(intake);
    private readonly NeighborPacketReader _neighbors = new(intake);
    private readonly OtherTraffic _other = new(intake.Report);
    private LsaOrigin _origin;
    private Shortfall _shortfall;
    private int _depth;
    private int _unreadableLinkType = -1;
    private string _unreadableFrames = "";

    public void Begin(in LsaOrigin origin, Shortfall shortfall)
    {
        _origin = origin;
        _shortfall = shortfall;
        _depth = 0;
    }

    public void Decode(ReadOnlySpan<byte> frame, int linkType)
    {
        var next = LinkLayer.Read(linkType, frame);
        if (next.Type != EtherType.Unreadable)
        {
            Unwrap(frame, next);
            return;
        }

        if (linkType != _unreadableLinkType)
        {
            _unreadableLinkType = linkType;
            _unreadableFrames = LinkLayer.DescribeUnreadable(linkType);
        }

        _other.NoteUnreadable(_unreadableFrames, _origin);
    }

    /// <summary>For an OSPF packet that has no IP header before it.</summary>
    public void DecodeOspf(ReadOnlySpan<byte> packet) => _ospf.Read(packet, addresses: default, _origin, _shortfall);

    public void Finish(long frames)
    {
        _fragments?.GiveUpAll();
        _neighbors.Finish();
        var report = intake.Report;
        report.Held("frame(s)", frames);
        _ospf.ReportCounts();
        if (report.LsaCount > 0 || report.Errors.Count > 0 || _ospf.SawUpdates || frames <= _other.Unreadable)
        {
            return;
        }

        if (_ospf.SawPackets)
        {
            report.Advise(
                "Only LS Updates carry LSAs: capture while an adjacency forms, or for the 30 minutes of a refresh."
            );
        }
        else
        {
            _other.ReportCounts();
            report.Advise("No OSPF packet was found: capture IP protocol 89 on a link between routers.");
        }
    }

    private void Unwrap(ReadOnlySpan<byte> rest, NextLayer next)
    {
        var tags = 0;
        var innerFrames = -1;
        while (HasPayload(rest, next))
        {
            rest = rest.Slice(next.Offset);
            if (next.Type is EtherType.IPv4 or EtherType.IPv6 or EtherType.AnyIp)
            {
                DecodeIp(rest);
                return;
            }

            if (EtherType.IsVlanTag(next.Type))
            {
                tags++;
            }
            else if (next.Type == EtherType.Ethernet)
            {
                innerFrames++;
            }

            if (IsTooDeep(Math.Max(tags, innerFrames)))
            {
                return;
            }

            next = ReadHeader(next.Type, rest);
        }
    }

    private NextLayer ReadHeader(int type, ReadOnlySpan<byte> header)
    {
        switch (type)
        {
            case EtherType.Ethernet:
                return LinkLayer.ReadEthernet(header);
            case EtherType.Vlan or EtherType.ServiceVlan or EtherType.OldServiceVlan:
                return LinkLayer.ReadVlanTag(header);
            case EtherType.Mpls or EtherType.MulticastMpls:
                return LabelStack.Read(header);
            case EtherType.Ppp:
                return LinkLayer.ReadPpp(header);
            case EtherType.PppoeSession:
                return new NextLayer(6, EtherType.Ppp);
            case EtherType.BackboneBridge:
                return new NextLayer(4, EtherType.Ethernet);
            case <= EtherType.LongestFrame when header is [0xAA, 0xAA, 3, 0, 0, 0, ..]:
                // LLC with a SNAP header, RFC 1042.
                return NextLayer.NamedAt(header, 6, 8);
            default:
                _other.NoteFrame(type, header, _origin);
                return NextLayer.Nothing;
        }
    }

    private bool HasPayload(ReadOnlySpan<byte> bytes, NextLayer next)
    {
        if (next.Type == EtherType.Unreadable)
        {
            _other.NoteUnreadable("PPP packet(s) that are compressed or multilink, which are not looked into", _origin);
            return false;
        }

        return next.Type != EtherType.Nothing && !IsShort(bytes, next.Offset + 1);
    }

    private bool IsShort(ReadOnlySpan<byte> bytes, int needed)
    {
        if (bytes.Length < needed && _shortfall == Shortfall.SnapLength)
        {
            intake.Report.Damaged(UpdateReader.Snapped, _origin);
        }

        return bytes.Length < needed;
    }

    private bool IsTooDeep(int depth)
    {
        if (depth > NestingLimit)
        {
            _other.NoteUnreadable("packet(s) skipped for more than 8 nested encapsulations", _origin);
        }

        return depth > NestingLimit;
    }
}
