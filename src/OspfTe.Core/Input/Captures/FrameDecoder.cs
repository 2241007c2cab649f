using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Why a frame may be shorter than its headers say.</summary>
internal enum Shortfall
{
    None,
    SnapLength,

    /// <summary>The cause has been reported already.</summary>
    Reported,
}

/// <summary>Peels a frame down to its OSPF packet, if it has one. Other traffic costs no memory.</summary>
internal sealed class FrameDecoder(LsaIntake intake)
{
    private const int NestingLimit = 8;
    private const int HopByHop = 0,
        IpInIp = 4,
        IPv6InIp = 41,
        Routing = 43,
        Fragment = 44,
        Gre = 47,
        Esp = 50,
        Ah = 51,
        DestinationOptions = 60;

    private readonly UpdateReader _ospf = new(intake);
    private FragmentBuffer? _fragments;
    private LsaOrigin _origin;
    private Shortfall _shortfall;
    private int _depth;
    private long _encrypted;

    public void Begin(in LsaOrigin origin, Shortfall shortfall) =>
        (_origin, _shortfall, _depth) = (origin, shortfall, 0);

    public void Decode(ReadOnlySpan<byte> frame, int linkType)
    {
        var (length, type) = LinkLayer.Read(linkType, frame);
        if (type == LinkLayer.UnknownLinkType)
        {
            intake.Report.Damaged($"frame(s) of link type {linkType}, which is not supported", _origin);
        }

        Unwrap(frame, (length, type));
    }

    public void DecodeOspf(ReadOnlySpan<byte> packet) => _ospf.Read(packet, addresses: default, _origin, _shortfall);

    public void Finish(long frames)
    {
        _fragments?.GiveUpAll();
        intake.Report.Held("frame(s)", frames);
        intake.Report.Held("ESP-encrypted packet(s), which cannot be read without their key", _encrypted);
        _ospf.ReportCounts();
        if (frames > _encrypted && !_ospf.SawUpdates && intake.Report is { LsaCount: 0, Errors.Count: 0 })
        {
            intake.Report.Advise(
                _ospf.SawPackets
                    ? "Only LS Updates carry LSAs: capture while an adjacency forms, or for the 30 minutes of a refresh."
                    : "No OSPF packet was found: capture IP protocol 89 on a link between routers."
            );
        }
    }

    private void Unwrap(ReadOnlySpan<byte> rest, (int Length, int EtherType) header)
    {
        for (var (tags, frames) = (0, 0); header.EtherType >= LinkLayer.AnyIp && !IsShort(rest, header.Length + 1); )
        {
            rest = rest.Slice(header.Length);
            switch (header.EtherType)
            {
                case LinkLayer.IPv4 or LinkLayer.IPv6 or LinkLayer.AnyIp:
                    DecodeIp(rest);
                    return;
                case 0x8100 or 0x88A8 or 0x9100:
                    header = IsTooDeep(++tags) ? (0, LinkLayer.Other) : LinkLayer.TypeAt(rest, 2, 4);
                    break;
                default:
                    header = header.EtherType switch
                    {
                        LinkLayer.BridgedEthernet when !IsTooDeep(frames++) => LinkLayer.TypeAt(rest, 12, 14),
                        LinkLayer.Mpls or 0x8848 => LinkLayer.LabelStack(rest),
                        LinkLayer.Ppp => LinkLayer.PointToPoint(rest),
                        0x8864 => (6, LinkLayer.Ppp),
                        <= 1500 when rest is [0xAA, 0xAA, 3, 0, 0, 0, ..] => LinkLayer.TypeAt(rest, 6, 8),
                        _ => (0, LinkLayer.Other),
                    };
                    break;
            }
        }
    }

    private void DecodeIp(ReadOnlySpan<byte> packet)
    {
        var isV6 = packet[0] >> 4 == 6;
        var headerLength = isV6 ? 40 : 4 * (packet[0] & 15);
        if ((!isV6 && (packet[0] >> 4 != 4 || headerLength < 20)) || IsShort(packet, headerLength))
        {
            return;
        }

        // A length of 0 is what segmentation offload leaves in a capture.
        var stated = isV6 ? 40 + packet.UInt16At(4) : packet.UInt16At(2);
        var payload = packet.Slice(
            headerLength,
            (stated > headerLength ? Math.Min(stated, packet.Length) : packet.Length) - headerLength
        );
        var addresses = isV6 ? packet.Slice(8, 32) : packet.Slice(12, 8);
        if (!isV6 && (packet.UInt16At(6) & 0x3FFF) is > 0 and var flags)
        {
            Reassemble(
                addresses,
                packet.UInt16At(4),
                packet[9],
                8 * (flags & 0x1FFF),
                isLast: flags < 0x2000 && stated <= packet.Length,
                payload
            );
        }
        else
        {
            DecodePayload(packet[isV6 ? 6 : 9], payload, addresses, isWhole: stated <= packet.Length);
        }
    }

    private void DecodePayload(int protocol, ReadOnlySpan<byte> payload, ReadOnlySpan<byte> addresses, bool isWhole)
    {
        var isV6 = addresses.Length == 32;
        var isRouted = false;
        while (protocol == Ah || (isV6 && protocol is HopByHop or Routing or Fragment or DestinationOptions))
        {
            var length =
                payload.Length < 8
                    ? 8
                    : protocol switch
                    {
                        Ah => 4 * (payload[1] + 2),
                        Fragment => 8,
                        _ => 8 * (payload[1] + 1),
                    };
            if (IsShort(payload, length))
            {
                return;
            }

            if (protocol == Fragment && (payload.UInt16At(2) & 0xFFF9) is > 0 and var flags)
            {
                Reassemble(
                    addresses,
                    payload.UInt32At(4),
                    payload[0],
                    flags & 0xFFF8,
                    isLast: flags % 2 == 0 && isWhole,
                    payload.Slice(8)
                );
                return;
            }

            (isRouted, protocol) = (isRouted || protocol == Routing, payload[0]);
            payload = payload.Slice(length);
        }

        if (protocol == OspfPacket.Protocol)
        {
            _ospf.Read(payload, isRouted ? default : addresses, _origin, _shortfall);
        }
        else if (protocol is Gre or IpInIp or IPv6InIp && !IsTooDeep(++_depth))
        {
            Unwrap(payload, protocol == Gre ? LinkLayer.Gre(payload) : (0, LinkLayer.AnyIp));
        }
        else if (protocol == Esp)
        {
            _encrypted++;
            if (addresses.Slice(addresses.Length / 2) is [224, 0, 0, 5 or 6] or [0xFF, 2, .., 0, 5 or 6])
            {
                intake.Report.Damaged(
                    "OSPF packet(s) encrypted with IPsec ESP; read the router's own output instead",
                    _origin
                );
            }
        }
    }

    private void Reassemble(
        ReadOnlySpan<byte> addresses,
        uint id,
        int protocol,
        int offset,
        bool isLast,
        ReadOnlySpan<byte> data
    )
    {
        if (protocol is not (OspfPacket.Protocol or Gre or Ah or IpInIp or IPv6InIp or DestinationOptions))
        {
            _encrypted += protocol == Esp ? 1 : 0;
            return;
        }

        _fragments ??= new FragmentBuffer(intake.Report, (datagram, payload, isWhole) =>
        {
            var outer = (_origin, _shortfall, _depth);
            (_origin, _shortfall, _depth) = (
                datagram.Origin,
                isWhole ? Shortfall.None : Shortfall.Reported,
                datagram.Depth
            );
            if (datagram.Protocol != DestinationOptions || !IsTooDeep(++_depth))
            {
                DecodePayload(datagram.Protocol, payload, datagram.Addresses, isWhole);
            }

            (_origin, _shortfall, _depth) = outer;
        });
        if (_shortfall == Shortfall.SnapLength)
        {
            intake.Report.Damaged(UpdateReader.Snapped, _origin);
        }

        _fragments.Add(new Datagram(addresses.ToArray(), id, protocol, _origin, _depth), offset, isLast, data);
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
            intake.Report.Damaged("packet(s) skipped for more than 8 nested encapsulations", _origin);
        }

        return depth > NestingLimit;
    }
}
