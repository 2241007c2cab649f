namespace OspfTe.Commands;

internal static class Wildcards
{
    /// <summary>A pattern for names, in which only * and ? are special and case does not matter.</summary>
    public static WildcardPattern WithoutRanges(string text) =>
        new(text.Replace("[", "`[").Replace("]", "`]"), WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
}
