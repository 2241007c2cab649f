using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The names and coordinates that the rows of a plan give their routers. The first of each counts.</summary>
internal sealed class PlanSites(Action<string> warn)
{
    // About a kilometre, which allows for rounding and for two masts on one site.
    private const double SamePlaceDegrees = 0.01;

    private readonly Dictionary<uint, Site> _sites = [];
    private readonly HashSet<Fault> _told = [];
    private readonly Dictionary<string, string> _spellings = [];

    private enum Fault
    {
        TwoNames,
        TwoSpellings,
        TwoPositions,
        BadPosition,
    }

    /// <summary>A host-name LSA for each site. Its origin has the coordinates.</summary>
    public IEnumerable<IgpLsa> Lsas => _sites.Select(site => site.Value.ToLsa(site.Key));

    /// <summary>Takes the sites at both ends of a row.</summary>
    /// <param name="row">The row.</param>
    /// <param name="lsa">What was built from it.</param>
    /// <param name="origin">The origin for the host-name LSAs, which must have a stand-in.</param>
    /// <exception cref="TeValueException">A name is too long.</exception>
    public void Learn(LinkRow row, TeLsa lsa, in LsaOrigin origin)
    {
        Learn(lsa.Header.Router, row, origin);
        if (lsa is { Neighbor: { } neighbor, LinkType: not TeLinkType.MultiAccess })
        {
            Learn(IpText.ParseV4(neighbor), row.Reversed(), origin);
        }
    }

    /// <summary>The sites as companions, with which they travel down a pipeline. Null if there are none.</summary>
    public Companions? ToCompanions()
    {
        if (_sites.Count == 0)
        {
            return null;
        }

        var database = new LsaDatabase();
        foreach (var lsa in Lsas)
        {
            database.Add(new LsaCopy(lsa));
        }

        return database.Snapshot();
    }

    private void Learn(uint router, LinkRow row, in LsaOrigin origin)
    {
        var name = row.SiteName;
        if (name is not null)
        {
            HostNameTlv.Write(name);
        }

        var label = name is null ? IpText.Format(router) : SafeText.Quote(name);
        var site = new Site(name, PositionOf(row, label), origin);
        if (_sites.TryGetValue(router, out var first))
        {
            WarnOfDifferences(router, first, site, label);
            _sites[router] = first with { Name = first.Name ?? name, Position = first.Position ?? site.Position };
        }
        else if (name is not null || site.Position is not null)
        {
            _sites[router] = site;
            WarnOfSpelling(router, name);
        }
    }

    // Where the name is all that a site has, a second spelling makes a second site.
    private void WarnOfSpelling(uint router, string? name)
    {
        if (name is null || MadeUpIds.NameOf(router) is null)
        {
            return;
        }

        var key = Heading.KeyOf(name);
        if (_spellings.TryGetValue(key, out var other) && _told.Add(Fault.TwoSpellings))
        {
            warn(
                $"{SafeText.Quote(other)} and {SafeText.Quote(name)} are taken as two sites. If they are one, spell them alike."
            );
        }

        _spellings[key] = name;
    }

    // Coordinates only place a site in a picture, so bad ones do not cost the link.
    private SitePosition? PositionOf(LinkRow row, string label)
    {
        var latitude = row.NearText(LinkColumn.Latitude);
        var longitude = row.NearText(LinkColumn.Longitude);
        if (latitude is null && longitude is null)
        {
            return null;
        }

        var position = Coordinates.Read(latitude, longitude);
        if (position is null && _told.Add(Fault.BadPosition))
        {
            warn(
                $"Latitude {SafeText.Quote(latitude ?? "")} and longitude {SafeText.Quote(longitude ?? "")} of {label} "
                    + "are not used, nor are others like them. Write both in degrees, such as 47.0759 or 47 04 33 N."
            );
        }

        return position;
    }

    private void WarnOfDifferences(uint router, Site first, Site next, string label)
    {
        if (
            first.Name is { } name
            && next.Name?.Equals(name, StringComparison.OrdinalIgnoreCase) == false
            && _told.Add(Fault.TwoNames)
        )
        {
            warn(
                $"Router {IpText.Format(router)} is called both {SafeText.Quote(name)} and {label}, "
                    + "so one of its rows may have the wrong router ID. The first name is used."
            );
        }

        if (AreApart(first.Position, next.Position) && _told.Add(Fault.TwoPositions))
        {
            warn($"The rows put {label} in two places, so two sites may have one name. The first place is used.");
        }
    }

    private static bool AreApart(SitePosition? a, SitePosition? b) =>
        a is not null
        && b is not null
        && Math.Max(Math.Abs(a.Latitude - b.Latitude), Math.Abs(a.Longitude - b.Longitude)) > SamePlaceDegrees;

    private sealed record Site(string? Name, SitePosition? Position, LsaOrigin Origin)
    {
        public IgpLsa ToLsa(uint router)
        {
            var table = Position is null ? Origin.Table : new RowOrigin(Origin.Batch, null) { Position = Position };
            return HostNameTlv.StandInFor(router, Name, Origin with { Table = table });
        }
    }
}
