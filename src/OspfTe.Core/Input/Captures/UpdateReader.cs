using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Takes the LSAs from LS Updates, RFC 2328 A.3.5 and RFC 5340 A.3.5, and counts the other OSPF packets.
/// </summary>
internal sealed class UpdateReader(LsaIntake intake)
{
    public const string Snapped = "packet(s) cut short by the snap length; capture with -s 0";

    private const int CountLength = 4;

    private static readonly string[] TypeNames =
    [
        "Hello",
        "Database Description",
        "LS Request",
        "LS Update",
        "LS Acknowledgment",
    ];

    // Indexed by packet type, less one.
    private readonly long[] _v2Counts = new long[TypeNames.Length];
    private readonly long[] _v3Counts = new long[TypeNames.Length];

    public bool SawPackets { get; private set; }

    public bool SawUpdates { get; private set; }

    /// <param name="payload">The IP payload.</param>
    /// <param name="addresses">The addresses that an OSPFv3 checksum covers, or nothing if they are not known.</param>
    /// <param name="origin">Where the packet is.</param>
    /// <param name="shortfall">Why the payload may be incomplete.</param>
    public void Read(ReadOnlySpan<byte> payload, ReadOnlySpan<byte> addresses, in LsaOrigin origin, Shortfall shortfall)
    {
        if (!OspfPacket.Starts(payload))
        {
            var cause = payload.Length < 4 ? shortfall : Shortfall.None;
            ReportShort(cause, "OSPF packet(s) with a malformed header", origin);
            return;
        }

        var counts = OspfPacket.IsV3(payload) ? _v3Counts : _v2Counts;
        counts[OspfPacket.TypeOf(payload) - 1]++;
        SawPackets = true;
        if (OspfPacket.TypeOf(payload) == OspfPacket.LsUpdate)
        {
            SawUpdates = true;
            ReadUpdate(payload, addresses, origin, shortfall);
        }
    }

    public void ReportCounts()
    {
        ReportCounts("OSPFv2", _v2Counts);
        ReportCounts("OSPFv3", _v3Counts);
    }

    private void ReportCounts(string version, long[] counts)
    {
        for (var type = 0; type < counts.Length; type++)
        {
            intake.Report.Held($"{version} {TypeNames[type]} packet(s)", counts[type]);
        }
    }

    private void ReadUpdate(
        ReadOnlySpan<byte> payload,
        ReadOnlySpan<byte> addresses,
        in LsaOrigin origin,
        Shortfall shortfall
    )
    {
        var length = OspfPacket.LengthOf(payload);
        if (length > payload.Length)
        {
            ReportShort(shortfall, "LS Update(s) shorter than their length field", origin);
            ReadLsas(payload, origin);
            return;
        }

        var packet = payload.Slice(0, length);
        if (OspfPacket.HasChecksum(payload, addresses) && OspfPacket.Checksum(packet, addresses) != 0)
        {
            intake.Report.Damaged("LS Update(s) with a bad packet checksum, read all the same", origin);
        }

        if (!ReadLsas(packet, origin))
        {
            intake.Report.Damaged(
                "LS Update(s) in which an LSA's length or the LSA count is wrong; LSAs that cannot be framed are lost",
                origin
            );
        }
    }

    /// <summary>False if the LSAs and their count do not fill the packet exactly.</summary>
    [MethodImpl(Jit.Hot)]
    private bool ReadLsas(ReadOnlySpan<byte> packet, in LsaOrigin packetOrigin)
    {
        var header = OspfPacket.HeaderLengthOf(packet);
        if (packet.Length < header + CountLength)
        {
            return false;
        }

        var origin = packetOrigin with { Area = OspfPacket.AreaOf(packet), Process = OspfPacket.ProcessOf(packet) };
        long expected = packet.UInt32At(header);
        var rest = packet.Slice(header + CountLength);
        while (rest.Length >= LsaHeader.Size)
        {
            var length = LsaHeader.LengthOf(rest);
            if (length < LsaHeader.Size || length > rest.Length)
            {
                return false;
            }

            // Past the count, only a good checksum shows that the bytes are an LSA.
            var lsa = rest.Slice(0, length);
            if (expected <= 0 && !LsaChecksum.IsValid(lsa))
            {
                return false;
            }

            intake.Take(lsa, OspfPacket.IsV3(packet), origin);
            rest = rest.Slice(length);
            expected--;
        }

        return expected == 0 && rest.IsEmpty;
    }

    private void ReportShort(Shortfall shortfall, string otherwise, in LsaOrigin origin)
    {
        if (shortfall != Shortfall.Reported)
        {
            intake.Report.Damaged(shortfall == Shortfall.SnapLength ? Snapped : otherwise, origin);
        }
    }
}
