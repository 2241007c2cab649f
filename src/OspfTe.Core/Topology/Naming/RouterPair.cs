using OspfTe.Database;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>
/// Two routers written as <c>a-b</c>, <c>a->b</c> or <c>a&lt;->b</c>, each with its node in every database.
/// </summary>
internal sealed record RouterPair(List<TeNode> First, List<TeNode> Second)
{
    /// <summary>Null if the text does not name two routers.</summary>
    /// <exception cref="TeException">A router is unknown, or the text can be read in two ways.</exception>
    public static RouterPair? Read(TeNetwork network, string text, string parameter)
    {
        var names = text.Split(["<->", "->"], StringSplitOptions.None);
        if (names.Length == 1)
        {
            names = SplitAtHyphen(network, text, parameter);
        }

        if (names is not [var first, var second])
        {
            return null;
        }

        return new RouterPair(network.Routers.Find(first, parameter), network.Routers.Find(second, parameter));
    }

    // Names may have hyphens of their own, as in hub-site-9. The right hyphen has a router on each side.
    private static string[] SplitAtHyphen(TeNetwork network, string text, string parameter)
    {
        var hyphens = Enumerable.Range(0, text.Length).Where(at => text[at] == '-');
        var readings = hyphens.Select(at => new[] { text.Substring(0, at).Trim(), text.Substring(at + 1).Trim() });
        var possible = readings.Where(names => Array.TrueForAll(names, name => MayBeRouter(network, name))).ToList();
        if (possible.Count > 1)
        {
            throw new TeValueException(
                $"{SafeText.Quote(text)} can be read as two routers in more than one way. Write '->' between them.",
                parameter
            );
        }

        // With a single hyphen, the search for the routers says which one is unknown.
        return possible.Count == 1 ? possible[0] : text.Split('-');
    }

    private static bool MayBeRouter(TeNetwork network, string name) =>
        network.Routers.HasName(name) || (!name.Contains('-') && RouterChoice.LooksLikeAddress(name));
}
