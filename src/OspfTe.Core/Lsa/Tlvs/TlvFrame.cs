using OspfTe.Wire;

namespace OspfTe.Lsa;

internal enum Framing
{
    /// <summary>RFC 3630 section 2.3.2: padding follows the value, uncounted.</summary>
    Padded,

    /// <summary>RFC 8258 section 3: lengths are multiples of 4, and a framing error spoils the whole parent.</summary>
    Scsi,

    /// <summary>The draft's TVLV: an 8-bit type, a length of 8 bits below type 128, else 16, and no padding.</summary>
    Tvlv,
}

/// <summary>Where one TLV ends. One that does not fit its parent is given all that is left there.</summary>
/// <param name="Type">Its type, or 0 if even that is cut off.</param>
/// <param name="HeaderSize">The octets before the value.</param>
/// <param name="Length">The octets of the value.</param>
/// <param name="Size">The octets of header, value and padding.</param>
/// <param name="Problem">Why it does not fit, or null.</param>
internal readonly record struct TlvFrame(int Type, int HeaderSize, int Length, int Size, string? Problem)
{
    /// <summary>The frame of the first TLV in what is left of a parent.</summary>
    public static TlvFrame Of(ReadOnlySpan<byte> rest, Framing framing)
    {
        var isTvlv = framing == Framing.Tvlv;
        var type = TypeOf(rest, isTvlv);
        var headerSize = isTvlv ? DraftTvlvs.HeaderSize(type) : 4;

        // A lone final zero in the draft format is taken for padding, though it has no length field.
        if (isTvlv && rest is [0])
        {
            return new TlvFrame(type, HeaderSize: 1, Length: 0, Size: 1, Problem: null);
        }

        if (headerSize > rest.Length)
        {
            return CutOff(type, rest.Length);
        }

        int length = headerSize == 2 ? rest[1] : rest.UInt16At(headerSize - 2);
        var room = rest.Length - headerSize;
        if (length > room || (framing == Framing.Scsi && length % 4 != 0))
        {
            return new TlvFrame(type, headerSize, room, rest.Length, DescribeMisfit(length, room));
        }

        // A parent's length may leave out the padding of its last child.
        var size = isTvlv ? headerSize + length : Math.Min(rest.Length, WireWriter.Aligned(headerSize + length));
        return new TlvFrame(type, headerSize, length, size, Problem: null);
    }

    private static int TypeOf(ReadOnlySpan<byte> rest, bool isTvlv)
    {
        if (isTvlv)
        {
            return rest[0];
        }

        return rest.Length < 2 ? 0 : rest.UInt16At(0);
    }

    private static TlvFrame CutOff(int type, int size) =>
        new(type, size, Length: 0, size, $"is cut off: only {Units.Count(size, "octet")} of its header fit");

    private static string DescribeMisfit(int length, int room) =>
        length > room
            ? $"has length {length}, but only {room} octets remain in its parent"
            : $"has length {length}, which is not a multiple of 4";
}
