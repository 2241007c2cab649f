namespace OspfTe.Topology;

/// <summary>What the Router-LSAs and Network-LSAs say of a link.</summary>
public enum TeAdjacency
{
    /// <summary>They are not in the input, or they say nothing of this kind of link.</summary>
    Unknown,

    /// <summary>Both ends have the OSPF adjacency.</summary>
    Up,

    /// <summary>They contradict the link.</summary>
    Down,
}

public sealed partial class TeLink
{
    private IgpMatch _inV2;
    private IgpMatch _inV3;

    /// <summary>A link of both OSPF versions is up if it is up in either.</summary>
    public TeAdjacency Adjacency
    {
        get
        {
            if (_inV2.Adjacency == TeAdjacency.Up || _inV3.Adjacency == TeAdjacency.Up)
            {
                return TeAdjacency.Up;
            }

            return _inV2.Adjacency == TeAdjacency.Down ? TeAdjacency.Down : _inV3.Adjacency;
        }
    }

    /// <summary>The user built or planned it, and no router is known to advertise it.</summary>
    internal bool IsBuilt { get; set; }

    /// <summary>No address or identifier showed which link of the Router-LSA this is.</summary>
    internal bool IsIgpMatchGuessed => _inV2.IsGuess || _inV3.IsGuess;

    /// <summary>The router's own OSPFv3 Interface ID on the link, or 0.</summary>
    internal uint V3InterfaceId => _inV3.HasLink && !_inV3.IsGuess ? _inV3.Link.Data : 0;

    /// <summary>
    /// The neighbor, or on a LAN the designated router. The Router-LSA may name a new one before the TE LSA does.
    /// </summary>
    internal uint IgpFarEnd => _inV2.HasLink ? _inV2.Link.Id : Ends.Neighbor;

    /// <summary>A clause that says why the link is down, in either version; or null.</summary>
    internal string? DownReason => (_inV2.Adjacency == TeAdjacency.Down ? _inV2 : _inV3).Verdict.Explain(this);

    /// <summary>The cost in the Router-LSA, unless it may be that of a parallel link.</summary>
    internal uint? MatchedIgpMetric => _inV2.CertainCost ?? _inV3.CertainCost;

    /// <summary>
    /// Its adjacency in one version. Where that version cannot tell, a link that is down in the other is down.
    /// </summary>
    internal TeAdjacency AdjacencyIn(OspfVersions version)
    {
        var own = MatchIn(version).Adjacency;
        return own == TeAdjacency.Unknown && Adjacency == TeAdjacency.Down ? TeAdjacency.Down : own;
    }

    /// <summary>
    /// The cost for a route in one version. Among parallel links that cannot be told apart it may be a sibling's, so
    /// check <see cref="IsIgpMatchGuessed"/>.
    /// </summary>
    internal uint? IgpCostIn(OspfVersions version)
    {
        var match = MatchIn(version);
        return match.HasLink && !IsBuilt ? match.Link.Metric : IgpMetric;
    }

    internal IgpMatch MatchIn(OspfVersions version) => version == OspfVersions.V3 ? _inV3 : _inV2;

    internal void SetMatch(OspfVersions version, in IgpMatch match)
    {
        if (version == OspfVersions.V3)
        {
            _inV3 = match;
        }
        else
        {
            _inV2 = match;
        }
    }
}
