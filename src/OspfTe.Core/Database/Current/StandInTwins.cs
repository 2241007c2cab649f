using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>
/// Keeps a link from counting twice when several kinds of input describe it. A stand-in is an LSA that we made from a
/// TE database or a plan, and it is dropped if a better input has its twin. An LSA that a router sent is best, then the
/// TE database that shows the most links, then a plan.
/// </summary>
internal static class StandInTwins
{
    public static TeLsa[] Remove(TeLsa[] lsas, List<string> warnings)
    {
        if (!Array.Exists(lsas, lsa => lsa.Origin.StandIn is not null))
        {
            return lsas;
        }

        var inputsBestFirst = lsas.GroupBy(InputOf)
            .OrderBy(input => input.Key.Kind)
            .ThenByDescending(input => input.Count(lsa => LinkEnds.Of(lsa).HasNeighbor))
            .ThenBy(input => input.Key.Name, StringComparer.Ordinal);
        var kept = new HashSet<TeLsa>();
        foreach (var input in inputsBestFirst)
        {
            var better = kept.ToLookup(lsa => lsa.Header.Router);
            var twins = input.GroupBy(lsa => lsa.Header.Router).SelectMany(own => Twins(own, better[own.Key])).ToList();
            var hasRival = kept.Any(lsa => InputOf(lsa).Kind == input.Key.Kind);
            Warn(input.Key, twins.Count(lsa => lsa.Kind == TeKind.Link), hasRival, warnings);
            kept.UnionWith(input.Except(twins));
        }

        return Array.FindAll(lsas, kept.Contains);
    }

    // All true LSAs are one input, and so are all plans, whose sheets may each hold some of the parallel links.
    private static (StandInSource? Kind, string? Name) InputOf(TeLsa lsa)
    {
        var origin = lsa.Origin;
        var kind = origin.StandIn?.Source;
        return (kind, kind == StandInSource.TeDatabase ? origin.Source : null);
    }

    private static void Warn((StandInSource? Kind, string? Name) input, int links, bool hasRival, List<string> warnings)
    {
        if (links > 0 && input.Kind == StandInSource.Plan)
        {
            warnings.Add(
                $"The routers also advertise {links} of the planned links, and their values are used in place of "
                    + "the plan's. Compare-TeLsa shows where the two differ."
            );
        }
        else if (links > 0 && hasRival)
        {
            var name = SafeText.Escape(input.Name ?? "the piped TE database");
            warnings.Add(
                $"Another input also has {links} of the links in {name}, and its values are used. "
                    + "A TE database does not say how old it is. Compare-TeLsa shows where the two differ."
            );
        }
    }

    /// <summary>
    /// Each better link displaces one stand-in. A stand-in with an address has the first choice. Parallel rows of a
    /// plan come in the same order at both their ends, so that a row is displaced whole.
    /// </summary>
    private static IEnumerable<TeLsa> Twins(IEnumerable<TeLsa> standIns, IEnumerable<TeLsa> better)
    {
        if (!better.Any())
        {
            yield break;
        }

        var unclaimed = better.SelectMany(LinkEnds.OfEach, (lsa, ends) => (Lsa: lsa, Ends: ends)).ToList();
        var inTurn = standIns
            .OrderByDescending(lsa => LinkEnds.Of(lsa).IsNamed)
            .ThenBy(lsa => lsa.Origin.Row?.Name, StringComparer.Ordinal);
        foreach (var standIn in inTurn)
        {
            var ends = LinkEnds.Of(standIn);
            var at = unclaimed.FindIndex(link => SharesDatabase(standIn, link.Lsa) && IsTwin(ends, link.Ends));
            if (at >= 0)
            {
                unclaimed.RemoveAt(at);
                yield return standIn;
            }
            else if (standIn.Kind == TeKind.Router && better.Any(lsa => RepeatsAddress(standIn, lsa)))
            {
                yield return standIn;
            }
        }
    }

    private static bool RepeatsAddress(TeLsa standIn, TeLsa lsa) =>
        SharesDatabase(standIn, lsa) && standIn.RouterAddress == lsa.RouterAddress;

    private static bool SharesDatabase(TeLsa standIn, TeLsa lsa) =>
        standIn.Origin.Area is null
        || lsa.Origin.Area is null
        || DatabaseId.Of(standIn.Origin).Equals(DatabaseId.Of(lsa.Origin));

    private static bool IsTwin(LinkEnds standIn, LinkEnds link)
    {
        // On a LAN the two may name different designated routers, and FRR's TE database names none.
        var isOnLan = link.IsMultiAccess || !link.HasNeighbor || !standIn.HasNeighbor;
        if (isOnLan && standIn.LocalAddress != 0)
        {
            return standIn.LocalAddress == link.LocalAddress;
        }

        return standIn.HasNeighbor
            && standIn.Neighbor == link.Neighbor
            && !Differ(standIn.LocalAddress, link.LocalAddress)
            && !Differ(standIn.LocalId, link.LocalId);
    }

    private static bool Differ(uint a, uint b) => a != 0 && b != 0 && a != b;
}
