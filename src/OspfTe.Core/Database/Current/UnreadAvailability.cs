using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>
/// A link without levels counts as always up. If its plan had a column of availabilities that was not understood, every
/// answer must say so, however long ago the plan was imported.
/// </summary>
internal static class UnreadAvailability
{
    /// <summary>Null if there is no such link.</summary>
    public static string? Warning(IEnumerable<TeLsa> lsas)
    {
        var link = lsas.FirstOrDefault(lsa =>
            lsa.Origin.Batch?.UnusedAvailability is not null
            && lsa.Kind == TeKind.Link
            && lsa.AvailabilityLevel.Count == 0
        );
        if (link is null)
        {
            return null;
        }

        return $"Column {SafeText.Quote(link.Origin.Batch!.UnusedAvailability!)} of the plan looks like availability but is not used, "
            + "so links without other levels count as 100% available. If it is their availability, head it "
            + "'Availability (%)' or 'Availability at 100 Mbit/s'.";
    }
}
