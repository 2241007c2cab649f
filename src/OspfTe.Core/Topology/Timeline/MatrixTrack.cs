using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// The pieces of a split matrix and its rewritten restrictions arrive in several packets, and in between the node seems
/// to change. Those changes are taken back when it soon allows what it did before, with its matrices regrouped.
/// </summary>
internal sealed class MatrixTrack(ChangeLog log)
{
    // The recent changes of one router's matrices and restrictions, each with its node as it was before that step.
    private readonly List<(TeChange Change, TeNode Before)> _recent = [];

    /// <summary>Call this after each step of the router, with the changes that the step reported.</summary>
    public void Advance(List<TeNode> before, List<TeNode> after, IEnumerable<TeChange> changes)
    {
        _recent.RemoveAll(each => !ChangeLog.IsSoonAfter(each.Change, log.Now));
        foreach (var change in changes.Where(IsOfMatrixOrRestriction))
        {
            if (before.Find(node => node.Id == change.Node.Id) is { } old)
            {
                _recent.Add((change, old));
            }
        }

        after.ForEach(TakeBackPassingChanges);
    }

    private static bool IsOfMatrixOrRestriction(TeChange change) =>
        change.Field == TeField.ConnectivityMatrix || change.Field == TeField.PortLabelRestriction;

    private void TakeBackPassingChanges(TeNode now)
    {
        var own = _recent.FindAll(each => each.Before.Id == now.Id);
        var states = own.Select(each => each.Before).Distinct();
        if (states.FirstOrDefault(state => MatrixComparison.IsRegrouped(state, now)) is not { } start)
        {
            return;
        }

        foreach (var passing in own.SkipWhile(each => each.Before != start))
        {
            log.TakeBack(passing.Change);
            _recent.Remove(passing);
        }
    }
}
