using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>IP, its extension headers and fragments, and the tunnels that it carries.</summary>
internal sealed partial class FrameDecoder
{
    private const int MostTunnelEndsRemembered = 4096;

    private FragmentBuffer? _fragments;
    private HashSet<AddressPair>? _udpTunnelEnds;

    private void DecodeIp(ReadOnlySpan<byte> packet)
    {
        var version = IpHeader.VersionOf(packet);
        var headerLength = IpHeader.LengthOf(packet);
        if (version is not (4 or 6) || headerLength < IpHeader.V4Length || IsShort(packet, headerLength))
        {
            return;
        }

        // A length of 0 is what segmentation offload leaves in a capture.
        var stated = IpHeader.StatedLength(packet);
        var end = stated > headerLength ? Math.Min(stated, packet.Length) : packet.Length;
        var payload = new IpPayload(IpHeader.ProtocolOf(packet), packet.Slice(headerLength, end - headerLength))
        {
            Addresses = IpHeader.AddressesOf(packet),
            IsWhole = stated <= packet.Length,
        };
        if (version == 4 && FragmentPlace.OfV4(packet) is { IsFragment: true } place)
        {
            Reassemble(payload, place);
        }
        else
        {
            SkipExtensionHeaders(payload);
        }
    }

    private void SkipExtensionHeaders(IpPayload payload)
    {
        while (payload.StartsWithExtensionHeader)
        {
            if (IsShort(payload.Bytes, payload.ExtensionHeaderLength))
            {
                return;
            }

            if (
                payload.Protocol == IpProtocol.Fragment
                && FragmentPlace.OfV6(payload.Bytes) is { IsFragment: true } place
            )
            {
                Reassemble(payload.AfterExtensionHeader(), place);
                return;
            }

            payload = payload.AfterExtensionHeader();
        }

        DecodePayload(payload);
    }

    private void DecodePayload(in IpPayload payload)
    {
        if (payload.Protocol == OspfPacket.Protocol)
        {
            _ospf.Read(payload.Bytes, payload.SummedAddresses, _origin, _shortfall);
            _neighbors.Read(payload, _origin);
        }
        else if (payload.Protocol == IpProtocol.Udp)
        {
            DecodeUdp(payload);
        }
        else if (payload.Protocol == IpProtocol.Esp)
        {
            DecodeEsp(payload);
        }
        else if (Tunnels.IsIpProtocol(payload.Protocol))
        {
            EnterTunnel(payload.Bytes, Tunnels.ReadIpPayload(payload.Protocol, payload.Bytes));
        }
        else
        {
            _other.NoteIp(payload.Protocol, _origin);
        }
    }

    private void DecodeUdp(in IpPayload datagram)
    {
        if (datagram.Bytes.Length < Tunnels.UdpHeaderLength)
        {
            return;
        }

        var port = Tunnels.PortOf(datagram.Bytes);
        var sourcePort = datagram.Bytes.UInt16At(0);
        var content = datagram.Bytes.Slice(Tunnels.UdpHeaderLength);

        // On this port, a keepalive is one octet and a key exchange begins with four zeros, RFC 3948.
        var isEspPort = port == NullEsp.NatTraversalPort || sourcePort == NullEsp.NatTraversalPort;
        if (Tunnels.IsUdpPort(port))
        {
            EnterTunnel(content, Tunnels.ReadUdpPayload(port, content));
        }
        else if (isEspPort && content.Length >= 4 && content.UInt32At(0) != 0)
        {
            DecodeEsp(datagram.With(IpProtocol.Esp, content));
        }
        else
        {
            _other.NoteUdp(sourcePort, port, _origin);
        }
    }

    private void DecodeEsp(in IpPayload esp)
    {
        var content = NullEsp.Open(esp.Bytes, esp.SummedAddresses, out var protocol);
        if (!content.IsEmpty)
        {
            DecodePayload(esp.With(protocol, content));
        }
        else if (!esp.IsWhole && _shortfall != Shortfall.None)
        {
            _other.NoteUnreadable("IPsec ESP packet(s) that are incomplete, and may also be encrypted", _origin);
        }
        else if (esp.IsForOspfRouters)
        {
            _other.NoteUnreadable(
                "OSPF packet(s) encrypted with IPsec ESP; read the router's own output instead",
                _origin
            );
        }
        else
        {
            _other.NoteUnreadable(OtherTraffic.Encrypted, _origin);
        }
    }

    private void EnterTunnel(ReadOnlySpan<byte> packet, NextLayer next)
    {
        if (next.Type == EtherType.Unreadable)
        {
            _other.NoteUnreadable("GRE, VXLAN or TZSP packet(s) whose content is neither Ethernet nor IP", _origin);
        }
        else if (!IsTooDeep(++_depth))
        {
            Unwrap(packet, next);
        }
    }

    private void Reassemble(in IpPayload fragment, FragmentPlace place)
    {
        if (!MayHoldOspf(fragment, place))
        {
            // The first fragment stands for its packet in the count of other traffic.
            if (place.Offset == 0)
            {
                DecodePayload(fragment);
            }

            return;
        }

        if (_shortfall == Shortfall.SnapLength)
        {
            intake.Report.Damaged(UpdateReader.Snapped, _origin);
        }

        _fragments ??= new FragmentBuffer(intake.Report, DecodeReassembled);
        var datagram = new Datagram(fragment.Addresses.ToArray(), place.Id, fragment.Protocol, _origin, _depth);
        _fragments.Add(datagram, place.Offset, isLast: !place.HasMore && fragment.IsWhole, fragment.Bytes);
    }

    private bool MayHoldOspf(in IpPayload fragment, FragmentPlace place)
    {
        if (fragment.Protocol != IpProtocol.Udp)
        {
            return fragment.Protocol is OspfPacket.Protocol or IpProtocol.Esp
                || fragment.StartsWithExtensionHeader
                || Tunnels.IsIpProtocol(fragment.Protocol);
        }

        // Only a first fragment has a port. Once two hosts have a tunnel, all their UDP fragments are kept.
        var ends = AddressPair.Of(fragment.Addresses);
        var hasPort = place.Offset == 0 && fragment.Bytes.Length >= Tunnels.UdpHeaderLength;
        if (hasPort && Tunnels.IsUdpPort(Tunnels.PortOf(fragment.Bytes)))
        {
            if (_udpTunnelEnds is null || _udpTunnelEnds.Count == MostTunnelEndsRemembered)
            {
                _udpTunnelEnds = [];
            }

            _udpTunnelEnds.Add(ends);
        }

        return _udpTunnelEnds?.Contains(ends) == true;
    }

    // This may run in the middle of a later frame, whose state is put back afterwards.
    private void DecodeReassembled(Datagram datagram, byte[] bytes, bool isWhole)
    {
        var origin = _origin;
        var shortfall = _shortfall;
        var depth = _depth;
        Begin(datagram.Origin, isWhole ? Shortfall.None : Shortfall.Reported);
        var payload = new IpPayload(datagram.Protocol, bytes) { Addresses = datagram.Addresses, IsWhole = isWhole };

        // Extension headers may hide further fragments, which must not nest without end.
        _depth = payload.StartsWithExtensionHeader ? datagram.Depth + 1 : datagram.Depth;
        if (!IsTooDeep(_depth))
        {
            SkipExtensionHeaders(payload);
        }

        Begin(origin, shortfall);
        _depth = depth;
    }
}
