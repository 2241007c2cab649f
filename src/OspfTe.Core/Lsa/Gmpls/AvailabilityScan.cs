using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Reads availability from the octets of a descriptor, by the receiver rules of RFC 8330 section 4.2: an invalid TLV is
/// ignored, and of several TLVs for one level the lowest bandwidth is used.
/// </summary>
internal static class AvailabilityScan
{
    /// <summary>
    /// A link's availability, without allocating, because filtering on it is the module's main job. It fails if several
    /// descriptors can carry levels or one of them is damaged; such a link needs the full decode.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static bool TryReadLink(ReadOnlySpan<byte> subTlvs, out double? availability)
    {
        availability = null;
        var cursor = new TlvCursor(subTlvs);
        while (cursor.MoveNext())
        {
            if (cursor.Type != LinkSubTlvs.Switching || !CanCarryLevels(cursor.Value))
            {
                continue;
            }

            if (availability is not null)
            {
                return false;
            }

            availability = OfScsi(cursor.Value.Slice(SwitchingCapability.FixedLength));
            if (availability is null)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// The highest valid level that has bandwidth, 0 if no level qualifies, or 1 if none is sent. Null if the SCSI-TLVs
    /// are not well framed.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static double? OfScsi(ReadOnlySpan<byte> scsi)
    {
        var best = 0f;
        var hasLevels = false;
        var cursor = new TlvCursor(scsi);
        while (cursor.MoveNext())
        {
            if (cursor.Value.Length % 4 != 0)
            {
                return null;
            }

            hasLevels |= cursor.Type == AvailabilityCodec.ScsiType;
            var isBetter = IsValidLevel(cursor, out var level, out var bandwidth) && bandwidth > 0 && level > best;
            if (isBetter && !IsAlsoSentAsZero(scsi, level))
            {
                best = level;
            }
        }

        if (!cursor.IsAtEnd)
        {
            return null;
        }

        return hasLevels ? Float32.ToDouble(best) : 1;
    }

    /// <summary>The levels that a receiver uses, lowest level first.</summary>
    public static TeList<AvailabilityLevel> LevelsOf(ReadOnlySpan<byte> scsi)
    {
        var valid = new List<AvailabilityLevel>();
        var cursor = new TlvCursor(scsi);
        while (cursor.MoveNext())
        {
            if (IsValidLevel(cursor, out _, out _))
            {
                valid.Add(AvailabilityCodec.Decode(cursor.Value));
            }
        }

        return AvailabilityLevel.LowestOfEach(valid);
    }

    private static bool CanCarryLevels(ReadOnlySpan<byte> descriptor) =>
        descriptor.Length >= SwitchingCapability.FixedLength
        && SwitchingCapability.CanCarryLevels((TeSwitchingType)descriptor[0]);

    [MethodImpl(Jit.Hot)]
    private static bool IsAlsoSentAsZero(ReadOnlySpan<byte> scsi, float level)
    {
        var cursor = new TlvCursor(scsi);
        while (cursor.MoveNext())
        {
            if (IsValidLevel(cursor, out var other, out var bandwidth) && other == level && bandwidth == 0)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Jit.Hot)]
    private static bool IsValidLevel(in TlvCursor cursor, out float level, out float bandwidth)
    {
        if (cursor.Type != AvailabilityCodec.ScsiType || cursor.Value.Length != AvailabilityCodec.Size)
        {
            level = 0;
            bandwidth = 0;
            return false;
        }

        level = cursor.Value.SingleAt(0);
        bandwidth = cursor.Value.SingleAt(4);
        return AvailabilityLevel.IsValidPair(level, bandwidth);
    }
}
