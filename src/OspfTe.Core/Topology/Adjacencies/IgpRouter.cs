using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>
/// What one router's Router-LSAs say in one database. OSPFv3 may spread it over several, RFC 5340 A.4.3.
/// </summary>
internal sealed class IgpRouter
{
    /// <summary>The cost that keeps routes away from a link, RFC 6987 section 2.</summary>
    public const ushort MaxLinkMetric = 0xFFFF;

    // RFC 2328 A.4.2. OSPFv3 has the same flags.
    private const int BorderFlag = 0x01;
    private const int VirtualLinkFlag = 0x04;

    private readonly RouterLink[] _links;
    private readonly int _flags;

    /// <param name="lsas">In order of Link State ID.</param>
    public IgpRouter(IgpLsa[] lsas)
    {
        InBothFormats = lsas;
        Lsas = Array.Exists(lsas, lsa => lsa.IsTranslated) ? InOneFormat(lsas) : lsas;
        IsWithdrawn = true;
        IsComplete = true;
        var links = new List<RouterLink>();
        foreach (var lsa in Lsas)
        {
            if (lsa.Header.IsWithdrawn)
            {
                continue;
            }

            if (IsWithdrawn)
            {
                RefusesTransit = RouterLsaBody.RefusesTransit(lsa.Body, lsa.Format);
                _flags = lsa.Body.IsEmpty ? 0 : lsa.Body[0];
                TakesExternals = lsa.HasExternalOption;
            }

            IsWithdrawn = false;
            IsComplete &= lsa.IsComplete;
            AddLinks(lsa, links);
        }

        _links = [.. links];
        Array.Sort(_links, CompareFarEnds);
    }

    /// <summary>Those that count.</summary>
    public IgpLsa[] Lsas { get; }

    /// <summary>Also the extended LSAs of a router that sends classic ones too.</summary>
    public IgpLsa[] InBothFormats { get; }
    public uint Id => Lsas[0].Header.Router;
    public LsaOrigin Origin => Lsas[0].Origin;
    public bool IsWithdrawn { get; }

    /// <summary>False if an LSA is damaged or cut short. A link that is not listed may then still be up.</summary>
    public bool IsComplete { get; }

    /// <inheritdoc cref="RouterLsaBody.RefusesTransit"/>
    public bool RefusesTransit { get; }

    /// <summary>False in a stub area or an NSSA. Null if router output did not show it.</summary>
    public bool? TakesExternals { get; }

    public bool IsBorderRouter => (_flags & BorderFlag) != 0;

    /// <summary>Whether it ends a virtual link that runs through this area.</summary>
    public bool EndsVirtualLink => (_flags & VirtualLinkFlag) != 0;

    /// <summary>Whether it is a stub router: every link has the highest cost, to keep routes away from it.</summary>
    public bool IsDrained => _links.Length > 0 && Array.TrueForAll(_links, link => link.Metric == MaxLinkMetric);

    // The links are sorted by type, and this type is the highest.
    public bool HasVirtualLink => _links is [.., { Type: RouterLinkType.Virtual }];

    /// <summary>Its links to routers and LANs, in order of type and far end. Stub networks are left out.</summary>
    public IReadOnlyList<RouterLink> Links => _links;

    /// <summary>The positions in <see cref="Links"/> of the links of one type to one far end.</summary>
    public (int Start, int End) RangeTo(RouterLinkType type, uint id)
    {
        var start = FirstNotBelow(FarEnd(type, id));
        return (start, FirstNotBelow(FarEnd(type, id) + 1));
    }

    public ReadOnlySpan<RouterLink> LinksTo(RouterLinkType type, uint id)
    {
        var (start, end) = RangeTo(type, id);
        return _links.AsSpan(start, end - start);
    }

    // Beside classic LSAs, extended ones only add attributes to some links, RFC 8362 section 6.2.
    private static IgpLsa[] InOneFormat(IgpLsa[] lsas)
    {
        var hasClassic = Array.Exists(lsas, lsa => !lsa.IsTranslated && !lsa.Header.IsWithdrawn);
        return Array.FindAll(lsas, lsa => lsa.IsTranslated != hasClassic);
    }

    private static void AddLinks(IgpLsa lsa, List<RouterLink> links)
    {
        foreach (var link in new RouterLsaBody.LinkCursor(lsa.Body, lsa.Format))
        {
            if (link.Type is RouterLinkType.PointToPoint or RouterLinkType.Transit or RouterLinkType.Virtual)
            {
                links.Add(link);
            }
        }
    }

    private static long FarEnd(RouterLinkType type, uint id) => ((long)type << 32) | id;

    private static int CompareFarEnds(RouterLink a, RouterLink b)
    {
        var byFarEnd = FarEnd(a.Type, a.Id).CompareTo(FarEnd(b.Type, b.Id));
        if (byFarEnd != 0)
        {
            return byFarEnd;
        }

        return a.Data != b.Data ? a.Data.CompareTo(b.Data) : a.Metric.CompareTo(b.Metric);
    }

    [MethodImpl(Jit.Hot)]
    private int FirstNotBelow(long farEnd)
    {
        var low = 0;
        var high = _links.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (FarEnd(_links[middle].Type, _links[middle].Id) < farEnd)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
