using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Finds a link's availability straight from the bytes, because filtering on it is the module's main job.
/// A property test holds it to the result of the full decode.
/// </summary>
internal static class AvailabilityScan
{
    private const float NoDescriptor = -1;

    public static double? OfLsaBody(ReadOnlySpan<byte> body)
    {
        var (best, links) = (NoDescriptor, 0);
        for (var top = new TlvCursor(body); top.MoveNext(); )
        {
            if (top.Type != TopLevelTlvs.Link)
            {
                continue;
            }

            links++;
            for (var sub = new TlvCursor(top.Value); sub.MoveNext(); )
            {
                if (
                    sub.Type == LinkSubTlvs.Switching
                    && sub.Value.Length >= SwitchingCapability.FixedLength
                    && SwitchingCapability.CanCarryLevels((TeSwitchingType)sub.Value[0])
                )
                {
                    best = Math.Max(best, OfScsi(sub.Value.Slice(SwitchingCapability.FixedLength)));
                }
            }
        }

        return links == 1 && best != NoDescriptor ? Float32.ToDouble(best) : null;
    }

    private static float OfScsi(ReadOnlySpan<byte> scsi)
    {
        var (best, sawLevel) = (0f, false);
        var cursor = new TlvCursor(scsi);
        while (cursor.MoveNext())
        {
            if (cursor.Value.Length % 4 != 0)
            {
                return NoDescriptor;
            }

            sawLevel |= cursor.Type == AvailabilityCodec.ScsiType;
            if (
                IsLevel(cursor, out var level, out var bandwidth)
                && bandwidth > 0
                && level > best
                && !IsAlsoSentAsZero(scsi, level)
            )
            {
                best = level;
            }
        }

        return !cursor.IsAtEnd ? NoDescriptor
            : sawLevel ? best
            : 1;
    }

    private static bool IsAlsoSentAsZero(ReadOnlySpan<byte> scsi, float level)
    {
        for (var cursor = new TlvCursor(scsi); cursor.MoveNext(); )
        {
            if (IsLevel(cursor, out var other, out var bandwidth) && other == level && bandwidth == 0)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsLevel(in TlvCursor cursor, out float level, out float bandwidth)
    {
        var isFramed = cursor.Type == AvailabilityCodec.ScsiType && cursor.Value.Length == 8;
        level = isFramed ? Float32.FromBits(cursor.Value.UInt32At(0)) : 0;
        bandwidth = isFramed ? Float32.FromBits(cursor.Value.UInt32At(4)) : 0;
        return isFramed && AvailabilityLevel.IsValidPair(level, bandwidth);
    }
}
