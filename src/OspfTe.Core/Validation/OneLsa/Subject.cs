using OspfTe.Lsa;
using OspfTe.Splitting;
using OspfTe.Wire;

namespace OspfTe.Validation;

/// <summary>
/// One LSA, decoded for the rules to look through. Nothing that is decoded here stays on the LSA, so testing a large
/// database does not make it grow.
/// </summary>
internal sealed class Subject
{
    private const int UsualTlvCount = 16;

    public Subject(TeLsa lsa, PacketBudget? budget)
    {
        var (content, tree) = LsaContent.Decode(new WireReader(lsa.Bytes, LsaHeader.Size), lsa.Format);
        Lsa = lsa;
        Budget = budget;
        Content = content;
        Top = tree;
        Collect(tree);
        Links = PairLinks();
    }

    public TeLsa Lsa { get; }
    public LsaContent Content { get; }
    public PacketBudget? Budget { get; }

    /// <summary>The top-level TLVs.</summary>
    public TeList<Tlv> Top { get; }

    /// <summary>The TLVs at every depth, in the order of their offsets.</summary>
    public List<Tlv> All { get; } = new(UsualTlvCount);

    /// <summary>Those of <see cref="All"/> that are unknown, malformed or ignored, or have reserved bits set.</summary>
    public List<Tlv> Unusual { get; } = [];

    /// <summary>Those of <see cref="All"/> that hold a structure, each decoded once for all the rules.</summary>
    public List<(Tlv Tlv, object Value)> Structures { get; } = [];

    public LinkTlv[] Links { get; }

    public bool IsV2 => Lsa.Format == TeFormat.OspfV2;
    public bool IsV3 => Lsa.Format == TeFormat.OspfV3;
    public bool IsDraft => Lsa.Format == TeFormat.Draft;

    /// <summary>
    /// Whether the input would show the field if the router had sent it. Router text with a line that was not
    /// understood may not, and a plan or a TE database has only some fields.
    /// </summary>
    public bool WouldShow(TeField field)
    {
        var hasUnreadLine = Lsa.Printed?.Omissions.Any(omission => omission.SubTlvType is null) == true;
        return !hasUnreadLine && Lsa.Origin.StandIn?.CanState(field) != false;
    }

    private void Collect(TeList<Tlv> tlvs)
    {
        foreach (var tlv in tlvs.AsSpan())
        {
            All.Add(tlv);
            if (!tlv.IsUsed || tlv.HasReservedBits)
            {
                Unusual.Add(tlv);
            }

            if (tlv.DecodeStructure() is { } structure)
            {
                Structures.Add((tlv, structure));
            }

            Collect(tlv.SubTlv);
        }
    }

    // The content has one link for each usable Link TLV or neighbor entry, in the same order.
    private LinkTlv[] PairLinks()
    {
        var links = new LinkTlv[Content.Links.Count];
        var next = 0;
        var holders = IsDraft ? NeighborEntries() : Top;
        foreach (var holder in holders.AsSpan())
        {
            if (holder.IsUsed && (IsDraft || holder.Type == TopLevelTlvs.Link))
            {
                links[next] = new LinkTlv(holder, Content.Links[next]);
                next++;
            }
        }

        return links;
    }

    private TeList<Tlv> NeighborEntries() =>
        Top.Where(tvlv => tvlv.Type == DraftTvlvs.Neighbor && tvlv.IsUsed).SelectMany(tvlv => tvlv.SubTlv).ToTeList();
}
