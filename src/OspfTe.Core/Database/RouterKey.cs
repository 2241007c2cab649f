namespace OspfTe.Database;

/// <summary>One router in one area of one OSPF process.</summary>
internal readonly record struct RouterKey(DatabaseId Database, uint Id) : IComparable<RouterKey>
{
    public int CompareTo(RouterKey other)
    {
        var byDatabase = Database.CompareTo(other.Database);
        return byDatabase != 0 ? byDatabase : Id.CompareTo(other.Id);
    }
}
