using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

public sealed partial class TeNetwork
{
    /// <summary>Every Prefix-SID and Adj-SID of the input, by process, area, router and kind.</summary>
    public IReadOnlyList<TeSid> Sids => field ??= WholeOspf == this ? ListSids() : WholeOspf.Sids;

    /// <summary>The links that an SR policy could take, with or without a TE LSA, and with the attributes that it would use.</summary>
    internal TeNetwork ForSegmentRouting =>
        field ??= Choice.IsForSegmentRouting
            ? this
            : Rebuilt(
                Choice with
                {
                    HasAllIgp = Choice.PickedIgpLinks is null || Choice.HasAllIgp,
                    IsForSegmentRouting = true,
                }
            );

    internal SegmentDatabase SegmentRouting => _context.Segments;

    /// <summary>The SID as users see it.</summary>
    internal TeSid SidOf(PrefixSid sid) => new(sid, _context);

    private List<TeSid> ListSids()
    {
        var links = new Dictionary<(IgpLsa, RouterLink), TeLink>();
        foreach (var version in OspfVersion.Each)
        {
            foreach (var link in Links.OrderByDescending(link => link.Adjacency == TeAdjacency.Down))
            {
                if (SegmentRouting.LinkFor(link, version) is { } extended)
                {
                    links[(extended.Lsa, extended.Listed)] = link;
                }
            }
        }

        var ofPrefixes = SegmentRouting.PrefixSids.OrderBy(sid => sid.Prefix).Select(SidOf);
        var ofLinks = SegmentRouting.Links.SelectMany(
            extended => extended.AdjacencySids,
            (extended, sid) =>
                new TeSid(
                    extended,
                    sid,
                    links.TryGetValue((extended.Lsa, extended.Listed), out var link) ? link : null,
                    _context
                )
        );
        return [.. ofPrefixes.Concat(ofLinks).OrderBy(sid => (DatabaseId.Of(sid.Lsa.Origin), sid.Lsa.Header.Router))];
    }
}
