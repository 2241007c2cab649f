using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// Divides the pairs of a matrix among sub-matrices, RFC 7580 section 5.2. A matrix allows the union of its pairs, so
/// the pairs may go anywhere. A pair that is too long is cut like a table: every chunk of its first list is paired with
/// every chunk of its second, which connects the same ports.
/// </summary>
internal static class MatrixDivider
{
    // A pair is two link sets, each with a header of 4 octets.
    private const int PairHeaders = 8;

    /// <summary>The pairs of each sub-matrix, or null if some pair cannot be made to fit.</summary>
    /// <param name="pairs">The pairs of the matrix.</param>
    /// <param name="room">The octets that the pairs of one sub-matrix may take.</param>
    /// <param name="limits">The pairs that one of these concerns share a sub-matrix if they can.</param>
    public static List<List<Connection>>? Divide(
        IEnumerable<Connection> pairs,
        int room,
        IEnumerable<PortRestriction> limits
    )
    {
        var fitting = new List<List<Connection>>();
        foreach (var cluster in Cluster(pairs, room, limits))
        {
            if (SizeOf(cluster) <= room)
            {
                fitting.Add(cluster);
                continue;
            }

            // Pairs are clustered only where they fit together, so this is a single pair.
            if (Cut(cluster[0], room) is not { } chunks)
            {
                return null;
            }

            fitting.AddRange(chunks.Select(pair => new List<Connection> { pair }));
        }

        return Pack(fitting, room);
    }

    /// <summary>
    /// Appends pairs to others, and puts together again a pair that was cut where the two lists meet.
    /// </summary>
    public static List<Connection> Mend(List<Connection> before, List<Connection> after)
    {
        List<Connection> mended = [.. before, .. after.Take(1)];
        while (after.Count > 0 && mended is [.., var previous, var last] && Joined(previous, last) is { } joined)
        {
            mended.RemoveAt(mended.Count - 1);
            mended[mended.Count - 1] = joined;
        }

        mended.AddRange(after.Skip(1));
        return mended;
    }

    private static int SizeOf(List<Connection> pairs) => pairs.Sum(pair => pair.Size);

    private static List<List<Connection>> Cluster(
        IEnumerable<Connection> pairs,
        int room,
        IEnumerable<PortRestriction> limits
    )
    {
        var clusters = pairs.Select(pair => new List<Connection> { pair }).ToList();
        foreach (var limit in limits)
        {
            var concerned = clusters.FindAll(cluster => cluster.Exists(limit.Concerns));
            if (concerned.Count > 1 && concerned.Sum(SizeOf) <= room)
            {
                var absorbed = concerned.Skip(1).ToList();
                concerned[0].AddRange(absorbed.SelectMany(cluster => cluster));
                clusters = [.. clusters.Except(absorbed)];
            }
        }

        return clusters;
    }

    private static List<List<Connection>> Pack(List<List<Connection>> clusters, int room)
    {
        var subMatrices = new List<List<Connection>>();
        var left = 0;
        foreach (var cluster in clusters)
        {
            var size = SizeOf(cluster);
            if (size > left)
            {
                subMatrices.Add([]);
                left = room;
            }

            subMatrices[subMatrices.Count - 1].AddRange(cluster);
            left -= size;
        }

        return subMatrices;
    }

    /// <summary>
    /// Cuts both lists into the chunks that give the fewest pairs. Null if no chunks are small enough.
    /// </summary>
    private static IEnumerable<Connection>? Cut(Connection pair, int room)
    {
        (int OfA, int OfB)? best = null;
        var fewestPairs = long.MaxValue;
        for (var ofA = SmallestChunk(pair.A); ofA <= pair.A.Ports.Length; ofA++)
        {
            var roomForB = room - PairHeaders - (ofA * pair.A.PortSize);
            var ofB = Math.Min(pair.B.Ports.Length, roomForB / pair.B.PortSize);
            if (ofB < SmallestChunk(pair.B))
            {
                break;
            }

            var pairs = (long)CountChunks(pair.A, ofA) * CountChunks(pair.B, ofB);
            if (pairs < fewestPairs)
            {
                fewestPairs = pairs;
                best = (ofA, ofB);
            }
        }

        if (best is not { } sizes)
        {
            return null;
        }

        return from a in Chunks(pair.A, sizes.OfA)
            from b in Chunks(pair.B, sizes.OfB)
            select new Connection(a, b);
    }

    // A range is its two ends, which cannot be parted.
    private static int SmallestChunk(LinkSet set) => set.IsRange ? 2 : 1;

    private static int CountChunks(LinkSet set, int size) => (set.Ports.Length + size - 1) / size;

    private static IEnumerable<LinkSet> Chunks(LinkSet set, int size)
    {
        for (var start = 0; start < set.Ports.Length; start += size)
        {
            var ports = set.Ports.AsSpan(start, Math.Min(size, set.Ports.Length - start)).ToArray();
            yield return set with
            {
                Ports = ports,
            };
        }
    }

    private static Connection? Joined(Connection first, Connection second)
    {
        if (AreSame(first.A, second.A) && Concatenated(first.B, second.B) is { } b)
        {
            return new Connection(first.A, b);
        }

        if (AreSame(first.B, second.B) && Concatenated(first.A, second.A) is { } a)
        {
            return new Connection(a, first.B);
        }

        return null;
    }

    private static bool AreSame(LinkSet x, LinkSet y) =>
        x.Direction == y.Direction && x.IsRange == y.IsRange && x.Ports.SequenceEqual(y.Ports);

    private static LinkSet? Concatenated(LinkSet x, LinkSet y)
    {
        if (x.IsRange || y.IsRange || x.Ports[0].Format != y.Ports[0].Format)
        {
            return null;
        }

        return x with
        {
            Ports = [.. x.Ports, .. y.Ports],
        };
    }
}
