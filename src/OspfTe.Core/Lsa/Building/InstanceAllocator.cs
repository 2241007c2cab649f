using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Hands out Link State IDs that no LSA it has seen from the same router uses, in any area.</summary>
public sealed class InstanceAllocator
{
    private readonly HashSet<(uint Router, TeFormat Format, uint Instance)> _taken = [];
    private readonly Dictionary<(uint Router, TeFormat Format), uint> _highest = [];
    private readonly Dictionary<string, List<uint>> _bySubject = [];
    private readonly InstanceAllocator? _earlier;

    public InstanceAllocator() { }

    /// <summary>
    /// For one batch among many. A link that <paramref name="earlier"/> has numbered keeps its number and a new one
    /// gets a new number, so that LSAs built one at a time do not replace each other in a database.
    /// </summary>
    internal InstanceAllocator(InstanceAllocator earlier) => _earlier = earlier;

    /// <summary>Marks an LSA's instance as taken.</summary>
    public void Reserve(TeLsa lsa)
    {
        _earlier?.Reserve(lsa);
        _taken.Add((lsa.Header.Router, lsa.Format, lsa.Instance));
        _highest[(lsa.Header.Router, lsa.Format)] = Math.Max(lsa.Instance, Highest(lsa.Header.Router, lsa.Format));
    }

    /// <summary>A free Link State ID for an LSA like this one.</summary>
    internal uint Next(TeLsa like)
    {
        if (_earlier is null)
        {
            return Next(like.Header.Router, like.Format, like.Header.LinkStateId >> 24, like.Kind);
        }

        // Links of one batch that look alike are parallel links. Each takes the first of their numbers that is free.
        var layout = InstanceLayout.Of(like.Format);
        var ids = _earlier.IdsOfSubject(like);
        var free = ids.FindIndex(id => !_taken.Contains((like.Header.Router, like.Format, layout.InstanceIn(id))));
        if (free >= 0)
        {
            return ids[free];
        }

        var next = _earlier.Next(like);
        ids.Add(next);
        return next;
    }

    /// <summary>
    /// As on most routers, 0 is for the router address. Others go above the highest in use, so that an LSA sorts before
    /// its pieces.
    /// </summary>
    internal uint Next(uint router, TeFormat format, uint opaqueType, TeKind kind)
    {
        var prefix = format == TeFormat.OspfV3 ? 0 : opaqueType << 24;
        if (kind == TeKind.LinkLocal || (kind == TeKind.Router && _taken.Add((router, format, 0))))
        {
            return prefix;
        }

        // Once the highest instance is in use, the search begins again at 1 to fill the gaps.
        var layout = InstanceLayout.Of(format);
        var highest = Highest(router, format);
        var instance = highest < layout.Highest ? highest + 1 : 1;
        while (!_taken.Add((router, format, instance)))
        {
            instance++;
        }

        _highest[(router, format)] = Math.Max(instance, highest);
        if (instance > layout.Highest)
        {
            throw new TeException(
                "TooLarge",
                $"Router {IpText.Format(router)} has no free instance left in format {format}."
            );
        }

        return prefix | layout.Place(instance);
    }

    /// <summary>Text that is equal for two LSAs that describe the same link or node.</summary>
    private static string SubjectOf(TeLsa lsa) =>
        string.Join(
            " ",
            lsa.AdvertisingRouter,
            lsa.Format,
            lsa.Area,
            lsa.Kind,
            lsa.IsInterAs,
            lsa.Neighbor ?? lsa.RemoteAsbr,
            lsa.LocalId,
            lsa.LocalAddress,
            lsa.RemoteAddress,
            lsa.NeighborInterfaceId,
            lsa.Interface,
            lsa.LocalTeRouterId,
            string.Join(",", lsa.ConnectivityMatrix.Select(matrix => matrix.MatrixId))
        );

    private List<uint> IdsOfSubject(TeLsa lsa)
    {
        var subject = SubjectOf(lsa);
        if (!_bySubject.TryGetValue(subject, out var ids))
        {
            ids = [];
            _bySubject[subject] = ids;
        }

        return ids;
    }

    private uint Highest(uint router, TeFormat format) =>
        _highest.TryGetValue((router, format), out var highest) ? highest : 0;
}
