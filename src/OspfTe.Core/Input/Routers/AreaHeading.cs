using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// A heading such as "Router Link States (Area 0)". Every vendor words these its own way, and a missed one would put
/// LSAs in the wrong area. So they are known by how they end, and are in no dialect's table.
/// </summary>
/// <param name="Area">Null for LSAs that have none.</param>
/// <param name="IsOverTe">Whether TE LSAs would stand below it.</param>
/// <param name="IsOverNssa">Whether NSSA-LSAs would.</param>
internal sealed record AreaHeading(uint? Area, bool IsOverTe, bool IsOverNssa = false)
{
    private const string LinkStates = "Link States",
        AreaWord = "Area ";

    public static AreaHeading? Read(ReadOnlySpan<char> line)
    {
        if (line.TrimEnd(':').EndsWith(LinkStates.AsSpan()))
        {
            return new AreaHeading(Area: null, IsOverTe: false);
        }

        if (line[line.Length - 1] != ')' || !Has(line, "Area") || !NamesLsas(line))
        {
            return null;
        }

        var text = string.Join(" ", line.ToString().Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));
        var bracket = text.IndexOf('(');
        var at = text.IndexOf(AreaWord, Math.Max(bracket, 0), StringComparison.Ordinal);
        if (bracket < 0 || at < 0)
        {
            return null;
        }

        var area = IpText.ReadArea(text.Substring(at + AreaWord.Length).Split(' ', ')', ',', '[')[0]);
        var words = text.Substring(0, bracket).AsSpan();
        return new AreaHeading(
            area,
            Has(words, "Opaque") && (Has(words, "Area") || Has(words, "10")),
            IsOverNssa: Has(words, "Type-7")
        );
    }

    /// <summary>Whether a line is a heading or a banner that the terminal wrapped inside its brackets.</summary>
    public static bool IsUnfinished(ReadOnlySpan<char> line)
    {
        var last = line.LastIndexOfAny('(', ')');
        return last >= 0 && line[last] == '(' && (NamesLsas(line) || Has(line, "Router with ID"));
    }

    private static bool NamesLsas(ReadOnlySpan<char> line) =>
        Has(line, "States") || Has(line, "Opaque-LSA") || Has(line, "Opaque (Area");

    private static bool Has(ReadOnlySpan<char> line, string words) => line.IndexOf(words.AsSpan()) >= 0;
}
