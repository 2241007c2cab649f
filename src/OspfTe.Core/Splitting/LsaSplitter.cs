using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// Fits LSAs to an MTU without changing what they mean together. The first piece of an LSA keeps its Link State ID, and all
/// keep its sequence number: they are sent in its place.
/// </summary>
public sealed class LsaSplitter
{
    private const int LargestMtu = 2 * ushort.MaxValue;

    /// <summary>Null sets no limit.</summary>
    public PacketBudget? Budget { get; init; }

    /// <summary>Parts what changes from what does not, RFC 7580 section 4.</summary>
    public bool SeparateStatic { get; init; }

    /// <summary>Lets a limit on one matrix become a limit on the whole port, where nothing else keeps it.</summary>
    public bool AllowStricter { get; init; }

    /// <summary>Give all the LSAs of a router at once: a split matrix changes the restrictions on its links.</summary>
    public Reshaped Split(IEnumerable<TeLsa> lsas, CancellationToken cancel = default)
    {
        var (input, result, ids) = (lsas.ToList(), new Reshaped(), new PieceIds());
        input.ForEach(ids.Reserve);
        var routers = input
            .GroupBy(RouterOf)
            .ToDictionary(
                router => router.Key,
                router => (Lsas: router.ToList(), Plans: new Dictionary<int, SplitPlan>())
            );
        foreach (var lsa in input)
        {
            cancel.ThrowIfCancellationRequested();
            var plan = PlanAt(lsa, Budget?.Mtu ?? LargestMtu);
            var (bodies, obstacle) = plan.Bodies(lsa);
            if (bodies is null)
            {
                result.Fail(
                    new CannotFitException(
                        lsa,
                        plan.Budget.Mtu,
                        obstacle,
                        SmallestMtu(plan.Budget.Mtu, mtu => PlanAt(lsa, mtu).Bodies(lsa).Bodies is not null)
                    )
                );
            }
            else if (bodies is [var same] && lsa.Body.SequenceEqual(same))
            {
                result.Add(lsa);
            }
            else
            {
                result.WarnOfOmissions(lsa);
                foreach (var warning in plan.WarningsFor(lsa, bodies.Count))
                {
                    result.Warn(warning);
                }
                result.Add(
                    bodies.Select(
                        (body, i) =>
                            lsa.With(i == 0 ? lsa.Header : lsa.Header with { LinkStateId = ids.Of(lsa, i) }, body)
                    )
                );
            }
        }

        return result;

        SplitPlan PlanAt(TeLsa lsa, int mtu)
        {
            var (own, plans) = routers[RouterOf(lsa)];
            return plans.TryGetValue(mtu, out var plan)
                ? plan
                : plans[mtu] = new SplitPlan(own, (Budget ?? default) with { Mtu = mtu }, this, ids);
        }
    }

    internal static (uint Area, uint Router) RouterOf(TeLsa lsa) => (lsa.Origin.Area ?? 0, lsa.Header.Router);

    private static int? SmallestMtu(int tooSmall, Func<int, bool> fits)
    {
        var enough = LargestMtu;
        if (!fits(enough))
        {
            return null;
        }

        while (enough - tooSmall > 1)
        {
            var middle = (tooSmall + enough) / 2;
            (tooSmall, enough) = fits(middle) ? (tooSmall, middle) : (middle, enough);
        }

        return enough;
    }
}
