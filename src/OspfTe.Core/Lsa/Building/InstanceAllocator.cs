using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Hands out Link State IDs that no LSA it has seen from the same router uses, in any area.</summary>
public sealed class InstanceAllocator
{
    private readonly HashSet<(uint Router, TeFormat Format, uint Instance)> _taken = [];
    private readonly Dictionary<(uint Router, TeFormat Format), uint> _highest = [];
    private readonly Dictionary<string, uint> _bySubject = [];
    private readonly InstanceAllocator? _earlier;

    public InstanceAllocator() { }

    /// <summary>
    /// For one batch among many. A link that <paramref name="earlier"/> has numbered keeps its number and a new one gets
    /// a new number, so that LSAs built one at a time do not replace each other in a database.
    /// </summary>
    internal InstanceAllocator(InstanceAllocator earlier) => _earlier = earlier;

    /// <summary>Marks an LSA's instance as taken.</summary>
    public void Reserve(TeLsa lsa)
    {
        _earlier?.Reserve(lsa);
        _taken.Add((lsa.Header.Router, lsa.Format, lsa.Instance));
        _highest[(lsa.Header.Router, lsa.Format)] = Math.Max(lsa.Instance, Highest(lsa.Header.Router, lsa.Format));
    }

    /// <summary>Where the instance lies in a Link State ID, and its highest value.</summary>
    internal static (int Shift, uint Most) Layout(TeFormat format) =>
        format switch
        {
            TeFormat.OspfV2 => (0, 0xFF_FFFF),
            TeFormat.Draft => (8, 0xFFFF),
            _ => (0, uint.MaxValue),
        };

    /// <summary>A free Link State ID for an LSA like this one.</summary>
    internal uint Next(TeLsa like)
    {
        if (_earlier is null)
        {
            return Next(like.Header.Router, like.Format, like.Header.LinkStateId >> 24, like.Kind);
        }

        var subject = string.Join(
            " ",
            like.AdvertisingRouter,
            like.Format,
            like.Area,
            like.Kind,
            like.IsInterAs,
            like.Neighbor ?? like.RemoteAsbr,
            like.LocalId,
            like.LocalAddress,
            like.RemoteAddress,
            like.NeighborInterfaceId,
            like.Interface,
            like.LocalTeRouterId,
            string.Join(",", like.ConnectivityMatrix.Select(matrix => matrix.MatrixId))
        );
        var (shift, most) = Layout(like.Format);
        if (_earlier._bySubject.TryGetValue(subject, out var id))
        {
            return _taken.Contains((like.Header.Router, like.Format, (id >> shift) & most)) ? _earlier.Next(like) : id;
        }

        return _earlier._bySubject[subject] = _earlier.Next(like);
    }

    /// <summary>As on most routers, 0 is for the router address. Others go above the highest in use, so an LSA sorts before its pieces.</summary>
    internal uint Next(uint router, TeFormat format, uint opaqueType, TeKind kind)
    {
        var (shift, most) = Layout(format);
        var prefix = format == TeFormat.OspfV3 ? 0 : opaqueType << 24;
        if (kind == TeKind.LinkLocal || (kind == TeKind.Router && _taken.Add((router, format, 0))))
        {
            return prefix;
        }

        var instance = Highest(router, format) < most ? Highest(router, format) + 1 : 1;
        while (!_taken.Add((router, format, instance)))
        {
            instance++;
        }

        _highest[(router, format)] = Math.Max(instance, Highest(router, format));
        return instance <= most
            ? prefix | (instance << shift)
            : throw new TeException(
                "TooLarge",
                $"Router {IpText.Format(router)} has no free instance left in format {format}."
            );
    }

    private uint Highest(uint router, TeFormat format) =>
        _highest.TryGetValue((router, format), out var highest) ? highest : 0;
}
