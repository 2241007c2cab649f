using OspfTe.Lsa;
using OspfTe.Validation;

namespace OspfTe.Commands;

/// <summary>
/// The properties of an LSA as parameters. No code here names one: the builder is given each bound value under its
/// parameter's name, so a new property needs only its declaration.
/// </summary>
public abstract class LsaPropertyCmdlet : TeCmdlet
{
    private static readonly HashSet<string> Settable = [.. TeLsaBuilder.Names];

    private KeyValuePair<string, object>[] _commandLine = [];

    private protected LsaPropertyCmdlet() { }

    [Parameter(ValueFromPipelineByPropertyName = true), ArgumentCompleter(typeof(RouterCompleter))]
    public object? AdvertisingRouter { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Area { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? LinkStateId { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Instance { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Fragment { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Sequence { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Age { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Options { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), ArgumentCompleter(typeof(NameCompleter<TeScope>))]
    public object? Scope { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Interface { get; set; }

    [Parameter]
    public SwitchParameter DoNotAge { get; set; }

    [Parameter]
    public SwitchParameter IsInterAs { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? RouterAddress { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? NodeAddress { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? ConnectivityMatrix { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), ArgumentCompleter(typeof(NameCompleter<TeLinkType>))]
    public object? LinkType { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), ArgumentCompleter(typeof(RouterCompleter))]
    public object? Neighbor { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? NeighborInterfaceId { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? LocalAddress { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? RemoteAddress { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? LocalId { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? RemoteId { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? TeMetric { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? IgpMetric { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? MaxBandwidth { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? MaxReservableBandwidth { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? UnreservedBandwidth { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? AllocationMultiplier { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? ReservedBandwidth { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? AdminGroup { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? ExtendedAdminGroup { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Srlg { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), ArgumentCompleter(typeof(NameCompleter<TeProtection>))]
    public object? Protection { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Delay { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? MinDelay { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? MaxDelay { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? DelayVariation { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Loss { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true), ArgumentCompleter(typeof(NameCompleter<TeAnomaly>))]
    public object? Anomalous { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? ResidualBandwidth { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? AvailableBandwidth { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? UtilizedBandwidth { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? RemoteAs { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? RemoteAsbr { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? LocalTeRouterId { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? RemoteTeRouterId { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? ExportUpward { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? ExportDownward { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? BandwidthModel { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? BandwidthConstraint { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? UnconstrainedLspCount { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? NetworkMetric { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? GenericMetric { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? Availability { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? AvailabilityLevel { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? SwitchingCapability { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? AdjustmentCapability { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? PortLabelRestriction { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? SubTlv { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public object? RawTlv { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override void Begin() => _commandLine = [.. MyInvocation.BoundParameters];

    /// <summary>The values that were typed, not piped. A script block is run with the input as <c>$_</c>.</summary>
    private protected Dictionary<string, object?> CommandLine(object? input) => Values(_commandLine, input);

    /// <summary>As <see cref="CommandLine"/>, with the values that were piped by property name too.</summary>
    private protected Dictionary<string, object?> Bound(object? input) => Values(MyInvocation.BoundParameters, input);

    /// <summary>Builds the LSA, refuses it if it breaks a MUST without -Force, and warns of the rest.</summary>
    private protected TeLsa Build(TeLsaBuilder builder, TeLsa? original, InstanceAllocator? instances, string? place)
    {
        Cancel.ThrowIfCancellationRequested();
        var lsa = builder.Build(instances);
        var findings = BuildGate.Check(lsa, original, Force);
        var prefix = place is null ? "" : $"{place}: ";
        foreach (var warning in builder.Warnings)
        {
            Warn(prefix + warning, key: warning);
        }

        foreach (var finding in findings)
        {
            Warn(prefix + finding, key: finding.Rule);
        }

        return lsa;
    }

    private static Dictionary<string, object?> Values(
        IEnumerable<KeyValuePair<string, object>> parameters,
        object? input
    ) =>
        parameters
            .Where(parameter => Settable.Contains(parameter.Key))
            .ToDictionary(parameter => parameter.Key, parameter => Evaluate(parameter.Value, input));

    private static object? Evaluate(object? argument, object? input)
    {
        var value = Arguments.Plain(argument);
        if (value is not ScriptBlock block)
        {
            return value;
        }

        var results = block.InvokeWithContext(null, [new PSVariable("_", input)]);
        return Arguments.Plain(results.Count == 1 ? results[0] : results);
    }
}
