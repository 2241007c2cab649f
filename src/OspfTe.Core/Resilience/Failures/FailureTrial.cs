using OspfTe.Database;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>One failure in force on a plan. Disposing puts the plan back as it was.</summary>
internal sealed class FailureTrial : IDisposable
{
    private readonly ServicePlan _plan;
    private readonly FailureCase _failure;
    private readonly List<LinkReservations> _harmed = [];
    private readonly HashSet<Lsp> _takenOff = [];
    private readonly List<Lsp> _placed = [];

    // The LSPs that are off and have not had their turn, in order of priority and then of input.
    private readonly MinHeap<Lsp> _waiting = new();

    /// <param name="plan">The plan.</param>
    /// <param name="failure">The failure.</param>
    /// <param name="endingAtFailed">The LSPs whose last router has failed.</param>
    public FailureTrial(ServicePlan plan, FailureCase failure, IEnumerable<Lsp> endingAtFailed)
    {
        _plan = plan;
        _failure = failure;
        foreach (var link in failure.Links)
        {
            Harm(link);
        }

        TakeOff(endingAtFailed);
    }

    /// <summary>Gives each LSP that was taken off its turn, and returns it with its successor or null.</summary>
    public IEnumerable<(Lsp Old, Lsp? Now)> PlaceAgain()
    {
        while (_waiting.Count > 0)
        {
            var old = _waiting.Pop().Item;
            yield return (old, Place(old.Service));
        }
    }

    public TeNode? FailedEndOf(Service service) =>
        _failure.Routers.FirstOrDefault(router => router.Id == service.From.Id || router.Id == service.To.Id);

    public void Dispose()
    {
        _placed.ForEach(_plan.Placed.Remove);
        foreach (var lsp in _takenOff)
        {
            _plan.Placed.Add(lsp);
        }

        foreach (var link in _harmed)
        {
            link.IsDown = false;
            link.FadeLevel = null;
        }
    }

    private void Harm(TeLink link)
    {
        var state = _plan.Placed.Reservations.On(link);
        var traffic = _plan.Placed.On(link);
        _harmed.Add(state);
        if (_failure is WireFade fade && fade.LeavesSomeOf(link))
        {
            state.FadeLevel = fade.Level;
            TakeOff(traffic.Lsps.Where(lsp => !traffic.Keeps(lsp, LeftFor(lsp, link, fade))));
        }
        else
        {
            state.IsDown = true;
            TakeOff(traffic.Lsps);
        }
    }

    private static Rung LeftFor(Lsp lsp, TeLink link, WireFade fade) =>
        lsp.Query.Admission.Offer.CapacityOf(link).InFade(fade.Level);

    private void TakeOff(IEnumerable<Lsp> lsps)
    {
        foreach (var lsp in lsps.ToList())
        {
            if (!_takenOff.Contains(lsp))
            {
                _plan.Placed.Remove(lsp);
                Enqueue(lsp);
            }
        }
    }

    private void Enqueue(Lsp removed)
    {
        _takenOff.Add(removed);
        _waiting.Push(removed.Service.Priority, removed.Service.Index, removed);
    }

    private Lsp? Place(Service service)
    {
        if (FailedEndOf(service) is not null)
        {
            return null;
        }

        var lsp = _plan.Constraints.Preempt ? PlaceByPreempting(service) : _plan.Place(service);
        if (lsp is not null)
        {
            _placed.Add(lsp);
        }

        return lsp;
    }

    /// <summary>A head end computes with the bandwidth at its own priority, so it takes its best path, RFC 3209 section 4.7.3.</summary>
    private Lsp? PlaceByPreempting(Service service)
    {
        if (_plan.PathByPreempting(service) is not { } path)
        {
            return null;
        }

        if (path.HasRoom(label: null))
        {
            return _plan.Book(service, path);
        }

        var lower = _plan.Placed.InTheWayOf(path, service.Priority);
        lower.ForEach(_plan.Placed.Remove);
        var lsp = _plan.Book(service, path);
        lower.ForEach(PutBackOrEnqueue);
        return lsp;
    }

    private void PutBackOrEnqueue(Lsp removed)
    {
        if (removed.Path.HasRoom(removed.Label))
        {
            _plan.Placed.Add(removed);
        }
        else
        {
            Enqueue(removed);
        }
    }
}
