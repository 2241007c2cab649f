using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Compares matrices and restrictions by what they allow. A split gives them other matrix IDs and other pairs, RFC 7580
/// section 5.2, and is no change.
/// </summary>
internal static class MatrixComparison
{
    /// <summary>
    /// Whether the matrices connect other ports, or put other crossings under a restriction that is itself unchanged. A
    /// restriction that was rewritten is judged with its link.
    /// </summary>
    public static bool MatricesDiffer(TeNode before, TeNode after)
    {
        if (HaveSameMatrices(before, after))
        {
            return false;
        }

        if (!ConnectAlike(before, after))
        {
            return true;
        }

        var later = RestrictedPorts(after).ToLookup(NameOf);
        return RestrictedPorts(before)
            .Any(old => later[NameOf(old)].Any(now => HaveSameRestrictions(old, now) && !RestrictAlike(old, now)));
    }

    public static bool RestrictAlike(TeLink a, TeLink b)
    {
        var numbers = new PortNumbers();
        var statements = new RestrictionMeaning(a, numbers).Statements();
        return statements.SetEquals(new RestrictionMeaning(b, numbers).Statements());
    }

    /// <summary>Whether the matrices were divided in another way, and the node still allows just what it did.</summary>
    public static bool IsRegrouped(TeNode before, TeNode after)
    {
        if (HaveSameMatrices(before, after) || !ConnectAlike(before, after))
        {
            return false;
        }

        var old = RestrictedPorts(before).OrderBy(NameOf, StringComparer.Ordinal).ToList();
        var now = RestrictedPorts(after).OrderBy(NameOf, StringComparer.Ordinal).ToList();
        return old.Select(NameOf).SequenceEqual(now.Select(NameOf)) && old.Zip(now, RestrictAlike).All(alike => alike);
    }

    private static bool HaveSameMatrices(TeNode a, TeNode b) =>
        new HashSet<ConnectivityMatrix>(a.ConnectivityMatrix).SetEquals(b.ConnectivityMatrix);

    private static bool HaveSameRestrictions(TeLink a, TeLink b) =>
        ValueComparison.AreEqual(TeField.PortLabelRestriction, a.PortLabelRestriction, b.PortLabelRestriction);

    private static IEnumerable<TeLink> RestrictedPorts(TeNode node) =>
        node.Links.Where(link => link.PortLabelRestriction.Count > 0);

    private static string NameOf(TeLink port) => $"{port.FarEnd} {port.LocalId} {port.LocalAddress}";

    // A node with no matrix connects every port, and one with an empty matrix connects none. So each kind counts.
    private static bool ConnectAlike(TeNode a, TeNode b)
    {
        var numbers = new PortNumbers();
        return ConnectionsOf(a).SequenceEqual(ConnectionsOf(b));

        IEnumerable<(int Kind, string Crossings)> ConnectionsOf(TeNode node) =>
            node
                .ConnectivityMatrix.GroupBy(matrix => matrix.Conn)
                .OrderBy(kind => kind.Key)
                .Select(kind => (kind.Key, Crossings.Of(kind, numbers).Key()));
    }
}
