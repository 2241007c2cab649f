using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>How a copy stands against other instances of its LSA: by the rule of the RFC, and in time.</summary>
internal readonly struct Recency
{
    /// <summary>The most seconds of age that the hops between a router and the capture are taken to add.</summary>
    public const int MostHopAge = 30;

    private const long Second = TimeSpan.TicksPerSecond;

    private readonly LsaHeader _header;

    [MethodImpl(Jit.Hot)]
    private Recency(LsaHeader header, ushort checksum, bool hasBadChecksum, long ticks)
    {
        _header = header;
        Rank = RankOf(header, checksum, hasBadChecksum);
        var isTimed = ticks != 0 && !hasBadChecksum;
        var age = header.IsWithdrawn ? 0 : header.Age;
        Sent = isTimed ? ticks - (age * Second) : 0;
    }

    /// <summary>The higher rank is the newer instance. Copies of one instance have the same rank.</summary>
    public long Rank { get; }

    /// <summary>The earliest time at which it can have been sent, or a flush's capture time. 0 is unknown.</summary>
    public long Sent { get; }

    /// <summary>
    /// <see cref="Sent"/>, but earlier for a flush, since the age that hops add can make its successor seem older. An
    /// instance of lower rank can outlive this one only if its horizon is later.
    /// </summary>
    public long Horizon => _header.IsWithdrawn && Sent != 0 ? Sent - (MostHopAge * Second) : Sent;

    /// <summary>The most seconds that the hops can have added to this copy's age.</summary>
    public int HopAge => Sent == 0 ? MostHopAge : Math.Min(_header.Age, MostHopAge);

    /// <summary>When routers dropped it, because it was flushed or reached MaxAge.</summary>
    private long End
    {
        get
        {
            if (Sent == 0)
            {
                return long.MaxValue;
            }

            if (_header.IsWithdrawn)
            {
                return Sent;
            }

            var neverAges = (_header.AgeField & LsaHeader.DoNotAgeBit) != 0;
            return neverAges ? long.MaxValue : Sent + (LsaHeader.MaxAge * Second);
        }
    }

    [MethodImpl(Jit.Hot)]
    public static Recency Of(in LsaCopy copy) =>
        new(copy.Header, copy.Checksum, copy.HasBadChecksum, copy.Origin.Ticks);

    [MethodImpl(Jit.Hot)]
    public static Recency Of(in StoredCopy copy) =>
        new(copy.Header, copy.Checksum, copy.Context.HasBadChecksum, copy.Ticks);

    /// <summary>For an LSA whose checksum is known to be good.</summary>
    public static Recency OfSound(IgpLsa lsa) =>
        new(lsa.Header, LsaHeader.ChecksumOf(lsa.Bytes), hasBadChecksum: false, lsa.Origin.Ticks);

    /// <summary>
    /// Whether this instance was sent after one of higher rank had ended, by a router that began again.
    /// </summary>
    /// <param name="higher">The instance that would win by RFC 2328.</param>
    /// <param name="hopAge">The seconds of this copy's age that are put down to the hops and not to time.</param>
    public bool Outlives(in Recency higher, int hopAge)
    {
        var allowance = _header.IsWithdrawn ? 0 : hopAge * Second;
        return Sent != 0 && Sent + allowance > higher.End;
    }

    /// <summary>When an hour had passed since it was sent, so that it was no longer current.</summary>
    public long Expiry => End == long.MaxValue ? long.MaxValue : Sent + (LsaHeader.MaxAge * Second);

    // RFC 2328 section 13.1, after our own rule that a bad checksum never beats a good one.
    private static long RankOf(LsaHeader header, ushort checksum, bool hasBadChecksum)
    {
        var soundness = hasBadChecksum ? 0L : 1L;
        var sequence = (long)header.Sequence - int.MinValue;
        var flush = header.IsWithdrawn ? 1L : 0L;
        return (soundness << 50) | (sequence << 17) | ((long)checksum << 1) | flush;
    }
}
