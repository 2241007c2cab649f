using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace OspfTe.Wire;

/// <summary>
/// The router IDs of sites that a plan knows only by name. An ID is a hash of the name, so it is the same in every
/// plan and session. It lies in 240.0.0.0/4, which RFC 1112 section 4 reserves. The IDs are remembered for the whole
/// process, so that any text on its way to the user can be given the names back.
/// </summary>
internal static class MadeUpIds
{
    private const uint Reserved = 0xF000_0000;

    // A name whose ID another name has takes its next one.
    private const int MostTries = 8;

    private static readonly ConcurrentDictionary<uint, string> Names = new();

    private static readonly Regex IdInText = new(@"(?<![0-9.])2[45][0-9](?:\.[0-9]{1,3}){3}(?![0-9]|\.[0-9])");

    /// <summary>The ID of a site. Case does not matter.</summary>
    public static uint Of(string name)
    {
        name = SafeText.Escape(name);
        foreach (var id in Candidates(name))
        {
            if (Claim(id, name))
            {
                return id;
            }
        }

        throw new TeException("TooLarge", "There are too many sites without a router ID.");
    }

    /// <summary>Whether the ID was made up for this name, perhaps in the session that exported it.</summary>
    public static bool Recognize(uint router, string name)
    {
        if (router < Reserved || !Candidates(name).Contains(router) || !Claim(router, name))
        {
            return false;
        }

        // The plan that is in use decides how the name is spelled.
        Names[router] = name;
        return true;
    }

    /// <summary>Null for a real router ID.</summary>
    public static string? NameOf(uint router) =>
        router >= Reserved && Names.TryGetValue(router, out var name) ? name : null;

    /// <summary>The IDs that a name may have been given.</summary>
    public static IEnumerable<uint> Candidates(string name) =>
        Enumerable
            .Range(0, MostTries)
            .Select(attempt => Reserved | StableHash.Of($"{attempt} {name.ToUpperInvariant()}"));

    /// <summary>The text with names in place of made-up IDs.</summary>
    public static string Named(string text) => Names.IsEmpty ? text : IdInText.Replace(text, NameFor);

    private static string NameFor(Match id) =>
        IpText.TryParseV4(id.Value, out var router) ? NameOf(router) ?? id.Value : id.Value;

    private static bool Claim(uint id, string name) =>
        Names.GetOrAdd(id, name).Equals(name, StringComparison.OrdinalIgnoreCase);
}
