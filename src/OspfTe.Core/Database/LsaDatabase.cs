using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>The newest instance of each LSA, as a router would hold it. The order in which copies are added does not matter.</summary>
public sealed class LsaDatabase
{
    private readonly Dictionary<LsaKey, Candidate> _byKey = [];

    /// <summary>The most distinct LSAs that it holds.</summary>
    internal int Limit { get; init; } = 5_000_000;

    /// <summary>An LSA that was built, not read, and that another with its ID and sequence number hides.</summary>
    internal TeLsa? Clash { get; private set; }

    /// <exception cref="TeException">The database is full.</exception>
    public void Add(TeLsa lsa) => Add(new LsaCopy(lsa));

    /// <summary>In numeric order of area, router and Link State ID.</summary>
    public IReadOnlyList<TeLsa> Current(bool includeWithdrawn = false)
    {
        var (order, lsas, count) = (new Place[_byKey.Count], new TeLsa[_byKey.Count], 0);
        foreach (var pair in _byKey)
        {
            if (Winner(pair.Value) is var lsa && (includeWithdrawn || !lsa.IsWithdrawn))
            {
                (order[count], lsas[count]) = (new Place(lsa.Origin.Area ?? 0, pair.Key), lsa);
                count++;
            }
        }

        Array.Sort(order, lsas, 0, count);
        Array.Resize(ref lsas, count);
        return lsas;
    }

    /// <summary>Adds a copy, and returns the instance that is current now if that is another than before.</summary>
    internal TeLsa? Advance(in LsaCopy copy)
    {
        var key = LsaKey.Of(copy);
        var before = Find(key);
        Add(copy);
        return Find(key) is { } after && !AreOneInstance(before, after) ? after : null;
    }

    internal static bool AreOneInstance(TeLsa? a, TeLsa b) =>
        a == b
        || (
            a is not null
            && (a.Sequence, a.Checksum, a.IsWithdrawn) == (b.Sequence, b.Checksum, b.IsWithdrawn)
            && a.ChecksumValid == false == (b.ChecksumValid == false)
        );

    internal TeLsa? Find(in LsaKey key) => _byKey.TryGetValue(key, out var first) ? Winner(first) : null;

    // Each key has a chain from the newest instance down, in which each was originated later than the one before.
    // Only such an instance can still win, by the rule for a router that has begun again.
    internal void Add(in LsaCopy copy)
    {
        var (key, rank, moment) = (LsaKey.Of(copy), RankOf(copy), MomentOf(copy));
        if (!_byKey.TryGetValue(key, out var next) && _byKey.Count >= Limit)
        {
            throw new TeException(
                "TooManyLsas",
                $"A database holds at most {Limit} distinct LSAs. Stream them with Get-TeLsa -All, or narrow them with -Area or -AdvertisingRouter."
            );
        }

        if (
            next is not null
            && copy.Origin is { Source: null, Line: 0, Frame: 0 }
            && next.Lsa.Origin is { Source: null, Line: 0, Frame: 0 }
            && next.Lsa.Sequence == copy.Header.Sequence
            && next.Lsa.Checksum != copy.Checksum
        )
        {
            Clash ??= next.Lsa;
        }

        Candidate? above = null;
        for (; next?.Rank > rank; (above, next) = (next, next.Next))
        {
            if (next.Moment >= moment)
            {
                return;
            }
        }

        var own =
            next?.Rank == rank ? next.SeenAgain(copy, moment)
            : next?.Moment <= moment ? next.Become(copy, rank, moment)
            : new Candidate { Next = next }.Become(copy, rank, moment);
        while (own.Next?.Moment <= own.Moment)
        {
            own.Next = own.Next.Next;
        }

        if (above is not null)
        {
            above.Next = own;
        }
        else if (own != next)
        {
            _byKey[key] = own;
        }
    }

    // RFC 2328 section 13.1, after our own rule that a bad checksum never beats a good one.
    private static long RankOf(in LsaCopy copy) =>
        (copy.HasBadChecksum ? 0 : 1L << 50)
        | (((long)copy.Header.Sequence - int.MinValue) << 17)
        | ((long)copy.Checksum << 1)
        | (copy.Header.IsWithdrawn ? 1L : 0);

    // When it was originated; for a withdrawal, when it was captured. 0 is unknown.
    private static long MomentOf(in LsaCopy copy) =>
        copy.Origin.Ticks == 0 || copy.HasBadChecksum
            ? 0
            : copy.Origin.Ticks - (copy.Header.IsWithdrawn ? 0 : copy.Header.Age * TimeSpan.TicksPerSecond);

    private static TeLsa Winner(Candidate newest)
    {
        var winner = newest;
        while (winner.Lsa.IsWithdrawn && winner.Moment != 0 && winner.Next is { } restarted)
        {
            winner = restarted;
        }

        // A router that begins again may repeat an old instance exactly. The copy to show is then the late one.
        return winner == newest ? winner.Lsa : winner.Latest;
    }

    private readonly record struct Place(uint Area, LsaKey Key) : IComparable<Place>
    {
        public int CompareTo(Place other) =>
            Area != other.Area ? Area.CompareTo(other.Area)
            : Key.Router != other.Key.Router ? Key.Router.CompareTo(other.Key.Router)
            : Key.LinkStateId != other.Key.LinkStateId ? Key.LinkStateId.CompareTo(other.Key.LinkStateId)
            : (Key.Type, Key.Link).CompareTo((other.Key.Type, other.Key.Link));
    }
}
