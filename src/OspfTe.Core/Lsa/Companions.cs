namespace OspfTe.Lsa;

/// <summary>
/// What was read beside a TE LSA: Router-LSAs, Network-LSAs and host names. Every TE LSA of one reading refers to the
/// same companions, which is how they travel through a pipeline that shows only TE LSAs.
/// </summary>
internal abstract class Companions
{
    /// <summary>The copies that were read. For a reading that is still going on, those so far.</summary>
    public abstract IEnumerable<IgpLsa> Copies { get; }
}
