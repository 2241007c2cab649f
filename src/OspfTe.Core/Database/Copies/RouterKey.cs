using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>One router in one area of one OSPF process.</summary>
internal readonly record struct RouterKey(DatabaseId Database, uint Id) : IComparable<RouterKey>
{
    public static RouterKey Of(TeLsa lsa) => new(DatabaseId.Of(lsa.Origin), lsa.Header.Router);

    public int CompareTo(RouterKey other)
    {
        var byDatabase = Database.CompareTo(other.Database);
        return byDatabase != 0 ? byDatabase : Id.CompareTo(other.Id);
    }
}
