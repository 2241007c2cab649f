using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The text of a structured value: clauses such as <c>type Psc1, max 10G</c>, each a keyword and its value.
/// </summary>
internal sealed class Clauses
{
    private readonly Dictionary<string, string> _values = new(StringComparer.OrdinalIgnoreCase);

    public Clauses(string text, params string[] keywords)
    {
        foreach (var clause in text.Split([", "], StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = clause.Trim().Split([' '], 2);
            var isKnown = keywords.Contains(parts[0], StringComparer.OrdinalIgnoreCase);
            if (!isKnown || parts.Length < 2 || _values.ContainsKey(parts[0]))
            {
                throw new TeValueException(
                    $"{SafeText.Quote(clause)} is not understood. Write a keyword and its value, "
                        + $"and use each keyword once. The keywords are {string.Join(", ", keywords)}."
                );
            }

            _values[parts[0]] = parts[1];
        }
    }

    public string? this[string keyword] => _values.TryGetValue(keyword, out var value) ? value : null;

    /// <summary>Clauses with a blank value are left out.</summary>
    public static string Write(params (string Keyword, object? Value)[] clauses) =>
        string.Join(
            ", ",
            clauses
                .Where(clause => !ValueReader.IsBlank(clause.Value))
                .Select(clause => $"{clause.Keyword} {Units.Plain(clause.Value)}")
        );

    /// <summary>A clause that lists several values between spaces.</summary>
    public string[]? List(string keyword) => this[keyword]?.Split([' '], StringSplitOptions.RemoveEmptyEntries);
}
