using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// What the restrictions of one port mean, as statements that name crossings and not matrix IDs. Ports with the same
/// statements allow the same.
/// </summary>
internal sealed class RestrictionMeaning(TeLink port, PortNumbers numbers)
{
    private TeList<ConnectivityMatrix> Matrices => port.From.ConnectivityMatrix;

    public HashSet<string> Statements()
    {
        var restrictions = port.PortLabelRestriction;
        var statements = new HashSet<string>(restrictions.Select(WithoutId));
        statements.UnionWith(restrictions.Where(IsApartFromMatrices).Select(each => each.Describe()));
        var onMatrices = restrictions.Where(each => !IsApartFromMatrices(each)).ToList();
        if (onMatrices.Count > 0)
        {
            statements.UnionWith(onMatrices.Where(each => each.LimitsUse).Select(SharedLimit));
            statements.UnionWith(Alternatives());
        }

        return statements;
    }

    private static string WithoutId(PortLabelRestriction restriction) => restriction.WithMatrixId(0).Describe();

    // A split turns a limit on all the crossings of a port into one on the whole port, so these two mean the same.
    private static bool Binds(PortLabelRestriction restriction, ConnectivityMatrix matrix) =>
        restriction.MatrixId == PortLabelRestriction.WholePort
            ? restriction.LimitsUse
            : restriction.MatrixId == matrix.MatrixId;

    private static string RestrictionsOn(TeLink link, ConnectivityMatrix matrix)
    {
        var binding = link.PortLabelRestriction.Where(each => Binds(each, matrix)).Select(WithoutId);
        return string.Join(";", new SortedSet<string>(binding, StringComparer.Ordinal));
    }

    private bool IsApartFromMatrices(PortLabelRestriction restriction)
    {
        if (restriction.MatrixId != PortLabelRestriction.WholePort)
        {
            return port.From.LacksMatrixOf(restriction);
        }

        return ReachOf(restriction).IsEmpty;
    }

    // A port with no name could be any.
    private List<Interval> NumbersOf(TeLink link) =>
        Port.NamesOf(link) is { Length: > 0 } names ? numbers.Of(names) : PortNumbers.Any;

    private Crossings OwnCrossingsIn(IEnumerable<ConnectivityMatrix> matrices) =>
        Crossings.Of(matrices, numbers).Through(NumbersOf(port));

    private Crossings ReachOf(PortLabelRestriction restriction)
    {
        var others = restriction.Ports is { } exclusive ? numbers.Of(exclusive) : [];
        var matrices = Matrices.Where(matrix => Binds(restriction, matrix));
        return Crossings.Of(matrices, numbers).Through([.. NumbersOf(port), .. others]);
    }

    // Four channels on each of two matrices are not the same as four on both together.
    private string SharedLimit(PortLabelRestriction limit) => $"{WithoutId(limit)} shared by {ReachOf(limit).Key()}";

    /// <summary>A signal may cross by any matrix that connects its ports, under the restrictions on that one.</summary>
    private List<string> Alternatives()
    {
        var alternatives = Matrices
            .GroupBy(matrix => RestrictionsOn(port, matrix))
            .Select(alike => (Restrictions: alike.Key, Crossings: OwnCrossingsIn(alike)))
            .Where(each => !each.Crossings.IsEmpty)
            .ToList();
        var statements = alternatives.ConvertAll(each => $"{each.Restrictions} on {each.Crossings.Key()}");

        var hasChoice = alternatives.Exists(a => alternatives.Exists(b => a != b && a.Crossings.Overlaps(b.Crossings)));
        if (hasChoice)
        {
            statements.AddRange(port.From.Links.Where(far => far != port).SelectMany(CombinationsWith));
        }

        return statements;
    }

    // Where a crossing has a choice of matrices, it also matters which restrictions of its two ports go together.
    private IEnumerable<string> CombinationsWith(TeLink far) =>
        from matrix in Matrices
        let ofFarPort = RestrictionsOn(far, matrix)
        where ofFarPort.Length > 0
        group matrix by $"{RestrictionsOn(port, matrix)} with {ofFarPort} of {far.LocalName}" into alike
        let crossings = OwnCrossingsIn(alike).Through(NumbersOf(far))
        where !crossings.IsEmpty
        select $"{alike.Key} on {crossings.Key()}";
}
