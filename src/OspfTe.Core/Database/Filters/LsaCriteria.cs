using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>Which LSAs are wanted. An LSA must fit every list that is not empty.</summary>
public sealed record LsaCriteria
{
    /// <summary>Router IDs, TE router addresses or names.</summary>
    public IReadOnlyList<string> AdvertisingRouter { get; init; } = [];

    /// <summary>Router IDs, TE router addresses or names.</summary>
    public IReadOnlyList<string> Neighbor { get; init; } = [];

    public IReadOnlyList<TeKind> Kind { get; init; } = [];

    public IReadOnlyList<uint> Area { get; init; } = [];

    /// <summary>Values of <see cref="TeLsa.Process"/>. The value 0 also means an LSA that has none.</summary>
    public IReadOnlyList<string> Process { get; init; } = [];

    /// <summary>Copies that were captured later are left out. Copies without a time always count.</summary>
    public DateTime? AsOf { get; init; }
}
