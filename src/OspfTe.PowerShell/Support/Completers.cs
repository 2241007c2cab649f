using System.Collections;
using System.Management.Automation.Language;
using OspfTe.Database;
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
    )
    {
        var typed = wordToComplete.Trim('\'', '"');
        return Candidates
            .Where(candidate => candidate.Text.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .GroupBy(candidate => candidate.Text, candidate => candidate.Tip)
            .Take(MostOffered)
            .Select(tips => new CompletionResult(
                AsArgument(tips.Key),
                tips.Key,
                CompletionResultType.ParameterValue,
                tips.First()
            ));
    }

    // A host name comes from the network, and must stay text on the command line.
    private static string AsArgument(string text)
    {
        var isPlain = text.All(c => char.IsLetterOrDigit(c) || c is '.' or ':' or '-' or '_');
        var mayBeNumberOrParameter = !char.IsLetter(text[0]) && !RouterChoice.LooksLikeAddress(text);
        return isPlain && !mayBeNumberOrParameter ? text : $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";
    }
}

internal sealed class RouterCompleter : Completer
{
    protected override IEnumerable<(string Text, string Tip)> Candidates =>
        Session.Current.Network.Nodes.SelectMany(WaysToName);

    private static IEnumerable<(string Text, string Tip)> WaysToName(TeNode node)
    {
        var tip = $"Router {node.Description}, area {node.Area}";
        if (node.Name is { } name)
        {
            yield return (name, tip);
        }

        yield return (node.RouterId, tip);
        foreach (var address in node.RouterAddress)
        {
            yield return (address, $"TE router address of {node.Description}");
        }
    }
}

internal sealed class AreaCompleter : Completer
{
    protected override IEnumerable<(string Text, string Tip)> Candidates =>
        Session.Current.Network.Nodes.Select(node => node.Area).OfType<string>().Select(area => (area, $"Area {area}"));
}

internal sealed class ProcessCompleter : Completer
{
    protected override IEnumerable<(string Text, string Tip)> Candidates =>
        Session
            .Current.Network.Nodes.Select(node => node.Process)
            .OfType<string>()
            .Select(name => (name, $"Process {name}"));
}

internal sealed class LinkCompleter : Completer
{
    protected override IEnumerable<(string Text, string Tip)> Candidates =>
        Session.Current.Network.Links.SelectMany(link => link.LocalAddress, (link, address) => (address, $"{link}"));
}

internal sealed class PropertyCompleter : Completer
{
    protected override IEnumerable<(string Text, string Tip)> Candidates =>
        ChangeFilter.Properties.Select(name => (name, name));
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
