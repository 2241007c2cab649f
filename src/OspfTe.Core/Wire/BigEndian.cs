using System.Buffers.Binary;

namespace OspfTe.Wire;

/// <summary>Fields at fixed offsets, for code that has already checked the length.</summary>
internal static class BigEndian
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ushort UInt16At(this ReadOnlySpan<byte> bytes, int offset) =>
        BinaryPrimitives.ReadUInt16BigEndian(bytes.Slice(offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint UInt32At(this ReadOnlySpan<byte> bytes, int offset) =>
        BinaryPrimitives.ReadUInt32BigEndian(bytes.Slice(offset));

    public static float SingleAt(this ReadOnlySpan<byte> bytes, int offset) => Float32.FromBits(bytes.UInt32At(offset));

    /// <summary>In bits per second, from a float of bytes per second.</summary>
    public static double BandwidthAt(this ReadOnlySpan<byte> bytes, int offset) =>
        Float32.ToBandwidth(bytes.SingleAt(offset));

    public static void SetUInt16(this Span<byte> bytes, int offset, int value) =>
        BinaryPrimitives.WriteUInt16BigEndian(bytes.Slice(offset), checked((ushort)value));
}
