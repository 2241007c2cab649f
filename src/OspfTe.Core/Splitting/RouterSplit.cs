using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// Splits the LSAs of one router. Each LSA is first cut as the MTU asks. Then every cut is undone that would make a
/// receiver see other links than before, so a split never adds, loses or changes a link.
/// </summary>
/// <param name="lsas">The LSAs of one router in one database. There may be several instances of an LSA.</param>
/// <param name="options">What the user asked for.</param>
/// <param name="ids">Numbers the pieces.</param>
internal sealed class RouterSplit(List<TeLsa> lsas, LsaSplitter options, PieceIds ids)
{
    private readonly ILookup<LsaKey, TeLsa> _instances = lsas.ToLookup(LsaKey.Of);
    private readonly Dictionary<int, SplitPlan> _planByMtu = [];
    private readonly Dictionary<TeLsa, List<TeLsa>> _pieces = [];
    private readonly List<TeLsa> _unfit = [];

    private SplitPlan Plan => PlanAt(options.BudgetInForce.Mtu);

    /// <summary>What takes the place of each LSA that changes. An LSA that cannot fit has no pieces.</summary>
    public Dictionary<TeLsa, List<TeLsa>> Run(Reshaped result, CancellationToken cancel)
    {
        foreach (var lsa in lsas)
        {
            cancel.ThrowIfCancellationRequested();
            Cut(lsa, result);
        }

        if (_pieces.Count > 0)
        {
            UndoUnsafeCuts(result);
            WarnOfChanges(result);
            FlushSurplusPieces();
        }

        foreach (var lsa in _unfit)
        {
            _pieces[lsa] = [];
        }

        return _pieces;
    }

    // RFC 2328 section 13.1, after the rule that a damaged copy never replaces a sound one.
    private static TeLsa NewestOf(IEnumerable<TeLsa> instances) =>
        instances.OrderBy(lsa => (lsa.ChecksumValid != false, lsa.Sequence, lsa.Checksum, lsa.IsWithdrawn)).Last();

    private void Cut(TeLsa lsa, Reshaped result)
    {
        if (Plan.LeavesAlone(lsa))
        {
            return;
        }

        if (lsa.ChecksumValid == false)
        {
            result.Warn($"LSA {lsa} is left whole, because it has a bad checksum and its pieces would look sound.");
            return;
        }

        var division = Plan.Divide(lsa);
        if (division.Obstacle is { } obstacle)
        {
            result.Fail(new CannotFitException(lsa, options.BudgetInForce.Mtu, obstacle, SmallestMtuFor(lsa)));
            _unfit.Add(lsa);
            return;
        }

        SetPieces(lsa, division.Bodies);
    }

    private void SetPieces(TeLsa lsa, List<byte[]> bodies)
    {
        if (bodies.Count == 1 && lsa.Body.SequenceEqual(bodies[0]))
        {
            _pieces.Remove(lsa);
            return;
        }

        _pieces[lsa] =
        [
            .. bodies.Select((body, i) => lsa.With(lsa.Header with { LinkStateId = ids.Of(lsa, i) }, body)),
        ];
    }

    private List<TeLsa> PiecesOf(TeLsa lsa) => _pieces.TryGetValue(lsa, out var pieces) ? pieces : [lsa];

    private bool IsCut(TeLsa lsa) => PiecesOf(lsa).Count > 1;

    private bool HasCutLink(TeLsa lsa) => PiecesOf(lsa).Sum(piece => piece.Link.Count) > lsa.Link.Count;

    private void UndoUnsafeCuts(Reshaped result)
    {
        var current = _instances.Select(NewestOf).Where(lsa => !lsa.IsWithdrawn).ToList();
        var before = new LinkCensus(current);
        var toUndo = current.FindAll(lsa => HasCutLink(lsa) && before.HasLookalike(lsa));

        // An LSA may hold links to several far ends, so undoing its cut calls for another look.
        do
        {
            foreach (var lsa in toUndo)
            {
                LeaveWhole(lsa, result);
            }

            var changed = before.FarEndsWithOtherValues(new LinkCensus(current.SelectMany(PiecesOf)));
            toUndo = current.FindAll(lsa => IsCut(lsa) && LinkCensus.Touches(lsa, changed));
        } while (toUndo.Count > 0);
    }

    private void LeaveWhole(TeLsa newest, Reshaped result)
    {
        foreach (var instance in _instances[LsaKey.Of(newest)].Where(_pieces.ContainsKey))
        {
            SetPieces(instance, [Plan.WholeBody(instance)]);
        }

        var budget = options.BudgetInForce;
        var size = budget.Fits(PiecesOf(newest)[0]) ? "" : $" It does not fit MTU {budget.Mtu}.";
        result.Warn(
            $"LSA {newest} is left whole, because a receiver could not tell which link to {newest.Link[0]} its "
                + $"pieces belong to.{size} Give each link a LocalId of its own to split it."
        );
    }

    private void WarnOfChanges(Reshaped result)
    {
        foreach (var lsa in lsas.Where(_pieces.ContainsKey))
        {
            result.WarnOfOmissions(lsa);
            foreach (var warning in Plan.Matrices.WarningsFor(lsa))
            {
                result.Warn(warning);
            }

            foreach (var link in lsa.Link.Where(link => Port.NamesOf(link).Length == 0 && HasCutLink(lsa)))
            {
                result.Warn(
                    $"LSA {lsa} has no local address or identifier, so a receiver can join its pieces only while "
                        + $"there is no other link to {link}."
                );
            }
        }
    }

    // An older instance may have had more pieces than the newest. They would outlive it unless they are withdrawn.
    private void FlushSurplusPieces()
    {
        foreach (var instances in _instances.Where(instances => instances.Count() > 1))
        {
            var newest = NewestOf(instances);
            var pieces = PiecesOf(newest);
            var surplus = instances
                .SelectMany(lsa => PiecesOf(lsa).Skip(pieces.Count))
                .GroupBy(piece => piece.Header.LinkStateId)
                .Select(NewestOf)
                .Where(piece => !piece.IsWithdrawn)
                .Select(piece => piece.With(piece.Header with { AgeField = LsaHeader.MaxAge }, piece.Body));
            _pieces[newest] = [.. pieces, .. surplus];
        }
    }

    private SplitPlan PlanAt(int mtu)
    {
        if (!_planByMtu.TryGetValue(mtu, out var plan))
        {
            plan = new SplitPlan(lsas, options.BudgetInForce with { Mtu = mtu }, options, ids);
            _planByMtu[mtu] = plan;
        }

        return plan;
    }

    /// <summary>A binary search between the MTU that failed and no limit at all.</summary>
    private int? SmallestMtuFor(TeLsa lsa)
    {
        var tooSmall = options.BudgetInForce.Mtu;
        var enough = LsaSplitter.UnlimitedMtu;
        if (!IsEnough(enough))
        {
            return null;
        }

        while (enough - tooSmall > 1)
        {
            var middle = (tooSmall + enough) / 2;
            if (IsEnough(middle))
            {
                enough = middle;
            }
            else
            {
                tooSmall = middle;
            }
        }

        return enough;

        bool IsEnough(int mtu) => PlanAt(mtu).LeavesAlone(lsa) || PlanAt(mtu).Divide(lsa).Obstacle is null;
    }
}
