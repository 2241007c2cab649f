using System.Buffers.Binary;
using System.Globalization;

namespace OspfTe.Wire;

/// <summary>
/// An IPv4 or IPv6 prefix, without host bits. An address is the prefix of full length. The bits of both families start
/// at the top, as they do on the wire.
/// </summary>
internal readonly record struct IpPrefix : IComparable<IpPrefix>
{
    public const int V4Bits = 32;
    public const int V6Bits = 128;
    private const int HalfBits = 64;

    private readonly ulong _high;
    private readonly ulong _low;
    private readonly byte _length;

    private IpPrefix(ulong high, ulong low, int length, bool isV6)
    {
        _high = high & TopBits(length);
        _low = low & TopBits(length - HalfBits);
        _length = (byte)length;
        IsV6 = isV6;
    }

    public int Length => _length;

    public bool IsV6 { get; }

    public bool IsAddress => Length == (IsV6 ? V6Bits : V4Bits);

    /// <summary>Whether all its bits are 0, as in a default route or in the address that stands for none.</summary>
    public bool IsZero => (_high | _low) == 0;

    /// <summary>The first 32 bits, which are all of an IPv4 address.</summary>
    public uint V4Address => (uint)(_high >> V4Bits);

    /// <summary>The address alone, without the length.</summary>
    public string AddressText => IsV6 ? IpText.Format(Octets()) : IpText.Format(V4Address);

    public static IpPrefix V4(uint address, int length = V4Bits) =>
        new((ulong)address << V4Bits, 0, length, isV6: false);

    /// <summary>Only the leading ones of the mask count.</summary>
    public static IpPrefix V4Masked(uint address, uint mask)
    {
        var length = 0;
        while (length < V4Bits && (int)(mask << length) < 0)
        {
            length++;
        }

        return V4(address, length);
    }

    /// <param name="octets">Up to 16. Those that are missing are 0.</param>
    /// <param name="length">The number of bits that count.</param>
    public static IpPrefix V6(ReadOnlySpan<byte> octets, int length = V6Bits)
    {
        Span<byte> all = stackalloc byte[V6Bits / 8];
        all.Clear();
        octets.CopyTo(all);
        return new IpPrefix(
            BinaryPrimitives.ReadUInt64BigEndian(all),
            BinaryPrimitives.ReadUInt64BigEndian(all.Slice(8)),
            length,
            isV6: true
        );
    }

    /// <summary>Reads an address, or a prefix such as <c>198.51.100.0/24</c>.</summary>
    /// <exception cref="TeValueException">It is neither.</exception>
    public static IpPrefix Parse(string text)
    {
        var slash = text.IndexOf('/');
        var octets = IpText.Parse(slash < 0 ? text : text.Substring(0, slash));
        var bits = 8 * octets.Length;
        var length = bits;
        if (slash >= 0 && !TryReadLength(text.Substring(slash + 1), bits, out length))
        {
            throw new TeValueException(
                $"{SafeText.Quote(text)} is not a prefix. The length after the slash must be from 0 to {bits}."
            );
        }

        var prefix = V6(octets, length);
        return bits == V6Bits ? prefix : prefix.AsV4();
    }

    /// <summary>The IPv4 prefix that OSPFv3 sends in the format of an IPv6 one, RFC 5838 section 2.3.</summary>
    public IpPrefix AsV4() => V4(V4Address, Math.Min(Length, V4Bits));

    /// <summary>The prefix of a shorter or equal length that holds this one.</summary>
    public IpPrefix Shortened(int length) => new(_high, _low, length, IsV6);

    /// <summary>The next prefix of the same length, or null after the last.</summary>
    public IpPrefix? Next()
    {
        if (Length == 0)
        {
            return null;
        }

        var low = unchecked(_low + (Length > HalfBits ? 1UL << (V6Bits - Length) : 0));
        var carry = Length > HalfBits ? (low < _low ? 1UL : 0) : 1UL << (HalfBits - Length);
        var high = unchecked(_high + carry);
        return high < _high ? null : new IpPrefix(high, low, Length, IsV6);
    }

    public bool Contains(IpPrefix other) => other.Length >= Length && other.Shortened(Length) == this;

    /// <summary>The 16 octets of an IPv6 prefix. An IPv4 prefix is in the first four.</summary>
    public byte[] Octets()
    {
        var octets = new byte[V6Bits / 8];
        BinaryPrimitives.WriteUInt64BigEndian(octets, _high);
        BinaryPrimitives.WriteUInt64BigEndian(octets.AsSpan(8), _low);
        return octets;
    }

    [MethodImpl(Jit.Hot)]
    public bool Equals(IpPrefix other) =>
        _high == other._high && _low == other._low && _length == other._length && IsV6 == other.IsV6;

    [MethodImpl(Jit.Hot)]
    public override int GetHashCode()
    {
        const ulong GoldenRatio = 0x9E37_79B9_7F4A_7C15;
        var bits = unchecked((_high ^ (_high >> V4Bits) ^ (_low * GoldenRatio)) + _length);
        return (int)(unchecked(bits * GoldenRatio) >> V4Bits);
    }

    /// <summary>IPv4 comes first, then the lower address, then the shorter prefix.</summary>
    [MethodImpl(Jit.Hot)]
    public int CompareTo(IpPrefix other)
    {
        if (IsV6 != other.IsV6)
        {
            return IsV6 ? 1 : -1;
        }

        if (_high != other._high)
        {
            return _high.CompareTo(other._high);
        }

        return _low != other._low ? _low.CompareTo(other._low) : _length.CompareTo(other._length);
    }

    public override string ToString() => AddressText + "/" + Length.ToString(CultureInfo.InvariantCulture);

    private static bool TryReadLength(string text, int most, out int length) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out length) && length <= most;

    private static ulong TopBits(int count) =>
        count <= 0 ? 0 : ulong.MaxValue << (HalfBits - Math.Min(count, HalfBits));
}
