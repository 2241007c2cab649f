using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Reads the Prefix-SIDs of LSAs, and marks those that routers ignore.</summary>
internal sealed class PrefixSidReader(Func<SrRouterKey, SrRouter?> routerOf)
{
    /// <summary>Each range of a mapping server can stand for 65,535.</summary>
    public const int MostFromRanges = 1_000_000;

    private readonly HashSet<(SrRouterKey, uint? Area, IpPrefix)> _seen = [];
    private int _fromRanges;

    public List<PrefixSid> Sids { get; } = [];

    /// <summary>Whether some prefixes of ranges were left out.</summary>
    public bool IsPastLimit { get; private set; }

    /// <summary>Give the LSAs in rising order of their IDs. Only a router's first TLV for a prefix counts, RFC 7684 section 2.1.</summary>
    public void Read(IgpLsa lsa, TeList<Tlv> tlvs)
    {
        foreach (var tlv in tlvs)
        {
            if ((tlv.Decoded as PrefixTlv ?? (tlv.Decoded as ExtendedEntry)?.Prefix) is not { } head)
            {
                continue;
            }

            var prefix = lsa.Origin.Process?.IsV3ForIPv4 == true ? head.Prefix.AsV4() : head.Prefix;
            if (head.RangeSize is null && !_seen.Add((SrRouterKey.Of(lsa), lsa.Origin.Area, prefix)))
            {
                continue;
            }

            var sids = tlv.SubTlv.Holding<PrefixSidTlv>().ToList();
            var rivals = sids.ToLookup(sid => (sid.Topology, sid.Algorithm));
            foreach (var sid in sids)
            {
                Add(
                    new PrefixSid(lsa, prefix, head, sid)
                    {
                        Fault = FaultOf(sid, rivals[(sid.Topology, sid.Algorithm)].Count(), lsa),
                    }
                );
            }
        }
    }

    private void Add(PrefixSid first)
    {
        if (first.Head.RangeSize is not { } size)
        {
            Sids.Add(first);
            return;
        }

        IpPrefix? prefix = first.Prefix;
        for (var i = 0u; i < size && prefix is not null && !IsPastLimit; i++)
        {
            var sid = first.Tlv.Sid with { Value = unchecked(first.Tlv.Sid.Value + i) };
            Sids.Add(first with { Prefix = prefix.Value, Tlv = first.Tlv with { Sid = sid } });
            prefix = prefix.Value.Next();
            _fromRanges++;
            IsPastLimit = _fromRanges > MostFromRanges;
        }
    }

    // Without the router's Router Information LSA, the input does not show which algorithms it runs.
    private string? FaultOf(PrefixSidTlv sid, int forSameAlgorithm, IgpLsa lsa)
    {
        if (!sid.HasValidFlags)
        {
            return "has V and L flags that do not agree with each other or with its length";
        }

        if (routerOf(SrRouterKey.Of(lsa)) is { } router && Array.IndexOf(router.Algorithms, sid.Algorithm) < 0)
        {
            return $"is for algorithm {sid.Algorithm}, which its router does not list";
        }

        return forSameAlgorithm > 1 ? "is one of several that its router sends for that prefix and algorithm" : null;
    }
}
