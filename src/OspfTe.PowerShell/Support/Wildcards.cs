namespace OspfTe.Commands;

internal static class Wildcards
{
    /// <summary>A pattern for names, in which only * and ? are special and case does not matter.</summary>
    public static WildcardPattern WithoutRanges(string text) =>
        new(EscapeBrackets(text), WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);

    public static string EscapeBrackets(string text) => text.Replace("[", "`[").Replace("]", "`]");
}
