using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// Accounts for the frames in which no OSPF packet was found. Those that may hide one are always reported. The others
/// are only counted, to tell the user what a capture without OSPF holds instead.
/// </summary>
internal sealed class OtherTraffic(InputReport report)
{
    public const string Encrypted = "packet(s) encrypted with IPsec ESP, which cannot be read without their key";

    private const int MostKindsCounted = 256;
    private const int KindsShown = 5;
    private const int LayerShift = 16;

    // The key is a layer and the number that names a protocol at that layer.
    private readonly Dictionary<int, long> _counts = [];

    private enum Layer
    {
        Frame,
        IsIs,
        Ip,
        Udp,
    }

    /// <summary>How many frames could not be looked into.</summary>
    public long Unreadable { get; private set; }

    public void NoteUnreadable(string what, in LsaOrigin origin)
    {
        Unreadable++;
        report.Damaged(what, origin);
    }

    public void NoteFrame(int etherType, ReadOnlySpan<byte> payload, in LsaOrigin origin)
    {
        var hiding = etherType switch
        {
            0x88E5 => "MACsec frame(s), which cannot be looked into; capture on the router itself",
            0x22F3 => "TRILL frame(s), which are not looked into",
            0x8903 => "FabricPath frame(s), which are not looked into",
            0x8909 => "frame(s) with Cisco metadata, which are not looked into",
            0x8926 => "frame(s) with a VN-Tag, which are not looked into",
            0x894F => "frame(s) with a network service header, which are not looked into",
            _ => null,
        };
        if (hiding is not null)
        {
            NoteUnreadable(hiding, origin);
        }
        else if (etherType > EtherType.LongestFrame)
        {
            Count(Layer.Frame, etherType);
        }
        else
        {
            Count(payload is [0xFE, 0xFE, ..] ? Layer.IsIs : Layer.Frame, 0);
        }
    }

    public void NoteIp(int protocol, in LsaOrigin origin)
    {
        const int Compressed = 108;
        if (protocol == IpProtocol.L2tp)
        {
            NoteUnreadable("L2TP packet(s), which are not looked into", origin);
        }
        else if (protocol == Compressed)
        {
            NoteUnreadable("compressed IP packet(s), which are not looked into", origin);
        }
        else
        {
            Count(Layer.Ip, protocol);
        }
    }

    public void NoteUdp(int sourcePort, int destinationPort, in LsaOrigin origin)
    {
        var hiding = destinationPort switch
        {
            1194 => "OpenVPN packet(s), which are encrypted",
            1701 => "L2TP packet(s), which are not looked into",
            51820 => "WireGuard packet(s), which are encrypted",
            _ => null,
        };

        // A client may pick any high port, so the answer of a well-known service is no tunnel.
        const int FirstUserPort = 1024;
        if (hiding is not null && sourcePort >= FirstUserPort)
        {
            NoteUnreadable(hiding, origin);
        }
        else
        {
            Count(Layer.Udp, Math.Min(sourcePort, destinationPort));
        }
    }

    /// <summary>Reports the most frequent kinds.</summary>
    public void ReportCounts()
    {
        foreach (var kind in _counts.OrderByDescending(each => each.Value).Take(KindsShown))
        {
            report.Held(NameOf((Layer)(kind.Key >> LayerShift), kind.Key & ushort.MaxValue), kind.Value);
        }
    }

    private static string NameOf(Layer layer, int number) =>
        (layer, number) switch
        {
            (Layer.IsIs, _) => "IS-IS packet(s)",
            (Layer.Frame, 0) => "LLC frame(s), such as spanning tree and CDP",
            (Layer.Frame, EtherType.Arp) => "ARP packet(s)",
            (Layer.Frame, 0x88CC) => "LLDP frame(s)",
            (Layer.Frame, _) => $"frame(s) of EtherType 0x{number:x4}",
            (Layer.Ip, 1 or IpProtocol.IcmpV6) => "ICMP packet(s)",
            (Layer.Ip, 6) => "TCP packet(s)",
            (Layer.Ip, 46) => "RSVP packet(s)",
            (Layer.Ip, 88) => "EIGRP packet(s)",
            (Layer.Ip, _) => $"packet(s) of IP protocol {number}",
            _ => $"UDP packet(s) on port {number}",
        };

    private void Count(Layer layer, int number)
    {
        var key = ((int)layer << LayerShift) | number;
        if (_counts.TryGetValue(key, out var count) || _counts.Count < MostKindsCounted)
        {
            _counts[key] = count + 1;
        }
    }
}
