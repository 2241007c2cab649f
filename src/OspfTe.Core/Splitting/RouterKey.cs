using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>One router in one area of one OSPF process. LSAs with different keys never affect each other.</summary>
internal readonly record struct RouterKey(DatabaseId Database, uint Router)
{
    public static RouterKey Of(TeLsa lsa) => new(DatabaseId.Of(lsa.Origin), lsa.Header.Router);
}
