using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>One router's TE LSAs and links as a timeline goes on.</summary>
internal sealed class RouterTrack(RouterKey key, PassingNetwork network, ChangeLog log, Action<TeLink>? onUnknownLink)
{
    private readonly TrackedLsas _lsas = new();
    private readonly MatrixTrack _matrices = new(log);
    private readonly Dictionary<LinkBundle, List<LinkTrack>> _links = [];
    private readonly HashSet<LinkBundle> _touched = [];
    private readonly HashSet<LsaKey> _everSeen = [];
    private List<TeNode> _nodes = [];
    private bool _hasNewLsa;

    public void Put(LsaKey lsaKey, TeLsa lsa)
    {
        var isFirstSighting = _everSeen.Add(lsaKey);
        if (isFirstSighting && lsa.IsWithdrawn)
        {
            PresumeLinksOf(lsa);
        }

        var old = _lsas.Find(lsaKey);
        var isRefresh = !lsa.IsWithdrawn && old is not null && old.Body.SequenceEqual(lsa.Body);
        _lsas.Put(lsaKey, lsa);
        if (isRefresh)
        {
            return;
        }

        _hasNewLsa = true;
        TouchLinksOf(old);
        TouchLinksOf(lsa);
    }

    public void Touch(LinkBundle bundle) => _touched.Add(bundle);

    /// <summary>Reports what has changed since the last step.</summary>
    public void Advance()
    {
        if (_touched.Remove(LinkBundle.All) || _lsas.HasRestrictedMatrices)
        {
            _touched.UnionWith(_links.Keys.Concat(_lsas.Bundles).Concat(network.IgpBundles(key)));
        }

        if (_touched.Count == 0 && !_hasNewLsa)
        {
            return;
        }

        var before = _nodes;
        var reported = log.Count;
        var nodes = network.Build(key, _lsas.Describing(_touched), _touched);
        CompareNodes([.. nodes.Where(node => node.Lsa.Count > 0)]);
        CompareLinks([.. nodes.SelectMany(node => node.Links).Where(link => _touched.Contains(BundleOf(link)))]);
        _matrices.Advance(before, _nodes, log.Since(reported));
        _touched.Clear();
        _hasNewLsa = false;
    }

    private static LinkBundle BundleOf(TeLink link) => LinkBundle.Of(link.Ends);

    private void TouchLinksOf(TeLsa? lsa)
    {
        // Fragment 0 of the draft format decides whether the other fragments count.
        if (lsa?.Fragment == 0)
        {
            Touch(LinkBundle.All);
        }

        if (lsa is not null)
        {
            _touched.UnionWith(TrackedLsas.BundlesOf(lsa));
        }
    }

    // A capture may begin after an LSA was last sent. Its flush still shows which link there was.
    private void PresumeLinksOf(TeLsa flush)
    {
        var nodes = network.Build(key, [flush], new HashSet<LinkBundle>());
        foreach (var link in nodes.SelectMany(node => node.Links))
        {
            var known = TracksOf(BundleOf(link));
            if (!known.Exists(track => track.Link.Ends.IsSameInterface(link.Ends)))
            {
                known.Add(LinkTrack.Presume(link, log));
            }
        }
    }

    private List<LinkTrack> TracksOf(LinkBundle bundle)
    {
        if (!_links.TryGetValue(bundle, out var tracks))
        {
            tracks = [];
            _links[bundle] = tracks;
        }

        return tracks;
    }

    private void CompareNodes(List<TeNode> nodes)
    {
        var changes = new List<TeChange>();
        foreach (var id in _nodes.Concat(nodes).Select(node => node.Id).Distinct())
        {
            var before = _nodes.Find(node => node.Id == id);
            var after = nodes.Find(node => node.Id == id);
            NodeComparison.AddChanges(before, after, TeField.OfNode, changes);
        }

        changes.ForEach(log.Add);
        _nodes = nodes;
    }

    private void CompareLinks(List<TeLink> links)
    {
        var old = _touched.SelectMany(TracksOf).OrderBy(track => track.Link.FirstLinkStateId).ToList();
        var trackOf = old.ToDictionary(track => track.Link);
        foreach (var bundle in _touched)
        {
            _links.Remove(bundle);
        }

        foreach (var (before, after) in LinkMatching.Match(old.ConvertAll(track => track.Link), links))
        {
            if (after is { Adjacency: TeAdjacency.Unknown })
            {
                onUnknownLink?.Invoke(after);
            }

            if (after is null)
            {
                trackOf[before!].End();
            }
            else if (before is null)
            {
                TracksOf(BundleOf(after)).Add(LinkTrack.Begin(after, log));
            }
            else
            {
                trackOf[before].MoveTo(after);
                TracksOf(BundleOf(after)).Add(trackOf[before]);
            }
        }
    }
}
