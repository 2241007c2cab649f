using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>Divides the pairs of a matrix among sub-matrices, RFC 7580 section 5.2.</summary>
internal static class MatrixDivider
{
    /// <summary>The pairs of each sub-matrix; null if some pair cannot fit in <paramref name="room"/> octets.</summary>
    /// <param name="pairs">The pairs of the matrix.</param>
    /// <param name="room">The octets that the pairs of one sub-matrix may take.</param>
    /// <param name="together">Each picks out pairs that should share a sub-matrix if they can.</param>
    public static List<List<Connection>>? Divide(
        IEnumerable<Connection> pairs,
        int room,
        IEnumerable<Predicate<Connection>> together
    )
    {
        var clusters = pairs.Select(pair => new List<Connection> { pair }).ToList();
        foreach (var belongs in together)
        {
            var touched = clusters.FindAll(cluster => cluster.Exists(belongs));
            if (touched.Count > 1 && touched.Sum(Size) <= room)
            {
                touched[0].AddRange(touched.Skip(1).SelectMany(cluster => cluster));
                clusters = [.. clusters.Except(touched.Skip(1))];
            }
        }

        var (pieces, left) = (new List<List<Connection>>(), 0);
        foreach (var cluster in clusters)
        {
            if ((Size(cluster) <= room ? [cluster] : Cut(cluster[0], room)) is not { } parts)
            {
                return null;
            }

            foreach (var part in parts)
            {
                if (Size(part) > left)
                {
                    pieces.Add([]);
                    left = room;
                }

                pieces[pieces.Count - 1].AddRange(part);
                left -= Size(part);
            }
        }

        return pieces;
    }

    /// <summary>Puts together again the lists that <see cref="Divide"/> cut: first along rows, then the rows.</summary>
    public static List<Connection> Mend(List<Connection> before, IEnumerable<Connection> after)
    {
        var next = after.ToList();
        before = [.. before];
        foreach (var pair in next.Take(1))
        {
            before.Add(pair);
            while (before.Count > 1 && Joined(before[before.Count - 2], before[before.Count - 1]) is { } joined)
            {
                before.RemoveAt(before.Count - 1);
                before[before.Count - 1] = joined;
            }
        }

        return [.. before, .. next.Skip(1)];
    }

    private static Connection? Joined(Connection x, Connection y) =>
        AreSame(x.A, y.A) && Concat(x.B, y.B) is { } b ? new Connection(x.A, b)
        : AreSame(x.B, y.B) && Concat(x.A, y.A) is { } a ? new Connection(a, x.B)
        : null;

    private static bool AreSame(LinkSet x, LinkSet y) =>
        x.Direction == y.Direction && x.IsRange == y.IsRange && x.Ports.SequenceEqual(y.Ports);

    private static LinkSet? Concat(LinkSet x, LinkSet y) =>
        !x.IsRange && !y.IsRange && x.Ports[0].Format == y.Ports[0].Format
            ? x with
            {
                Ports = [.. x.Ports, .. y.Ports],
            }
            : null;

    private static int Size(List<Connection> pairs) => pairs.Sum(pair => pair.Size);

    // Cuts both lists into the chunks that give the fewest pairs.
    private static List<List<Connection>>? Cut(Connection pair, int room)
    {
        var (a, b) = (pair.A, pair.B);
        var best = Enumerable
            .Range(Least(a), a.Ports.Length - Least(a) + 1)
            .Select(ofA => (A: ofA, B: Math.Min(b.Ports.Length, (room - 8 - (ofA * a.PortSize)) / b.PortSize)))
            .Where(chunk => chunk.B >= Least(b))
            .OrderBy(chunk => (long)Count(a, chunk.A) * Count(b, chunk.B))
            .FirstOrDefault();
        return best.A == 0
            ? null
            :
            [
                .. Chunks(a, best.A)
                    .SelectMany(_ => Chunks(b, best.B), (from, to) => new List<Connection> { new(from, to) }),
            ];

        static int Least(LinkSet set) => set.IsRange ? 2 : 1;
        static int Count(LinkSet set, int size) => (set.Ports.Length + size - 1) / size;
        static IEnumerable<LinkSet> Chunks(LinkSet set, int size) =>
            Enumerable
                .Range(0, Count(set, size))
                .Select(i =>
                    set with
                    {
                        Ports = set.Ports.AsSpan(i * size, Math.Min(size, set.Ports.Length - (i * size))).ToArray(),
                    }
                );
    }
}
