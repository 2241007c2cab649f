using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace OspfTe.Wire;

/// <summary>The LSA checksum: Fletcher over all but the age, RFC 2328 section 12.1.7.</summary>
internal static class LsaChecksum
{
    private const int AgeSize = 2;
    private const int FieldOffset = 16;

    [MethodImpl(Jit.Hot)]
    public static bool IsValid(ReadOnlySpan<byte> lsa)
    {
        if (lsa.UInt16At(FieldOffset) == 0)
        {
            return false;
        }

        Sum(lsa, out var c0, out var c1);
        return c0 == 0 && c1 == 0;
    }

    /// <summary>Computes the checksum and stores it in its field.</summary>
    public static void Store(Span<byte> lsa)
    {
        lsa.SetUInt16(FieldOffset, 0);
        Sum(lsa, out var c0, out var c1);
        var octetsAfter = lsa.Length - FieldOffset - 1;
        lsa[FieldOffset] = CheckOctet((octetsAfter * c0) - c1);
        lsa[FieldOffset + 1] = CheckOctet(c1 - ((octetsAfter + 1) * c0));
    }

    // Routers send 255 for a remainder of 0.
    private static byte CheckOctet(int value)
    {
        var remainder = value % 255;
        return (byte)(remainder > 0 ? remainder : remainder + 255);
    }

    /// <summary>
    /// Fletcher's two sums: <paramref name="c0"/> of the octets, and <paramref name="c1"/> of each value that c0 takes.
    /// Eight octets add their sum to c0. To c1 they add 8 times the old c0, and their sum weighted from 8 down to 1.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static void Sum(ReadOnlySpan<byte> lsa, out int c0, out int c1)
    {
        const ulong EveryOtherOctet = 0x00FF_00FF_00FF_00FF;

        // 64 bits cannot overflow within 65535 octets, so the modulo is taken once.
        ulong plain = 0;
        ulong weighted = 0;
        var rest = lsa.Slice(AgeSize);
        while (rest.Length >= 8)
        {
            // The octets lie in 16-bit lanes. The top lane of a product is then the sum of each lane times its weight.
            var word = BinaryPrimitives.ReadUInt64LittleEndian(rest);
            var even = word & EveryOtherOctet;
            var odd = (word >> 8) & EveryOtherOctet;
            weighted += (8 * plain) + (((even * 0x0008_0006_0004_0002) + (odd * 0x0007_0005_0003_0001)) >> 48);
            plain += ((even + odd) * 0x0001_0001_0001_0001) >> 48;
            rest = rest.Slice(8);
        }

        foreach (var octet in rest)
        {
            plain += octet;
            weighted += plain;
        }

        c0 = (int)(plain % 255);
        c1 = (int)(weighted % 255);
    }
}

/// <summary>The one's-complement checksum of IP and OSPF packets, RFC 1071.</summary>
internal static class InternetChecksum
{
    /// <summary>A partial sum. Only the last part of a packet may have an odd length.</summary>
    [MethodImpl(Jit.Hot)]
    public static ulong Sum(ReadOnlySpan<byte> bytes)
    {
        ulong sum = 0;
        var words = MemoryMarshal.Cast<byte, ulong>(bytes);
        foreach (var word in words)
        {
            sum += (word >> 32) + (uint)word;
        }

        // The sum comes out in the byte order that it was taken in, RFC 1071 section 2.
        var folded = (ushort)~Finish(sum);
        sum = BitConverter.IsLittleEndian ? BinaryPrimitives.ReverseEndianness(folded) : folded;
        for (var at = 8 * words.Length; at < bytes.Length; at++)
        {
            sum += (ulong)bytes[at] << (at % 2 == 0 ? 8 : 0);
        }

        return sum;
    }

    /// <summary>The value for the checksum field; 0 if the sum already included a correct one.</summary>
    public static ushort Finish(ulong sum)
    {
        while (sum > ushort.MaxValue)
        {
            sum = (sum & ushort.MaxValue) + (sum >> 16);
        }

        return (ushort)~sum;
    }
}
