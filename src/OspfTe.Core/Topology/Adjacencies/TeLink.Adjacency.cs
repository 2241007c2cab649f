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
    // Few links are in both OSPF versions, so the second match takes memory only for those.
    private IgpMatch _firstMatch;
    private StrongBox<IgpMatch>? _secondMatch;

    /// <summary>A link of both OSPF versions is up if it is up in either.</summary>
    public TeAdjacency Adjacency
    {
        get
        {
            if (InV2.Adjacency == TeAdjacency.Up || InV3.Adjacency == TeAdjacency.Up)
            {
                return TeAdjacency.Up;
            }

            return InV2.Adjacency == TeAdjacency.Down ? TeAdjacency.Down : InV3.Adjacency;
        }
    }

    /// <summary>The user built or planned it, and no router is known to advertise it.</summary>
    internal bool IsBuilt { get; set; }

    /// <summary>The router's own OSPFv3 Interface ID on the link, or 0.</summary>
    internal uint V3InterfaceId => InV3.HasLink && !InV3.IsGuess ? InV3.Link.Data : 0;

    /// <summary>
    /// The neighbor, or on a LAN the designated router. The Router-LSA may name a new one before the TE LSA does.
    /// </summary>
    internal uint IgpFarEnd => InV2.HasLink ? InV2.Link.Id : Ends.Neighbor;

    /// <summary>A clause that says why the link is down, in either version; or null.</summary>
    internal string? DownReason => (InV2.Adjacency == TeAdjacency.Down ? InV2 : InV3).Verdict.Explain(this);

    /// <summary>The cost in the Router-LSA, unless it may be that of a parallel link.</summary>
    internal uint? MatchedIgpMetric => InV2.CertainCost ?? InV3.CertainCost;

    /// <summary>
    /// Its adjacency in one version. Where that version cannot tell, a link that is down in the other is down.
    /// </summary>
    internal TeAdjacency AdjacencyIn(OspfVersions version)
    {
        var own = MatchIn(version).Adjacency;
        return own == TeAdjacency.Unknown && Adjacency == TeAdjacency.Down ? TeAdjacency.Down : own;
    }

    /// <summary>
    /// The cost for a route in one version. Among parallel links that cannot be told apart it may be a sibling's, and
    /// <see cref="MatchedIgpMetric"/> is then null.
    /// </summary>
    internal uint? IgpCostIn(OspfVersions version)
    {
        var match = MatchIn(version);
        return Edit?.IgpCost ?? (match.HasLink && !IsBuilt ? match.Link.Metric : IgpMetric);
    }

    private OspfVersions FirstVersion => IsIn(OspfVersions.V2) ? OspfVersions.V2 : OspfVersions.V3;
    private IgpMatch InV2 => MatchIn(OspfVersions.V2);
    private IgpMatch InV3 => MatchIn(OspfVersions.V3);

    internal IgpMatch MatchIn(OspfVersions version) =>
        version == FirstVersion ? _firstMatch : _secondMatch?.Value ?? default;

    /// <summary>Takes back the verdict, and keeps the counterpart with its cost.</summary>
    internal void SetUnknown(OspfVersions version) =>
        SetMatch(version, MatchIn(version) with { Verdict = Verdict.Unknown });

    internal void SetMatch(OspfVersions version, in IgpMatch match)
    {
        if (version == FirstVersion)
        {
            _firstMatch = match;
        }
        else
        {
            _secondMatch = new StrongBox<IgpMatch>(match);
        }
    }
}
