using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>The record that a router advertised a TE link.</summary>
/// <param name="Lsa">The LSA that held it.</param>
/// <param name="Position">Its place in that LSA, since a draft LSA holds several links.</param>
/// <param name="Ends">Which link it is.</param>
internal readonly record struct AdvertisedLink(LsaKey Lsa, int Position, LinkEnds Ends)
{
    public static IEnumerable<AdvertisedLink> In(TeLsa lsa)
    {
        var key = LsaKey.Of(lsa);
        return LinkEnds.OfEach(lsa).Select((ends, position) => new AdvertisedLink(key, position, ends));
    }
}

/// <summary>
/// The TE links of an input, without their values. Further down the pipeline they tell a link that the user filtered
/// out from one that has no TE, and an edited copy of a real link from a link that the user made up.
/// </summary>
internal sealed class AdvertisedLinks
{
    private readonly ChunkedList<AdvertisedLink> _links = new();
    private readonly HashIndex _index = new();

    public int Count => _links.Count;

    public IEnumerable<AdvertisedLink> All =>
        Enumerable.Range(0, _links.Count).Select(i => _links[i]).Where(link => link.Ends.HasNeighbor);

    /// <summary>Notes the links of a TE LSA, in place of those of its earlier copies.</summary>
    [MethodImpl(Jit.Hot)]
    public void Note(in LsaCopy copy)
    {
        if (copy.HasBadChecksum)
        {
            return;
        }

        if (copy.Header.IsWithdrawn)
        {
            Forget(LsaKey.Of(copy));
            return;
        }

        var body = copy.Bytes.Slice(LsaHeader.Size);
        if (PlainLink.Scan(body, copy.Format) is { } ends)
        {
            Note(new AdvertisedLink(LsaKey.Of(copy), 0, ends));
        }
        else if (!HasNoLink(body, copy.Format))
        {
            Note(AdvertisedLink.In(copy.ToLsa()));
        }
    }

    [MethodImpl(Jit.Hot)]
    public void Note(IEnumerable<AdvertisedLink> links)
    {
        foreach (var link in links)
        {
            Note(link);
        }
    }

    private static bool HasNoLink(ReadOnlySpan<byte> body, TeFormat format)
    {
        var top = new TlvCursor(body);
        return format != TeFormat.Draft && top.MoveNext() && top.Type != TopLevelTlvs.Link && top.IsAtEnd;
    }

    [MethodImpl(Jit.Hot)]
    private void Note(in AdvertisedLink link)
    {
        var hash = link.Lsa.GetHashCode();
        foreach (var at in _index.Find(hash))
        {
            ref var known = ref _links[at];
            if (known.Position == link.Position && known.Lsa.Equals(link.Lsa))
            {
                known = link;
                return;
            }
        }

        _index.Add(hash, _links.Add(link));
    }

    private void Forget(in LsaKey key)
    {
        foreach (var at in _index.Find(key.GetHashCode()))
        {
            ref var known = ref _links[at];
            if (known.Lsa.Equals(key))
            {
                known = known with { Ends = default };
            }
        }
    }
}
