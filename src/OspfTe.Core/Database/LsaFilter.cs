using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>Picks LSAs, links and nodes by area, router, neighbour and kind. A router may be named by its TE router address.</summary>
internal sealed class LsaFilter(
    IEnumerable<string> routers,
    IEnumerable<string> neighbors,
    IEnumerable<uint> areas,
    TeKind[] kinds
)
{
    private readonly HashSet<string> _routers = [.. routers.Select(Normalize)],
        _neighbors = [.. neighbors.Select(Normalize)];
    private readonly HashSet<uint> _areas = [.. areas];
    private readonly HashSet<uint> _sawRouters = [];
    private readonly HashSet<(string Address, uint Router)> _aliases = [];
    private bool _sawTimeless;
    private long? _earliest;
    private HashSet<uint>? _routerIds;
    private HashSet<string>? _neighborIds;

    public bool NamesRouters => _routers.Count + _neighbors.Count > 0;

    /// <summary>Copies captured later are left out. Copies without a time always count.</summary>
    public DateTime? AsOf { get; init; }

    /// <summary>What a user should know of how <see cref="AsOf"/> fared.</summary>
    public string? TimeWarning =>
        AsOf is not { } moment ? null
        : _sawTimeless ? "Some LSAs have no capture time, as text and hex give none. -AsOf counts them as always there."
        : _earliest > moment.Ticks
            ? $"-AsOf is {Units.Time(moment)}, before the first LSA at {Units.Time(new DateTime(_earliest.Value))}. A time without a zone is local; add Z for UTC."
        : null;

    private HashSet<uint> RouterIds =>
        _routerIds ??= [
            .. Resolve(_routers).Select(name => IpText.TryParseV4(name, out var id) ? id : (uint?)null).OfType<uint>(),
        ];

    /// <summary>Notes which router has which address. Call it for every LSA before asking anything.</summary>
    public void Learn(in LsaCopy copy)
    {
        if (!copy.IsTe)
        {
            return;
        }

        var isNews = _sawRouters.Add(copy.Header.Router);
        if (
            (copy.Format == TeFormat.Draft || copy.Bytes.Slice(LsaHeader.Size) is not [0, TopLevelTlvs.Link, ..])
            && copy.ToLsa().RouterAddress is { } address
            && (_routers.Contains(address) || _neighbors.Contains(address))
        )
        {
            isNews |= _aliases.Add((address, copy.Header.Router));
        }

        (_routerIds, _neighborIds) = isNews ? (null, null) : (_routerIds, _neighborIds);
    }

    public bool IsInTime(in LsaCopy copy)
    {
        (_sawTimeless, _earliest) = (
            _sawTimeless || copy.Origin.Ticks == 0,
            Math.Min(_earliest ?? long.MaxValue, copy.Origin.Ticks)
        );
        return !(copy.Origin.Ticks > AsOf?.Ticks);
    }

    /// <summary>The tests that hold for every instance of an LSA alike, and so may come before the database.</summary>
    public bool Admits(uint area, uint router) =>
        (_areas.Count == 0 || _areas.Contains(area)) && (_routers.Count == 0 || RouterIds.Contains(router));

    /// <summary>The tests on content, which must come after it: a link may change its neighbour.</summary>
    public bool Matches(TeLsa lsa) =>
        (kinds.Length == 0 || kinds.Contains(lsa.Kind)) && (_neighbors.Count == 0 || lsa.Link.Any(Matches));

    public bool Matches(LinkProperties link) =>
        _neighbors.Count == 0
        || (_neighborIds ??= [.. Resolve(_neighbors)]).Contains(link.Neighbor ?? link.RemoteAsbr ?? "");

    private static string Normalize(string name) => IpText.Normalize(ValueReader.Text(name));

    // A router ID wins over another router's address.
    private IEnumerable<string> Resolve(HashSet<string> names) =>
        names.Concat(
            _aliases
                .Where(alias =>
                    names.Contains(alias.Address)
                    && !(IpText.TryParseV4(alias.Address, out var id) && _sawRouters.Contains(id))
                )
                .Select(alias => IpText.Format(alias.Router))
        );
}
