using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The names that the rows of a plan give their routers. The first name of a router counts.</summary>
internal sealed class SiteNames(Action<string> warn)
{
    private readonly Dictionary<uint, string> _names = [];
    private readonly List<IgpLsa> _lsas = [];
    private bool _hasWarned;

    /// <summary>A host-name LSA for each named router.</summary>
    public IReadOnlyList<IgpLsa> Lsas => _lsas;

    /// <summary>Takes the names at both ends of a row.</summary>
    /// <param name="row">The row.</param>
    /// <param name="lsa">What was built from it.</param>
    /// <param name="origin">The origin for the host-name LSAs, which must have a stand-in.</param>
    /// <exception cref="TeValueException">A name is too long.</exception>
    public void Learn(LinkRow row, TeLsa lsa, in LsaOrigin origin)
    {
        Learn(lsa.Header.Router, row.SiteName, origin);
        if (lsa is { Neighbor: { } neighbor, LinkType: not TeLinkType.MultiAccess })
        {
            Learn(IpText.ParseV4(neighbor), row.Reversed().SiteName, origin);
        }
    }

    /// <summary>The names as companions, with which they travel down a pipeline. Null if there are none.</summary>
    public Companions? ToCompanions()
    {
        if (_lsas.Count == 0)
        {
            return null;
        }

        var database = new LsaDatabase();
        foreach (var lsa in _lsas)
        {
            database.Add(new LsaCopy(lsa));
        }

        return database.Snapshot();
    }

    private void Learn(uint router, string? name, in LsaOrigin origin)
    {
        if (name is null)
        {
            return;
        }

        if (!_names.TryGetValue(router, out var first))
        {
            _lsas.Add(HostNameTlv.StandInFor(router, name, origin));
            _names[router] = name;
        }
        else if (!_hasWarned && !first.Equals(name, StringComparison.OrdinalIgnoreCase))
        {
            _hasWarned = true;
            warn(
                $"Router {IpText.Format(router)} is called both {SafeText.Quote(first)} and {SafeText.Quote(name)}, "
                    + "so one of its rows may have the wrong router ID. The first name is used."
            );
        }
    }
}
