using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Takes the LSAs from LS Updates, RFC 2328 A.3.5 and RFC 5340 A.3.5. It never reads the authentication field, which may be a password.</summary>
internal sealed class OspfPacket(LsaIntake intake)
{
    public const int Protocol = 89,
        LsUpdate = 4,
        V2Header = 24,
        V3Header = 16;
    public const string Snapped = "packet(s) cut short by the snap length; capture with -s 0";

    private static readonly string[] TypeNames =
    [
        "Hello",
        "Database Description",
        "LS Request",
        "LS Update",
        "LS Acknowledgment",
    ];

    private readonly long[] _counts = new long[2 * TypeNames.Length];

    public static bool Starts(ReadOnlySpan<byte> packet) =>
        packet is [2 or 3, >= 1 and <= 5, _, _, ..] && packet.UInt16At(2) >= (packet[0] == 2 ? V2Header : V3Header);

    /// <summary>The packet checksum: 0 for a packet whose field is right; else what belongs in a zeroed field.</summary>
    public static ushort Checksum(ReadOnlySpan<byte> packet, ReadOnlySpan<byte> addresses) =>
        InternetChecksum.Finish(
            packet[0] == 2
                ? InternetChecksum.Sum(packet.Slice(0, 16)) + InternetChecksum.Sum(packet.Slice(V2Header))
                : InternetChecksum.Sum(addresses) + (ulong)packet.Length + Protocol + InternetChecksum.Sum(packet)
        );

    public void Read(
        ReadOnlySpan<byte> packet,
        bool isV3Summed,
        ReadOnlySpan<byte> addresses,
        in LsaOrigin origin,
        Shortfall shortfall
    )
    {
        if (!Starts(packet))
        {
            Short(packet.Length < 4 ? shortfall : Shortfall.None, "OSPF packet(s) with a malformed header", origin);
            return;
        }

        var (isV3, length) = (packet[0] == 3, (int)packet.UInt16At(2));
        _counts[(isV3 ? TypeNames.Length : 0) + packet[1] - 1]++;
        if (packet[1] != LsUpdate)
        {
            return;
        }

        var isCut = length > packet.Length;
        if (isCut)
        {
            Short(shortfall, "LS Update(s) shorter than their length field", origin);
        }
        else if (
            (isV3 ? isV3Summed && !addresses.IsEmpty && packet.Length == length : packet[15] < 2)
            && packet.UInt16At(12) != 0
            && Checksum(packet.Slice(0, length), addresses) != 0
        )
        {
            intake.Report.Damaged("LS Update(s) with a bad packet checksum, read all the same", origin);
        }

        var header = isV3 ? V3Header : V2Header;
        packet = packet.Slice(0, Math.Min(length, packet.Length));
        if (
            !(
                packet.Length >= header + 4
                && ReadLsas(
                    packet.Slice(header + 4),
                    packet.UInt32At(header),
                    isV3,
                    origin with
                    {
                        Area = packet.UInt32At(8),
                    }
                )
            ) && !isCut
        )
        {
            intake.Report.Damaged(
                "LS Update(s) in which an LSA's length or the LSA count is wrong; LSAs that cannot be framed are lost",
                origin
            );
        }
    }

    public void Finish(bool hadTraffic)
    {
        for (var i = 0; i < _counts.Length; i++)
        {
            if (_counts[i] > 0)
            {
                intake.Report.Held(
                    $"OSPFv{2 + (i / TypeNames.Length)} {TypeNames[i % TypeNames.Length]} packet(s)",
                    _counts[i]
                );
            }
        }

        if (
            hadTraffic
            && intake.Report.LsaCount == 0
            && intake.Report.Errors.Count == 0
            && _counts[LsUpdate - 1] + _counts[TypeNames.Length + LsUpdate - 1] == 0
        )
        {
            intake.Report.Advise(
                Array.Exists(_counts, count => count > 0)
                    ? "Only LS Updates carry LSAs: capture while an adjacency forms, or for the 30 minutes of a refresh."
                    : "No OSPF packet was found: capture IP protocol 89 on a link between routers."
            );
        }
    }

    // False if the LSAs and their count do not fill the packet exactly. An LSA with a good checksum is taken even past the count.
    private bool ReadLsas(ReadOnlySpan<byte> rest, long count, bool isV3, in LsaOrigin origin)
    {
        while (rest.Length >= LsaHeader.Size)
        {
            var length = LsaHeader.LengthOf(rest);
            if (
                length < LsaHeader.Size
                || length > rest.Length
                || (count <= 0 && !LsaChecksum.IsValid(rest.Slice(0, length)))
            )
            {
                return false;
            }

            intake.Take(rest.Slice(0, length), isV3, origin);
            rest = rest.Slice(length);
            count--;
        }

        return count == 0 && rest.IsEmpty;
    }

    private void Short(Shortfall shortfall, string otherwise, in LsaOrigin origin)
    {
        if (shortfall != Shortfall.Reported)
        {
            intake.Report.Damaged(shortfall == Shortfall.SnapLength ? Snapped : otherwise, origin);
        }
    }
}
