namespace OspfTe.Input;

/// <summary>Gathers what was doubtful or assumed in piped rows, so that each column is told of once.</summary>
internal sealed class RowRemarks
{
    private readonly Dictionary<string, (string First, int Count)> _doubts = [];
    private readonly List<string> _assumptions = [];

    public IEnumerable<string> Warnings => _doubts.Values.Select(Describe).Concat(_assumptions);

    /// <param name="place">The row.</param>
    /// <param name="name">The heading.</param>
    /// <param name="doubt">Null if there is none.</param>
    public void Add(string place, string name, Doubt? doubt)
    {
        if (doubt is null)
        {
            return;
        }

        if (_doubts.TryGetValue(name, out var known))
        {
            _doubts[name] = known with { Count = known.Count + 1 };
            return;
        }

        _doubts[name] = ($"{place}: {doubt.WarningFor(name)}", 1);
    }

    public void Assume(string? sentence)
    {
        if (sentence is not null && !_assumptions.Contains(sentence))
        {
            _assumptions.Add(sentence);
        }
    }

    private static string Describe((string First, int Count) doubt) =>
        doubt.Count == 1 ? doubt.First : $"{doubt.First} {doubt.Count} rows have such a value.";
}
