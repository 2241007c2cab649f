using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>Learns from passing LSAs which router has which TE router address and name.</summary>
internal sealed class RouterDirectory
{
    private readonly Dictionary<uint, HashSet<string>> _addresses = [];
    private readonly Dictionary<LsaKey, IgpLsa> _hostNames = [];
    private readonly Dictionary<string, string> _givenNames = [];
    private readonly HashSet<CompanionLsas> _sources = [];

    /// <summary>Goes up whenever something new was learned.</summary>
    public int Version { get; private set; }

    public void Learn(in LsaCopy copy)
    {
        var router = copy.Header.Router;
        if (!_addresses.TryGetValue(router, out var addresses))
        {
            addresses = [];
            _addresses[router] = addresses;
            Version++;
        }

        if (!copy.IsTe)
        {
            LearnHostName(copy);
            return;
        }

        if (MayHoldRouterAddress(copy) && copy.ToLsa().RouterAddress is { } address && addresses.Add(address))
        {
            Version++;
        }
    }

    /// <summary>Learns the names that travel with an LSA, as far as they have been read.</summary>
    public void Learn(CompanionLsas? companions)
    {
        if (companions is null || !_sources.Add(companions))
        {
            return;
        }

        foreach (var lsa in companions.IgpCopies)
        {
            Learn(new LsaCopy(lsa));
        }

        foreach (var name in companions.GivenNames)
        {
            _givenNames[name.Key] = name.Value;
            Version++;
        }
    }

    /// <summary>Catches up with the streams that were still going on when their first LSA came.</summary>
    public void CatchUp()
    {
        var sources = _sources.ToList();
        _sources.Clear();
        sources.ForEach(Learn);
    }

    /// <summary>
    /// The routers that have an ID or TE router address. A router ID wins over another router's address.
    /// </summary>
    public List<uint> WithAddress(string address)
    {
        var isV4 = IpText.TryParseV4(address, out var id);
        if (isV4 && _addresses.ContainsKey(id))
        {
            return [id];
        }

        var routers = _addresses.Where(router => router.Value.Contains(address)).Select(router => router.Key).ToList();
        if (isV4)
        {
            routers.Add(id);
        }

        return routers;
    }

    public List<uint> WithName(string name)
    {
        var names = new RouterNames(_hostNames.Values, _givenNames);
        return RouterNames.Matching(
            name,
            _addresses.Select(router => (router.Key, names.Of(router.Key, router.Value)))
        );
    }

    private static bool MayHoldRouterAddress(in LsaCopy copy)
    {
        var top = new TlvCursor(copy.Bytes.Slice(LsaHeader.Size));
        var isOnlyLink = top.MoveNext() && top.Type == TopLevelTlvs.Link && top.IsAtEnd;
        return copy.Format == TeFormat.Draft || !isOnlyLink;
    }

    private void LearnHostName(in LsaCopy copy)
    {
        if (IgpLsa.Classify(copy.Bytes, copy.Format == TeFormat.OspfV3) != IgpKind.RouterInformation)
        {
            return;
        }

        // Earlier copies of the router's TE LSAs may be asked for, so a flush does not take its name away.
        if (copy.HasBadChecksum || copy.Header.IsWithdrawn)
        {
            return;
        }

        var key = LsaKey.Of(copy);
        if (!_hostNames.TryGetValue(key, out var known) || known.Header.Sequence < copy.Header.Sequence)
        {
            _hostNames[key] = copy.ToIgpLsa();
            Version++;
        }
    }
}
