using OspfTe.Paths;

namespace OspfTe.Resilience;

/// <summary>The LSPs that one port of a router sends, and which of them stay in a fade.</summary>
internal sealed class LinkTraffic
{
    private readonly HashSet<Lsp> _lsps = [];

    // For each LSP that can fade, its bandwidth and that of all which leave after it. Null after a change.
    private Dictionary<Lsp, double>? _neededToStay;

    public IReadOnlyCollection<Lsp> Lsps => _lsps;

    public void Add(Lsp lsp)
    {
        _lsps.Add(lsp);
        _neededToStay = null;
    }

    public void Remove(Lsp lsp)
    {
        _lsps.Remove(lsp);
        _neededToStay = null;
    }

    /// <summary>Whether an LSP keeps its bandwidth when the link has only one rung's left.</summary>
    public bool Keeps(Lsp lsp, Rung left)
    {
        // What reserves nothing that can fade stays for as long as the link has any bandwidth.
        _neededToStay ??= FindNeededToStay();
        if (!_neededToStay.TryGetValue(lsp, out var needed))
        {
            return left.Total > 0;
        }

        return needed <= left.Total && lsp.Service.Bandwidth <= left.Largest;
    }

    // The lowest availability leaves first, then the lowest priority, then the last placed.
    private Dictionary<Lsp, double> FindNeededToStay()
    {
        var lastToLeaveFirst = _lsps
            .Where(lsp => lsp.Holding.CanFade && lsp.Service.Bandwidth > 0)
            .OrderByDescending(lsp => (float)lsp.Holding.Level)
            .ThenBy(lsp => lsp.Holding.Priority)
            .ThenBy(lsp => lsp.PlacedAt);
        var needed = new Dictionary<Lsp, double>();
        var sum = 0.0;
        foreach (var lsp in lastToLeaveFirst)
        {
            sum += lsp.Service.Bandwidth;
            needed[lsp] = sum;
        }

        return needed;
    }
}
