namespace OspfTe.Input;

/// <summary>
/// The layout of a TE database. Its records are nodes and links, and not the LSAs that they came from.
/// </summary>
internal abstract class TeDatabaseDialect : RouterDialect
{
    public override bool HasTrueLengths => false;

    public override bool ShowsOnlyTe => true;

    /// <summary>Whether it prints no link type, and names a far end only if that is a router.</summary>
    public virtual bool ShowsNoLans => false;

    /// <inheritdoc cref="Lsa.StandIn.MayLackLinks"/>
    public virtual bool MayLackLinks => false;

    /// <summary>
    /// The command that prints all the values of the links, where another prints the same links without.
    /// </summary>
    public virtual string? FullCommand => null;

    /// <summary>Whether a link was printed without its values.</summary>
    public virtual bool IsBrief(PrintedRecord link) => false;

    /// <summary>A sentence for the user, if a value that matters in these links may be wrong.</summary>
    public virtual string? DoubtAbout(List<DatabaseLink> links) => null;

    /// <summary>False for a link that the database took from a Router-LSA alone.</summary>
    public virtual bool IsTeLink(PrintedRecord link) => true;
}
