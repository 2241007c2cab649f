namespace OspfTe.Resilience;

/// <summary>One connector's turn in a sweep, with its points given as slots of a <see cref="Partition"/>.</summary>
/// <param name="Id">The connector's ID.</param>
/// <param name="States">The ways that the connector can be.</param>
/// <param name="Slots">The slots of its points.</param>
/// <param name="Freed">The slots of the points that have no connector left after this one.</param>
/// <param name="FinishedEnds">The ends that have no connector left.</param>
internal sealed record SweepStep(int Id, ConnectorState[] States, int[] Slots, int[] Freed, int[] FinishedEnds);

/// <summary>The steps of a sweep. A point holds a slot from its first connector to its last.</summary>
internal sealed class SweepPlan
{
    private const int MostStarts = 32;

    // Trying one more start costs about as much as sweeping this many partitions for each connector. The search for
    // a better plan stops once it has cost more than the sweep itself would.
    private const int CostOfLooking = 100;

    private readonly List<SweepStep> _steps = [];
    private double _partitionsExpected;

    private SweepPlan() { }

    public IReadOnlyList<SweepStep> Steps => _steps;

    /// <summary>
    /// The cheapest plan among those from several starts. Null if each needs more slots than there are.
    /// </summary>
    public static SweepPlan? For(Mesh mesh, CancellationToken cancel)
    {
        SweepPlan? best = null;
        var tried = 0;
        foreach (var start in Starts(mesh))
        {
            var order = GreedyOrder.From(start, mesh, cancel);
            var plan = order is null ? null : InOrder(mesh, order);
            if (best is null || plan?._partitionsExpected < best._partitionsExpected)
            {
                best = plan;
            }

            tried++;
            if (best?._partitionsExpected < (double)tried * CostOfLooking * mesh.Connectors.Count)
            {
                break;
            }
        }

        return best;
    }

    private static IEnumerable<int> Starts(Mesh mesh)
    {
        var spread = Enumerable.Range(0, MostStarts).Select(i => (int)((long)i * mesh.PointCount / MostStarts));
        return new[] { Mesh.Source, Mesh.Target }.Union(spread);
    }

    private static SweepPlan? InOrder(Mesh mesh, List<Connector> order)
    {
        // One more point in the frontier about triples the number of partitions.
        const double GrowthPerSlot = 3;
        var plan = new SweepPlan();
        var slotOf = new Dictionary<int, int> { [Mesh.Source] = Mesh.Source, [Mesh.Target] = Mesh.Target };
        var freeSlots = new Stack<int>(Enumerable.Range(slotOf.Count, Partition.Slots - slotOf.Count).Reverse());
        int[] turnsLeft = [.. Enumerable.Range(0, mesh.PointCount).Select(point => mesh.Graph.Neighbors(point).Length)];
        foreach (var connector in order)
        {
            foreach (var point in connector.Points)
            {
                turnsLeft[point]--;
                if (slotOf.ContainsKey(point))
                {
                    continue;
                }

                if (freeSlots.Count == 0)
                {
                    return null;
                }

                slotOf[point] = freeSlots.Pop();
            }

            var step = StepFor(connector, slotOf, turnsLeft);
            Array.ForEach(step.Freed, freeSlots.Push);
            plan._steps.Add(step);
            plan._partitionsExpected += Math.Pow(GrowthPerSlot, Partition.Slots - 2 - freeSlots.Count);
        }

        return plan;
    }

    private static SweepStep StepFor(Connector connector, Dictionary<int, int> slotOf, int[] turnsLeft)
    {
        var leaving = Array.FindAll(connector.Points, point => turnsLeft[point] == 0 && !Mesh.IsEnd(point));
        return new SweepStep(
            connector.Id,
            connector.States(),
            Slots: Array.ConvertAll(connector.Points, point => slotOf[point]),
            Freed: Array.ConvertAll(leaving, point => slotOf[point]),
            FinishedEnds: Array.FindAll([Mesh.Source, Mesh.Target], end => turnsLeft[end] == 0)
        );
    }
}
