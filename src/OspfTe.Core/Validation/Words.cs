namespace OspfTe.Validation;

/// <summary>Parts of the sentences in findings.</summary>
internal static class Words
{
    private const int MostListed = 6;

    /// <summary>A list such as <c>a, b and c</c>. A long one ends in <c>and 12 more</c>.</summary>
    public static string List(IEnumerable<string> items)
    {
        var all = items.ToList();
        if (all.Count < 2)
        {
            return string.Concat(all);
        }

        if (all.Count > MostListed)
        {
            const int Shown = MostListed - 1;
            return $"{string.Join(", ", all.Take(Shown))} and {all.Count - Shown} more";
        }

        return $"{string.Join(", ", all.Take(all.Count - 1))} and {all[all.Count - 1]}";
    }
}
