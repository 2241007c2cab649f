using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>Finds every place where a network breaks one rule.</summary>
internal delegate IEnumerable<Hit> NetworkCheck(NetworkSubject subject);

/// <summary>
/// Each method makes a check from a function that looks at one part of a network. The function returns a sentence that
/// says what it found, or null if all is well.
/// </summary>
internal static class NetworkChecks
{
    /// <summary>Looks at each direction of each TE link.</summary>
    public static NetworkCheck EachTeLink(Func<TeLink, string?> find) =>
        subject => Among(subject.Te.Links.Where(link => link.IsTe), find);

    /// <summary>Looks at each direction of each link, with or without TE.</summary>
    public static NetworkCheck EachOspfLink(Func<TeLink, string?> find) => subject => Among(subject.Whole.Links, find);

    /// <summary>Also looks at the links without TE, if the user asked for them.</summary>
    public static NetworkCheck EachChosenLink(Func<TeLink, string?> find) =>
        subject => Among(subject.Chosen.Links, find);

    /// <summary>Looks once at the two directions of each link, unless their pairing is a guess.</summary>
    public static NetworkCheck EachPair(Func<TeLink, TeLink, string?> find) =>
        EachChosenLink(link =>
        {
            if (link.Reverse is not { } reverse || link.IsReverseGuessed || link.From.Id > reverse.From.Id)
            {
                return null;
            }

            return find(link, reverse);
        });

    /// <summary>Looks at each node with TE LSAs, and points at the last of them that has to do with the rule.</summary>
    public static NetworkCheck EachNode(Func<TeNode, string?> find, Func<TeLsa, bool> pointAt) =>
        subject => Among(subject.Te, find, pointAt);

    private static IEnumerable<Hit> Among(IEnumerable<TeLink> links, Func<TeLink, string?> find)
    {
        foreach (var link in links)
        {
            if (find(link) is { } found)
            {
                yield return Hit.On(link, found);
            }
        }
    }

    private static IEnumerable<Hit> Among(TeNetwork network, Func<TeNode, string?> find, Func<TeLsa, bool> pointAt)
    {
        foreach (var node in network.Nodes.Where(node => node.Lsa.Count > 0))
        {
            if (find(node) is not { } found)
            {
                continue;
            }

            var lsa = node.Lsa.LastOrDefault(pointAt);
            yield return lsa is null ? Hit.On(node, found) : Hit.On(lsa, found);
        }
    }
}
