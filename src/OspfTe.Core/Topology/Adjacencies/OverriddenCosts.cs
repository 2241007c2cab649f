using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Finds the edits of an IGP metric that have no effect, because a Router-LSA gives the cost.</summary>
internal sealed class OverriddenCosts
{
    private readonly LsaDatabase _edited = new();

    /// <summary>Notes an LSA that was given an IGP metric.</summary>
    public void Add(TeLsa edited)
    {
        if (edited.HasRouterLsas != false)
        {
            _edited.Add(edited);
        }
    }

    /// <summary>Null if all the edits count. Ask at the end, since a stream may bring its Router-LSAs last.</summary>
    public string? Warning()
    {
        var links = TeNetwork.Of(_edited.Snapshot()).Links.Where(IsOverridden).ToList();
        if (links is not [var first, ..])
        {
            return null;
        }

        var others = links.Count > 1 ? $" and {links.Count - 1} more" : "";

        return $"The new IgpMetric has no effect on link {first}{others}, because the OSPF cost comes from the "
            + "Router-LSA. To try another cost from router a to router b, use "
            + "New-TeScenario -IgpMetric @{ 'a->b' = 100 }.";
    }

    private static bool IsOverridden(TeLink link) =>
        link.Values[TeField.IgpMetric] is uint given
        && OspfVersion.Each.Any(version => link.IgpCostIn(version) != given);
}
