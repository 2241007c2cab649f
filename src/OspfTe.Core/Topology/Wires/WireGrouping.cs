namespace OspfTe.Topology;

/// <summary>
/// The fourth stage: groups links into wires. The two directions of a link are one wire, and so are the links to one
/// LAN. <see cref="SameWire"/> then finds the wires that several databases advertise.
/// </summary>
internal sealed class WireGrouping
{
    private readonly IReadOnlyList<TeLink> _links;

    // Each set of the links' positions is a wire, and is known by the wire's first link.
    private readonly DisjointSets _sets;
    private readonly Wire[] _wireOf;

    public WireGrouping(IReadOnlyList<TeLink> links, IReadOnlyList<TeNode> nodes)
    {
        _links = links;
        _sets = new DisjointSets(links.Count);
        _wireOf = new Wire[links.Count];
        JoinDirections();
        var repeats = SameWire.Find(nodes, link => _sets.Find(link.Index));
        JoinCertain(repeats);
        Wires = MakeWires();
        MarkUncertain(repeats);
    }

    /// <summary>In the order of their first links.</summary>
    public IReadOnlyList<Wire> Wires { get; }

    public Wire WireOf(TeLink link) => _wireOf[link.Index];

    private void JoinDirections()
    {
        foreach (var link in _links)
        {
            if ((link.Reverse ?? link.Segment?.Members[0]) is { } other)
            {
                Join(link, other);
            }
        }
    }

    private void JoinCertain(List<WireTwins> repeats)
    {
        foreach (var twins in repeats.Where(twins => twins.IsCertain))
        {
            Join(twins.A, twins.B);
        }
    }

    // Wires that may be one stay apart, but are never called disjoint.
    private void MarkUncertain(List<WireTwins> repeats)
    {
        foreach (var twins in repeats.Where(twins => WireOf(twins.A) != WireOf(twins.B)))
        {
            WireOf(twins.A).MayBeSameAs(WireOf(twins.B));
            WireOf(twins.B).MayBeSameAs(WireOf(twins.A));
        }
    }

    private void Join(TeLink a, TeLink b) => _sets.Join(a.Index, b.Index);

    private List<Wire> MakeWires()
    {
        var sizes = new int[_links.Count];
        for (var link = 0; link < _links.Count; link++)
        {
            sizes[_sets.Find(link)]++;
        }

        var wires = new List<Wire>();
        var members = new TeLink[_links.Count][];
        var filled = new int[_links.Count];
        for (var link = 0; link < _links.Count; link++)
        {
            var root = _sets.Find(link);
            if (root == link)
            {
                members[root] = new TeLink[sizes[root]];
                _wireOf[root] = new Wire(wires.Count, members[root]);
                wires.Add(_wireOf[root]);
            }

            members[root][filled[root]] = _links[link];
            filled[root]++;
            _wireOf[link] = _wireOf[root];
        }

        return wires;
    }
}
