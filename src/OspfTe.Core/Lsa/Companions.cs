namespace OspfTe.Lsa;

/// <summary>
/// What was read beside a TE LSA: Router-LSAs, Network-LSAs and host names. Every TE LSA of one reading refers to the
/// same companions, which is how they travel through a pipeline that shows only TE LSAs. An LSA only carries them;
/// the database makes and reads them.
/// </summary>
internal abstract class Companions
{
    /// <summary>See <see cref="TeLsa.HasRouterLsas"/>. Only a finished reading can tell.</summary>
    public virtual bool? HasRouterLsas => null;
}
