using System.Globalization;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Finds the routers, links and shared risk link groups that a user wants to fail together.</summary>
internal sealed class NamedFailures(TeNetwork network)
{
    private const string Parameter = "Down";
    private const string SrlgPrefix = "SRLG";

    /// <summary>A sentence for each element that could have meant something else.</summary>
    public List<string> Warnings { get; } = [];

    /// <exception cref="TeException">An element is unknown or ambiguous.</exception>
    public FailureCase Together(IEnumerable<object> elements)
    {
        var parts = elements.SelectMany(Find).GroupBy(part => part.Identity, (_, same) => same.First());
        List<FailureCase> distinct = [.. parts];
        if (distinct.Count == 0)
        {
            throw NothingNamed();
        }

        return new JointFailure(distinct);
    }

    public static TeValueException NothingNamed() => new("give at least one router, link or SRLG.", Parameter);

    private static uint? SrlgNumber(string text)
    {
        var hasPrefix = text.StartsWith(SrlgPrefix, StringComparison.OrdinalIgnoreCase);
        var digits = hasPrefix ? text.Substring(SrlgPrefix.Length).TrimStart(' ', ':') : text;
        return uint.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var group) ? group : null;
    }

    private static TeException NotFound(string problem) => new("ElementNotFound", $"{Parameter}: {problem}");

    private IEnumerable<FailureCase> Find(object given) =>
        given switch
        {
            TeNode node => [new RouterFailure(network.Routers.Find(node.RouterId, Parameter))],
            TeLink or TeLsa => WiresOf(LinkLookup.Require(network, given, Parameter)),
            _ => FindByText(TeValueException.In(Parameter, () => ValueReader.Text(given))),
        };

    // A router comes first, as an unnumbered link borrows its router's address.
    private IEnumerable<FailureCase> FindByText(string text)
    {
        if (FindRouter(text) is { } nodes)
        {
            WarnIfAlsoInterface(text, nodes);
            return [new RouterFailure(nodes)];
        }

        if (SrlgNumber(text) is { } group)
        {
            var members = network.Wires.Where(wire => wire.Srlg.Contains(group)).ToList();
            return members.Count > 0
                ? [new SrlgFailure(group, members)]
                : throw NotFound($"no link is in SRLG {group}.");
        }

        var links = FindLinks(text);
        if (links.Count == 0)
        {
            throw NotFound(
                $"no router, link or SRLG matches {SafeText.Quote(text)}. Give a router's name or ID, an interface "
                    + "address, two routers as in 192.0.2.1-192.0.2.2, or the number of an SRLG."
            );
        }

        return WiresOf(links);
    }

    private void WarnIfAlsoInterface(string text, List<TeNode> nodes)
    {
        var links = nodes.SelectMany(node => node.Links).Where(link => link.LocalAddress.Contains(text));

        // An unnumbered link only borrows the address, and its wire is not named by one.
        if (links.FirstOrDefault(link => IpText.TryParseV4(link.Wire.Element, out _)) is { } link)
        {
            Warnings.Add(
                $"{text} is taken as a router, though it is also the address of a link. "
                    + $"To fail only that link, give {SafeText.Quote(Wording.NameOf(link.Wire))}."
            );
        }
    }

    private static IEnumerable<FailureCase> WiresOf(List<TeLink> links) =>
        links.Select(link => link.Wire).Distinct().Select(wire => new WireFailure(wire));

    private List<TeNode>? FindRouter(string text)
    {
        try
        {
            return network.Routers.Find(text, Parameter);
        }
        catch (TeException e) when (e.ErrorId is "RouterNotFound" or "InvalidValue")
        {
            return null;
        }
    }

    private List<TeLink> FindLinks(string text)
    {
        // The name in a result is accepted too, such as "hub - ridge (198.51.100.1)".
        if (text.Contains(' ') && network.Wires.FirstOrDefault(wire => Wording.NameOf(wire) == text) is { } named)
        {
            return [.. named.Links];
        }

        try
        {
            return LinkLookup.Forward(network, text, Parameter);
        }
        catch (TeException e) when (e.ErrorId == "RouterNotFound")
        {
            return [];
        }
    }
}
