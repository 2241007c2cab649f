using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>A restriction, with the LSA that holds it and the names of the port that it is on.</summary>
internal sealed record PortRestriction(TeLsa Lsa, Port[] Names, PortLabelRestriction Restriction)
{
    public int MatrixId => Restriction.MatrixId;

    /// <summary>Equal for restrictions on the same port.</summary>
    public string PortKey => KeyOf(Names);

    public static IEnumerable<PortRestriction> AllIn(IEnumerable<TeLsa> lsas) =>
        from lsa in lsas
        from link in lsa.Link
        from restriction in link.PortLabelRestriction
        select new PortRestriction(lsa, Port.NamesOf(link), restriction);

    public static string KeyOf(Port[] names) => string.Join(",", names);

    /// <summary>Whether a pair has a port that the restriction is about. A port with no name could be any.</summary>
    public bool Concerns(Connection pair)
    {
        if (Names.Length == 0 || pair.Touches(Names))
        {
            return true;
        }

        return Restriction.Ports is { } others && (others.Overlaps(pair.A) || others.Overlaps(pair.B));
    }
}
