using System.Buffers.Binary;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>
/// One copy in a history. It borrows the bytes of an earlier copy with the same body, and keeps only the header fields
/// that a refresh changes.
/// </summary>
internal readonly struct ReceivedCopy
{
    private const int SequenceOffset = 12;
    private const int ChecksumOffset = 16;

    private readonly StoredCopy _like;
    private readonly int _sequence;
    private readonly ushort _ageField;
    private readonly ushort _checksum;

    public ReceivedCopy(in LsaCopy copy, byte[] like, CopyContext context)
    {
        _like = new StoredCopy(like, context, copy.Origin);
        _sequence = copy.Header.Sequence;
        _ageField = copy.Header.AgeField;
        _checksum = LsaHeader.ChecksumOf(copy.Bytes);
    }

    public long Ticks => _like.Ticks;
    public bool IsTe => _like.IsTe;
    public IgpKind? Kind => IgpLsa.Classify(Like, _like.Context.Format == TeFormat.OspfV3);
    public RowBatch? PlanReading => _like.Context.Origin.PlanReading;

    public bool HasBadChecksum => _like.Context.HasBadChecksum;

    /// <summary>The bytes of an earlier copy that differs at most in age, sequence number and checksum.</summary>
    public byte[] Like => _like.Bytes;

    /// <summary>Whether an array differs from a copy only in what a refresh changes.</summary>
    public static bool IsLike(byte[] like, in LsaCopy copy) =>
        like.AsSpan(2, SequenceOffset - 2).SequenceEqual(copy.Bytes.Slice(2, SequenceOffset - 2))
        && like.AsSpan(LsaHeader.Size).SequenceEqual(copy.Bytes.Slice(LsaHeader.Size));

    /// <summary>A hash code that is equal for copies that <see cref="IsOf"/> takes for the same.</summary>
    public static int HashOf(in LsaCopy copy)
    {
        var header = copy.Header;
        var origin = copy.Origin;
        unchecked
        {
            var hash = (header.Router * 31) + header.LinkStateId;
            hash = (hash * 0x85EB_CA6B) + (uint)header.Sequence + ((uint)copy.Checksum << 16);
            hash = (hash * 0xC2B2_AE35) + (uint)(origin.Frame + origin.Line);
            return (int)hash ^ origin.Ticks.GetHashCode();
        }
    }

    /// <summary>
    /// Whether this is the very copy, read once more from the same place. Each reading of a plan has copies of its own,
    /// so that an earlier reading can be dropped whole.
    /// </summary>
    public bool IsOf(in LsaCopy copy) =>
        _sequence == copy.Header.Sequence
        && _ageField == copy.Header.AgeField
        && _checksum == LsaHeader.ChecksumOf(copy.Bytes)
        && _like.Context.Interface == copy.Interface
        && _like.Context.Printed?.Checksum == copy.Printed?.Checksum
        && PlanReading == copy.Origin.PlanReading
        && _like.Origin with { StandIn = copy.Origin.StandIn, Table = copy.Origin.Table } == copy.Origin
        && IsLike(Like, copy);

    public StoredCopy Restore()
    {
        var header = _like.Header;
        if (header.Sequence == _sequence && header.AgeField == _ageField && LsaHeader.ChecksumOf(Like) == _checksum)
        {
            return _like;
        }

        byte[] bytes = [.. Like];
        bytes.AsSpan().SetUInt16(0, _ageField);
        BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(SequenceOffset), _sequence);
        bytes.AsSpan().SetUInt16(ChecksumOffset, _checksum);
        return _like with { Bytes = bytes };
    }
}
