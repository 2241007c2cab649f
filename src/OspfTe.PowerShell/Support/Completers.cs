using System.Collections;
using System.Management.Automation.Language;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Validation;

namespace OspfTe.Commands;

internal abstract class Completer : IArgumentCompleter
{
    private const int MostOffered = 500;

    protected abstract IEnumerable<(string Text, string Tip)> Candidates { get; }

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) =>
        Candidates
            .Where(candidate =>
                candidate.Text.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase)
            )
            .GroupBy(candidate => candidate.Text)
            .Take(MostOffered)
            .Select(same => new CompletionResult(
                same.Key,
                same.Key,
                CompletionResultType.ParameterValue,
                same.First().Tip
            ));
}

internal sealed class RouterCompleter : Completer
{
    protected override IEnumerable<(string Text, string Tip)> Candidates =>
        TeNetwork
            .OfCurrent(Session.Current.History.Current)
            .Nodes.SelectMany(node =>
                node.RouterAddress.Select(address => (address, $"TE router address of {node}"))
                    .Prepend((node.RouterId, $"Router {node}, area {node.Area}"))
            );
}

internal sealed class AreaCompleter : Completer
{
    protected override IEnumerable<(string Text, string Tip)> Candidates =>
        Session
            .Current.History.Current.Select(lsa => lsa.Area)
            .OfType<string>()
            .Distinct()
            .Select(area => (area, $"Area {area}"));
}

internal sealed class LinkCompleter : Completer
{
    protected override IEnumerable<(string Text, string Tip)> Candidates =>
        TeNetwork
            .OfCurrent(Session.Current.History.Current)
            .Links.SelectMany(link => link.LocalAddress, (link, address) => (address, $"{link}"));
}

internal sealed class PropertyCompleter : Completer
{
    protected override IEnumerable<(string Text, string Tip)> Candidates =>
        TeField.OfLink.Concat(TeField.OfNode).Select(known => (known.Name, known.Name));
}

internal sealed class RuleCompleter : Completer
{
    protected override IEnumerable<(string Text, string Tip)> Candidates =>
        TeRule.All.Select(rule => (rule.Name, rule.Description));
}

internal sealed class NameCompleter<T> : Completer
    where T : struct, Enum
{
    protected override IEnumerable<(string Text, string Tip)> Candidates =>
        Enum.GetNames(typeof(T)).Select(name => (name, name));
}
