using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// Fits LSAs to an MTU without changing what they mean together. The first piece of an LSA keeps its Link State ID. All
/// pieces keep its sequence number, because they are sent in its place.
/// </summary>
public sealed class LsaSplitter
{
    /// <summary>An MTU that leaves room for the longest LSA, whatever the overhead is.</summary>
    internal const int UnlimitedMtu = 2 * ushort.MaxValue;

    /// <summary>Null sets no limit.</summary>
    public PacketBudget? Budget { get; init; }

    /// <summary>Separates the values of a link that change from those that do not, RFC 7580 section 4.</summary>
    public bool SeparateStatic { get; init; }

    /// <summary>Lets a limit on one matrix become a limit on the whole port, where nothing else keeps it.</summary>
    public bool AllowStricter { get; init; }

    internal PacketBudget BudgetInForce => Budget ?? new PacketBudget(UnlimitedMtu);

    /// <summary>
    /// Give all the LSAs of a router at once. They show which links are parallel, and a split matrix changes the
    /// restrictions on its links.
    /// </summary>
    public Reshaped Split(IEnumerable<TeLsa> lsas, CancellationToken cancel = default)
    {
        var input = lsas.ToList();
        var result = new Reshaped();
        var pieces = SplitRouters(input, result, cancel);
        foreach (var lsa in input)
        {
            if (pieces.Count > 0 && pieces.TryGetValue(lsa, out var own))
            {
                result.Add(own);
            }
            else
            {
                result.Add(lsa);
            }
        }

        return result;
    }

    internal bool SeparatesStaticOf(TeLsa lsa) =>
        SeparateStatic && lsa.Format != TeFormat.Draft && lsa.Kind == TeKind.Link;

    /// <summary>What takes the place of each LSA that changes. A router whose LSAs all fit is never decoded.</summary>
    private Dictionary<TeLsa, List<TeLsa>> SplitRouters(List<TeLsa> input, Reshaped result, CancellationToken cancel)
    {
        var budget = BudgetInForce;
        var toDivide = input.Where(lsa => !budget.Fits(lsa) || SeparatesStaticOf(lsa));
        var routerIds = new HashSet<uint>(toDivide.Select(lsa => lsa.Header.Router));
        var affected = input.FindAll(lsa => routerIds.Contains(lsa.Header.Router));

        var ids = new PieceIds(affected);
        var pieces = new Dictionary<TeLsa, List<TeLsa>>();
        foreach (var router in affected.Distinct().GroupBy(RouterKey.Of))
        {
            foreach (var split in new RouterSplit([.. router], this, ids).Run(result, cancel))
            {
                pieces[split.Key] = split.Value;
            }
        }

        return pieces;
    }
}
