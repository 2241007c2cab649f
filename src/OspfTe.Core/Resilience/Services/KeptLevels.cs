using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>The levels down to which an LSP keeps its bandwidth, beside the others on its links.</summary>
internal static class KeptLevels
{
    /// <summary>Null if a level is unknown.</summary>
    public static SeriesLevels? Of(Lsp lsp, PlacedLsps placed)
    {
        var levels = lsp.Links.ConvertAll(link => On(link, lsp, placed));
        if (levels.Contains(null))
        {
            return null;
        }

        var byWire = lsp
            .Links.Select((link, hop) => (link.Wire, Level: levels[hop]!.Value))
            .GroupBy(each => each.Wire, each => each.Level);
        return new SeriesLevels([.. byWire.Select(directions => HopLevel.OfDirections([.. directions]))]);
    }

    /// <summary>The highest level that the link can fade to before the LSP must leave it; null if unknown.</summary>
    private static HopLevel? On(TeLink link, Lsp lsp, PlacedLsps placed)
    {
        var offer = lsp.Query.Admission.Offer;
        var capacity = offer.CapacityOf(link);
        var fixedLevel = new HopLevel(offer.FixedLevel, Fades: false);
        if (!capacity.Fades)
        {
            return fixedLevel;
        }

        var kept = capacity.Rungs.Skip(1).Where(rung => placed.On(link).Keeps(lsp, rung));
        if (kept.Max(rung => (double?)rung.Level) is not { } highest)
        {
            return null;
        }

        return highest == LinkCapacity.AboveEveryLevel ? fixedLevel : new HopLevel(highest, Fades: true);
    }
}
