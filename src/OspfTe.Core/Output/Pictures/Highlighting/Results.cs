using System.Collections;
using OspfTe.Resilience;
using OspfTe.Routing;
using OspfTe.Topology;
using OspfTe.Validation;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>What all the results that pictures and reports take have in common.</summary>
internal static class Results
{
    public static TeValueException Refuse(object? item, string parameter)
    {
        var what = item is IDictionary ? "a custom object" : $"an object of type {item?.GetType().Name ?? "null"}";
        return new TeValueException(
            $"{what} cannot be shown. Give results of Find-TePath, Find-TePathPair, Measure-TeAvailability, "
                + "Measure-TeLoad, Test-TeService, Test-TeFailure, Test-TeLsa, Get-TeRoute, Trace-TeRoute, "
                + "Compare-TeRoute or Compare-TeLsa from this session. Where-Object and Sort-Object keep them whole, "
                + "but Select-Object -Property, Format-Table and Export-Clixml do not.",
            parameter
        );
    }

    public static bool IsResult(object? item) =>
        item
            is TePath
                or TePathPair
                or TeAvailability
                or TePlacement
                or TeFailure
                or TeRoute
                or TeTrace
                or TeRouteChange
                or TeLinkLoad
                or TeChange
                or TeFinding
                or TeFindingSummary;

    /// <summary>The network that a result was worked out on. Null for a timeline, and for a test of single LSAs.</summary>
    public static TeNetwork? NetworkOf(object result) =>
        result switch
        {
            TePath path => path.Network,
            TePathPair pair => pair.Primary.Network,
            TeAvailability availability => availability.Network,
            TeWeakLink weak => weak.Link.From.Context.Network,
            TePlacement service => service.Ends.From.Context.Network,
            TeFailure failure => failure.Network,
            TeRoute route => route.Domain.Network,
            TeTrace trace => trace.Network,
            TeRouteChange change => change.Later,
            TeLinkLoad load => load.Link.From.Context.Network,
            TeChange change => change.Node.Context.Network,
            TeFinding finding => finding.Network,
            TeFindingSummary summary => summary.Finding[0].Network,
            _ => null,
        };

    /// <summary>Whether its picture needs the links that are in OSPF but not in TE.</summary>
    public static bool NeedsIgp(object result) =>
        result is TeRouteChange or TeFinding or TeFindingSummary || NetworkOf(result)?.Choice.HasAnyIgp == true;

    /// <summary>The scenario of a network in words. Empty without one.</summary>
    public static string ScenarioOf(TeNetwork? network) => string.Join("; ", network?.Choice.Scenario?.Sources ?? []);
}
