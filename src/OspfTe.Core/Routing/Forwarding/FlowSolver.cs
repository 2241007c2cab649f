using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>Where the traffic from one router to one target goes.</summary>
/// <param name="Shares">Each arc that a router sends some of it on, and which part of the whole that is.</param>
/// <param name="Undelivered">The part that is not known to arrive.</param>
/// <param name="Problem">What happens to that part, or to the first piece of it.</param>
internal sealed record Flow((Arc Arc, double Share)[] Shares, double Undelivered, Decision? Problem)
{
    /// <summary>Those of the routes on the way.</summary>
    public List<string>? Assumptions { get; init; }
}

/// <summary>Follows traffic that each router splits equally among its next hops. It looks at each router once, however many branches meet there.</summary>
internal sealed class FlowSolver(RoutingDomain domain)
{
    private readonly Visit[] _visits = new Visit[domain.Routers.Count];
    private readonly List<OspfRouter> _lastFirst = [];
    private readonly Stack<OspfRouter> _path = new();
    private readonly List<(Arc Arc, double Share)> _shares = [];
    private int _run;

    [MethodImpl(Jit.Hot)]
    public Flow Solve(Forwarding forwarding, OspfRouter source)
    {
        Explore(forwarding, source);
        _shares.Clear();
        _visits[source.Index].Share = 1;
        var undelivered = 0.0;
        Decision? problem = null;
        List<string>? assumptions = null;
        for (var i = _lastFirst.Count - 1; i >= 0; i--)
        {
            ref var visit = ref _visits[_lastFirst[i].Index];
            visit.HasSent = true;
            if (visit.Decision.Outcome is not (null or TeTraceOutcome.Delivered))
            {
                undelivered += visit.Share;
                problem ??= visit.Decision;
            }
            else if (visit.Decision is { Outcome: null, Remark: { } assumption })
            {
                assumptions ??= [];
                assumptions.Add(assumption);
            }

            undelivered += SendOn(visit.Decision.Hops, visit.Share, ref problem);
        }

        return new Flow([.. _shares], undelivered, problem) { Assumptions = assumptions };
    }

    /// <summary>Returns the part that goes back to a router which has sent its traffic already, and so loops.</summary>
    [MethodImpl(Jit.Hot)]
    private double SendOn(Hop[] hops, double total, ref Decision? problem)
    {
        var looping = 0.0;
        foreach (var hop in hops)
        {
            var share = total / hops.Length;
            _shares.Add((hop.Out, share));
            ref var next = ref _visits[hop.Neighbor.Index];
            next.Share += share;
            if (next.HasSent)
            {
                looping += share;
                problem ??= Decision.Loop(hop.Neighbor);
            }
        }

        return looping;
    }

    /// <summary>A depth-first search. It lists each router after all that it sends to, except where that closes a loop.</summary>
    [MethodImpl(Jit.Hot)]
    private void Explore(Forwarding forwarding, OspfRouter source)
    {
        _run++;
        _lastFirst.Clear();
        Enter(forwarding, source);
        while (_path.Count > 0)
        {
            ref var visit = ref _visits[_path.Peek().Index];
            if (visit.NextHop == visit.Decision.Hops.Length)
            {
                _lastFirst.Add(_path.Pop());
                continue;
            }

            var neighbor = visit.Decision.Hops[visit.NextHop].Neighbor;
            visit.NextHop++;
            if (_visits[neighbor.Index].Run != _run)
            {
                Enter(forwarding, neighbor);
            }
        }
    }

    private void Enter(Forwarding forwarding, OspfRouter router)
    {
        _visits[router.Index] = new Visit { Run = _run, Decision = forwarding.At(router) };
        _path.Push(router);
    }

    /// <summary>It holds only for the run that it names, so nothing needs clearing.</summary>
    private struct Visit
    {
        public int Run;
        public Decision Decision;
        public int NextHop;
        public double Share;
        public bool HasSent;
    }
}
