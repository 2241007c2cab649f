using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>The prefixes and AS boundary routers of a routing domain.</summary>
internal sealed class Destinations
{
    private readonly Dictionary<IpPrefix, Destination> _prefixes = [];
    private readonly Dictionary<uint, Destination> _asbrs = [];
    private readonly Dictionary<OspfRouter, IpPrefix> _addresses = [];

    // Longest first.
    private int[]? _lengths;

    /// <summary>The prefixes, in rising order. Ask only once all are added.</summary>
    public Destination[] InOrder => field ??= Sort();

    public Destination? Find(IpPrefix prefix) =>
        _prefixes.TryGetValue(prefix, out var destination) ? destination : null;

    public Destination Prefix(IpPrefix prefix)
    {
        if (!_prefixes.TryGetValue(prefix, out var destination))
        {
            destination = new Destination(prefix, isAsbr: false);
            _prefixes[prefix] = destination;
        }

        return destination;
    }

    public Destination Asbr(uint id, OspfRouter? router)
    {
        if (_asbrs.TryGetValue(id, out var destination))
        {
            return destination;
        }

        destination = new Destination(IpPrefix.V4(id), isAsbr: true);
        foreach (var (area, vertex) in router?.Areas ?? [])
        {
            destination.Add(new Origin(area, vertex, id, Metric: 0, Links: []));
        }

        _asbrs[id] = destination;
        return destination;
    }

    /// <summary>The address, or failing that the prefix, that a packet for a router is sent to.</summary>
    public IpPrefix AddressOf(OspfRouter router) => _addresses[router];

    public void SetAddress(OspfRouter router, IpPrefix address) => _addresses[router] = address;

    /// <summary>The prefixes that hold an address or a prefix, longest first.</summary>
    public Destination[] Matching(IpPrefix address)
    {
        _lengths ??= [.. _prefixes.Keys.Select(prefix => prefix.Length).Distinct().OrderByDescending(length => length)];
        var matches = new List<Destination>();
        foreach (var length in _lengths)
        {
            if (length <= address.Length && _prefixes.TryGetValue(address.Shortened(length), out var match))
            {
                matches.Add(match);
            }
        }

        return [.. matches];
    }

    /// <summary>The longer prefixes that lie within one.</summary>
    public IEnumerable<Destination> Within(Destination whole)
    {
        var position = Array.BinarySearch(
            InOrder,
            whole,
            Comparer<Destination>.Create((a, b) => a.Prefix.CompareTo(b.Prefix))
        );
        for (var i = position + 1; i < InOrder.Length && whole.Prefix.Contains(InOrder[i].Prefix); i++)
        {
            yield return InOrder[i];
        }
    }

    private Destination[] Sort()
    {
        var destinations = _prefixes.Values.ToArray();
        Array.Sort(_prefixes.Keys.ToArray(), destinations);
        return destinations;
    }
}
