using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Reads Hello and Database Description packets. It hands one on when it differs from the one before, and at the end
/// the last of each interface. So a packet that only repeats costs no memory.
/// </summary>
internal sealed class NeighborPacketReader(LsaIntake intake)
{
    public const int MostSenders = 4096;

    /// <summary>After so many changes of one interface, only its last packet is handed on.</summary>
    public const int MostChanges = 32;

    // As many as fit a Hello in an Ethernet frame.
    private const int MostNeighbors = 360;

    private readonly Dictionary<SenderKey, Sender> _senders = [];

    /// <summary>Packets of other types are passed over, and so are those that a router would drop as damaged.</summary>
    [MethodImpl(Jit.Hot)]
    public void Read(in IpPayload ip, in LsaOrigin origin)
    {
        var body = BodyOf(ip.Bytes);
        if (body.IsEmpty)
        {
            return;
        }

        var key = SenderKey.Of(ip, body);
        if (_senders.TryGetValue(key, out var sender) && IsRepeat(sender.Packet, ip.Bytes, body))
        {
            sender.LastFrame = origin.Frame;
            sender.LastTicks = origin.Ticks;
        }
        else if (IsSound(ip))
        {
            NoteChange(key, sender, Decode(ip, body, origin));
        }
    }

    public void Finish()
    {
        foreach (var sender in _senders.Values)
        {
            var origin = sender.Packet.Origin with { Frame = sender.LastFrame, Ticks = sender.LastTicks };
            HandOn(sender, sender.Packet with { Origin = origin, IsLast = true });
        }

        _senders.Clear();
    }

    /// <summary>Empty for another type of packet, and for one that is cut short.</summary>
    [MethodImpl(Jit.Hot)]
    private static ReadOnlySpan<byte> BodyOf(ReadOnlySpan<byte> packet)
    {
        if (packet is not [2 or 3, OspfPacket.Hello or OspfPacket.DatabaseDescription, _, _, ..])
        {
            return default;
        }

        var isHello = OspfPacket.TypeOf(packet) == OspfPacket.Hello;
        var start = OspfPacket.HeaderLengthOf(packet);
        var fixedLength = NeighborPacket.FixedLength(isHello, OspfPacket.IsV3(packet));
        var stated = OspfPacket.LengthOf(packet) - start;
        var length = isHello ? Math.Min(stated, fixedLength + (4 * MostNeighbors)) : fixedLength;
        return stated < fixedLength || start + length > packet.Length ? default : packet.Slice(start, length);
    }

    private static bool IsRepeat(NeighborPacket last, ReadOnlySpan<byte> packet, ReadOnlySpan<byte> body) =>
        body.SequenceEqual(last.Body) && OspfPacket.AuthenticationTypeOf(packet) == last.AuthenticationType;

    private static bool IsSound(in IpPayload ip)
    {
        var length = OspfPacket.LengthOf(ip.Bytes);
        if (length > ip.Bytes.Length || !OspfPacket.HasChecksum(ip.Bytes, ip.SummedAddresses))
        {
            return true;
        }

        return OspfPacket.Checksum(ip.Bytes.Slice(0, length), ip.SummedAddresses) == 0;
    }

    private static NeighborPacket Decode(in IpPayload ip, ReadOnlySpan<byte> body, in LsaOrigin origin) =>
        new()
        {
            IsHello = OspfPacket.TypeOf(ip.Bytes) == OspfPacket.Hello,
            IsV3 = OspfPacket.IsV3(ip.Bytes),
            Router = OspfPacket.RouterOf(ip.Bytes),
            Origin = origin with { Area = OspfPacket.AreaOf(ip.Bytes), Process = OspfPacket.ProcessOf(ip.Bytes) },
            Since = origin.Ticks,
            Source = AddressOf(ip.Addresses.Slice(0, ip.Addresses.Length / 2)),
            Destination = AddressOf(ip.Addresses.Slice(ip.Addresses.Length / 2)),
            AuthenticationType = OspfPacket.AuthenticationTypeOf(ip.Bytes),
            Body = body.ToArray(),
        };

    private static IpPrefix AddressOf(ReadOnlySpan<byte> octets) =>
        octets.Length == 4 ? IpPrefix.V4(octets.UInt32At(0)) : IpPrefix.V6(octets);

    private void NoteChange(SenderKey key, Sender? sender, NeighborPacket packet)
    {
        if (sender is null && _senders.Count == MostSenders)
        {
            intake.Report.Advise("The Hellos of some interfaces are not compared, because there are too many.");
            return;
        }

        sender ??= _senders[key] = new Sender { Packet = packet };
        var earlier = sender.Packet;
        sender.Packet = packet with
        {
            Since = earlier.Since,
            EverListed = packet.IsHello ? [.. packet.Listed.Union(earlier.EverListed).Take(MostNeighbors)] : [],
        };
        sender.LastFrame = packet.Origin.Frame;
        sender.LastTicks = packet.Origin.Ticks;
        if (sender.Changes < MostChanges)
        {
            sender.Changes++;
            HandOn(sender, sender.Packet);
        }
    }

    // The sequence number follows the clock, so that the later packet wins in whatever order files are read.
    private void HandOn(Sender sender, NeighborPacket packet)
    {
        var seconds = Math.Max(packet.Origin.Ticks - CaptureFile.UnixEpochTicks, 0) / TimeSpan.TicksPerSecond;
        var byClock = Math.Min(LsaHeader.FirstSequence + seconds, int.MaxValue - MostChanges - 1);
        sender.Sequence = Math.Max(sender.Sequence + 1, (int)byClock);
        intake.Take(packet, sender.Sequence);
    }

    /// <summary>One type of packet from one interface, to one destination in one area.</summary>
    private readonly record struct SenderKey(AddressPair Addresses, uint Router, uint Area, uint InterfaceId, int Kind)
    {
        [MethodImpl(Jit.Hot)]
        public static SenderKey Of(in IpPayload ip, ReadOnlySpan<byte> body)
        {
            var packet = ip.Bytes;
            var hasInterfaceId = OspfPacket.IsV3(packet) && OspfPacket.TypeOf(packet) == OspfPacket.Hello;
            return new SenderKey(
                AddressPair.Of(ip.Addresses),
                OspfPacket.RouterOf(packet),
                OspfPacket.AreaOf(packet),
                hasInterfaceId ? body.UInt32At(0) : 0,
                Kind: (packet.UInt16At(0) << 8) | OspfPacket.InstanceOf(packet)
            );
        }

        [MethodImpl(Jit.Hot)]
        public bool Equals(SenderKey other) =>
            Router == other.Router
            && Area == other.Area
            && InterfaceId == other.InterfaceId
            && Kind == other.Kind
            && Addresses == other.Addresses;

        [MethodImpl(Jit.Hot)]
        public override int GetHashCode() =>
            unchecked((int)((Router * 0x9E37_79B1) + (InterfaceId * 31) + Area))
            ^ (Addresses.First ^ Addresses.Second ^ Addresses.Fourth).GetHashCode();
    }

    private sealed class Sender
    {
        public NeighborPacket Packet { get; set; } = null!;
        public long LastFrame { get; set; }
        public long LastTicks { get; set; }
        public int Changes { get; set; }
        public int Sequence { get; set; } = int.MinValue;
    }
}
