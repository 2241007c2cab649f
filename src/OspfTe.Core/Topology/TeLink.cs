using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>One direction of one link, joined from all the LSAs that describe it.</summary>
public sealed partial class TeLink : LinkProperties
{
    // The link's one LSA, the group of its pieces, or the values that were made for a link without TE.
    private readonly object _description;
    private readonly LinkEnds _ends;

    // A node or a LAN, and never both.
    private object? _farSide;

    /// <summary>A link that is one whole LSA.</summary>
    internal TeLink(TeNode from, TeLsa lsa, in LinkEnds ends)
    {
        From = from;
        _description = lsa;
        _ends = ends;
        Versions = OspfVersion.Of(lsa.Format);
    }

    internal TeLink(TeNode from, LinkGroup group)
    {
        From = from;
        _description = group;
        _ends = LinkEnds.Of(Source);
        Versions = group.Versions;
    }

    /// <summary>A link that is in OSPF but not in TE.</summary>
    internal TeLink(TeNode from, OspfVersions version, LsaLink values)
    {
        From = from;
        _description = values;
        _ends = LinkEnds.Of(values);
        Versions = version;
    }

    public string? Area => From.Area;

    /// <inheritdoc cref="TeLsa.Process"/>
    public string? Process => FirstLsa?.Process ?? From.Process;

    public string AdvertisingRouter => From.AdvertisingRouter;

    /// <summary>The name of the router at this end, or null.</summary>
    public string? RouterName => From.Name;

    /// <summary>The name of the router at the far end of a point-to-point link, or null.</summary>
    public string? NeighborName => To?.Name;

    /// <summary>An interface name that the user gave.</summary>
    public string? Interface => Lsa.Select(lsa => lsa.Interface).FirstOrDefault(name => name is not null);

    /// <summary>The names that a router's TE database gave the link's administrative groups.</summary>
    public TeList<string> AdminGroupName =>
        Lsa.SelectMany(lsa => lsa.Printed?.Groups ?? []).Select(group => group.Name).Distinct().ToTeList();

    /// <summary>False for a link that is in OSPF but has no TE LSA.</summary>
    public bool IsTe => FirstLsa is not null;

    /// <summary>
    /// The other direction. Null for a one-way link, and on multi-access and inter-AS links, which have none.
    /// </summary>
    public TeLink? Reverse { get; internal set; }

    /// <summary>The TE LSAs that describe it.</summary>
    public TeList<TeLsa> Lsa
    {
        get
        {
            if (OnlyLsa is { } only)
            {
                return TeList.Of(only);
            }

            return Pieces.Select(piece => piece.Lsa).Distinct().ToTeList();
        }
    }

    internal override FieldValues Values => Source.Values;
    internal override LinkBytes Sent => Source.Sent;
    internal ref readonly LinkEnds Ends => ref _ends;
    internal OspfVersions Versions { get; }
    internal TeNode From { get; }

    /// <summary>The far end of a point-to-point link within the area.</summary>
    internal TeNode? To => _farSide as TeNode;

    /// <summary>The LAN of a multi-access link. Null if it has no designated router yet.</summary>
    internal Segment? Segment => _farSide as Segment;

    /// <summary>Its position in <see cref="TeNetwork.Links"/>.</summary>
    internal int Index { get; set; }

    internal Wire Wire => From.Context.Network!.WireOf(this);

    /// <summary>The LSA of a link that is exactly one LSA, else null.</summary>
    internal TeLsa? OnlyLsa => _description as TeLsa;

    /// <summary>Null for a link that is not in TE.</summary>
    internal TeLsa? FirstLsa => OnlyLsa ?? Group?.Pieces[0].Lsa;

    /// <summary>Links that are not in TE sort last.</summary>
    internal long FirstLinkStateId => FirstLsa?.Header.LinkStateId ?? long.MaxValue;

    internal List<LinkPiece> Pieces => OnlyLsa is { } only ? [new LinkPiece(only, only.Link[0])] : Group?.Pieces ?? [];

    /// <inheritdoc cref="LinkGroup.Row"/>
    internal PlanRow? Row => OnlyLsa?.Origin.Row ?? Group?.Row;

    /// <inheritdoc cref="LinkGroup.IsAmbiguous"/>
    internal bool IsAmbiguous => Group?.IsAmbiguous == true;

    /// <summary>The addresses and identifiers leave doubt that <see cref="Reverse"/> is the same link.</summary>
    internal bool IsReverseGuessed { get; set; }

    internal bool IsInterAs => FirstLsa?.IsInterAs == true;
    internal bool IsTwoWay => Reverse is not null || Segment?.HasSeveralRouters == true;
    internal string FarEnd =>
        To is { HasMadeUpId: true } site ? site.RouterId : Neighbor ?? RemoteAsbr ?? "(no neighbor)";

    /// <summary>Whether its local address is the router's own, which an unnumbered link borrows.</summary>
    internal bool BorrowsAddress
    {
        get
        {
            if (_ends.LocalAddress == 0)
            {
                return false;
            }

            return _ends.LocalAddress == From.Id || From.RouterAddress.Contains(IpText.Format(_ends.LocalAddress));
        }
    }

    /// <summary>What tells it from a parallel link.</summary>
    internal string? LocalName => LocalAddress.FirstOrDefault() ?? (LocalId is { } id ? $"id {id}" : null);

    /// <summary>The values of its own LSAs, without a scenario and without the attributes of RFC 9492.</summary>
    internal LinkProperties AsAdvertised => Group?.Joined ?? (LinkProperties)_description;

    /// <summary>Null for a link that is one whole LSA, and for one that is not in TE.</summary>
    private LinkGroup? Group => _description as LinkGroup;

    /// <summary>What the properties are read from.</summary>
    private LinkProperties Source => _edited?.Values ?? AsAdvertised;

    public override string ToString()
    {
        // OSPFv3 names a LAN by a router ID, which alone would read as a link to that router.
        var isV3Lan = Segment is not null && Versions == OspfVersions.V3;
        var farEnd = isV3Lan ? Peer : NeighborName ?? FarEnd;
        var ends = $"{From.Label} -> {farEnd}";
        var isUnnumbered = BorrowsAddress || LocalName is null;
        var localName = isUnnumbered && HasParallel ? Address : LocalName;
        return localName is { } name ? $"{ends} ({name})" : ends;
    }

    internal void ConnectTo(TeNode neighbor) => _farSide = neighbor;

    internal void ConnectTo(Segment lan) => _farSide = lan;

    internal bool IsIn(OspfVersions version) => (Versions & version) != OspfVersions.None;

    /// <summary>Whether its input could have given the field. A plan or a TE database has only some.</summary>
    internal bool CanState(TeField field) =>
        FirstLsa?.Origin.StandIn?.CanState(field) != false && FirstLsa?.Printed?.HiddenFields.Contains(field) != true;

    internal override object? Read(TeField field)
    {
        if (field == TeField.IgpMetric && Edit?.IgpCost is { } cost)
        {
            return cost;
        }

        var own = Source.Read(field);
        if (field != TeField.IgpMetric || (IsBuilt && own is not null))
        {
            return own;
        }

        return MatchedIgpMetric ?? own;
    }
}
