namespace OspfTe.Routing;

/// <summary>Lists the branches that the packets for one target take, hop by hop.</summary>
internal sealed class Tracer(Forwarding forwarding, CancellationToken cancel)
{
    /// <summary>Equal costs can double the branches at every hop.</summary>
    public const int MostBranches = 1000;

    private readonly Dictionary<OspfRouter, Decision> _decisions = [];

    /// <summary>Each branch in turn, without a limit.</summary>
    public IEnumerable<TeTrace> From(OspfRouter source)
    {
        var pending = new Stack<Branch>();
        pending.Push(new Branch(source, Share: 1, Before: null, Hop: default));
        while (pending.Count > 0)
        {
            cancel.ThrowIfCancellationRequested();
            var branch = pending.Pop();
            var decision = branch.ClosesLoop ? Decision.Loop(branch.Router) : DecisionAt(branch.Router);
            if (decision.Outcome is not null)
            {
                yield return Describe(branch, decision);
            }

            foreach (var hop in NextHopOrder.Sort(decision.Hops).Reverse())
            {
                pending.Push(new Branch(hop.Neighbor, branch.Share / decision.Hops.Length, branch, hop));
            }
        }
    }

    private Decision DecisionAt(OspfRouter router)
    {
        if (!_decisions.TryGetValue(router, out var decision))
        {
            decision = forwarding.At(router);
            _decisions[router] = decision;
        }

        return decision;
    }

    private TeTrace Describe(Branch end, Decision last)
    {
        var steps = end.Backwards().Reverse().ToList();
        var remarks = steps
            .Take(steps.Count - 1)
            .Select(step => DecisionAt(step.Router).Remark)
            .Prepend(forwarding.Target.Assumption);
        return new TeTrace(
            steps[0].Router,
            [.. steps.Skip(1).Select(step => step.Hop)],
            forwarding.Target,
            last,
            remarks
        )
        {
            Share = end.Share,
        };
    }

    private sealed record Branch(OspfRouter Router, double Share, Branch? Before, Hop Hop)
    {
        public bool ClosesLoop => Backwards().Skip(1).Any(earlier => earlier.Router == Router);

        public IEnumerable<Branch> Backwards()
        {
            for (var step = this; step is not null; step = step.Before)
            {
                yield return step;
            }
        }
    }
}
