using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>The fields of a <see cref="RouterLink"/>.</summary>
internal enum RouterLinkPart
{
    Type,
    Id,
    Data,
    Metric,
    NeighborInterfaceId,
}

/// <summary>The body of a Router-LSA or a Network-LSA, as far as it has been read.</summary>
internal sealed class PrintedIgp
{
    private const int PartCount = (int)RouterLinkPart.NeighborInterfaceId + 1;

    private readonly List<uint?[]> _links = [];

    public uint Flags { get; set; }

    /// <summary>How many links the Router-LSA says that it has.</summary>
    public uint? LinkCount { get; set; }

    /// <summary>
    /// How many metrics for other topologies the links have. They count in the length, and are not kept.
    /// </summary>
    public int ExtraMetrics { get; set; }

    public uint? Mask { get; set; }

    public List<uint> AttachedRouters { get; } = [];

    public bool IsEmpty => LinkCount is null && Mask is null && _links.Count == 0 && AttachedRouters.Count == 0;

    public void BeginLink() => _links.Add(new uint?[PartCount]);

    /// <summary>A part that comes twice is the next link's, whose first line was lost.</summary>
    public void Set(RouterLinkPart part, uint value)
    {
        if (_links.Count == 0 || _links[_links.Count - 1][(int)part] is not null)
        {
            BeginLink();
        }

        _links[_links.Count - 1][(int)part] = value;
    }

    /// <summary>The links of which every part was printed.</summary>
    public List<RouterLink> WholeLinks(TeFormat format)
    {
        var whole = new List<RouterLink>(_links.Count);
        foreach (var parts in _links)
        {
            if (
                parts is [{ } type, { } id, { } data, { } metric, var neighborInterfaceId]
                && (neighborInterfaceId is not null || format != TeFormat.OspfV3)
            )
            {
                whole.Add(new RouterLink((RouterLinkType)type, id, data, (ushort)metric, neighborInterfaceId ?? 0));
            }
        }

        return whole;
    }
}
