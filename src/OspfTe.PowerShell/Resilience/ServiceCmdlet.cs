using OspfTe.Resilience;
using OspfTe.Topology;

namespace OspfTe.Commands;

/// <summary>A cmdlet that can place services on the network.</summary>
public abstract class ServiceCmdlet : LinkConstraintCmdlet
{
    private LinkConstraints _constraints = null!;

    private protected ServiceCmdlet() { }

    /// <summary>Objects, hashtables, or the paths of table files.</summary>
    public abstract object[] Service { get; set; }

    [Parameter]
    public SwitchParameter IgnoreReserved { get; set; }

    [Parameter]
    public SwitchParameter EndToEnd { get; set; }

    private protected override void Begin() => _constraints = ReadServiceConstraints();

    private protected virtual LinkConstraints ReadServiceConstraints() =>
        ReadConstraints() with
        {
            IgnoreReserved = IgnoreReserved,
            EndToEnd = EndToEnd,
        };

    private protected sealed override void Finish()
    {
        if (ReadNetworkIfAny() is not { } network)
        {
            return;
        }

        var plan = new ServicePlan(network, _constraints, Cancel);
        new ServiceSource(this, nameof(Service), _constraints, plan.Add).AddAll(Service);

        // With every service refused, a result without lost services would look like good news.
        if (Service.Length > 0 && plan.Services.Count == 0)
        {
            return;
        }

        Warn(ServiceWarnings.OfNames(plan.Services));
        Answer(plan);
    }

    private protected abstract void Answer(ServicePlan plan);
}
