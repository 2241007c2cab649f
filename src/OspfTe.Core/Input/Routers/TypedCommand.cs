namespace OspfTe.Input;

/// <summary>What a command that was typed at a prompt says about the output below it.</summary>
internal static class TypedCommand
{
    private static readonly string[] OspfListings =
    [
        "database",
        "opaque-database",
        "lsdb",
        "lsa",
        "mpls-te",
        "traffic-engineering",
    ];

    /// <summary>
    /// Whether it plainly shows something else than an OSPF or TE database. An alias or a shell's command may show anything.
    /// </summary>
    public static bool ShowsSomethingElse(string command)
    {
        var words = command.ToLowerInvariant().Split('|')[0].Split([' '], StringSplitOptions.RemoveEmptyEntries);
        if (words is not [var verb, _, ..] || !(Abbreviates(verb, "show") || Abbreviates(verb, "display")))
        {
            return false;
        }

        var isOfOspf = Has("ospf3") || Has("ospf6") || Has("ospfv3");
        var showsLsas = isOfOspf && OspfListings.Any(Has);
        var showsTeDatabase = Has("tedb") || (Has("traffic-engineering") && Has("topology"));
        return !showsLsas && !showsTeDatabase;

        bool Has(string keyword) => words.Any(word => Abbreviates(word, keyword));
    }

    private static bool Abbreviates(string word, string keyword) => keyword.StartsWith(word, StringComparison.Ordinal);
}
