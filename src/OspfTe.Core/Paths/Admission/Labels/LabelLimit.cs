using System.Numerics;

namespace OspfTe.Paths;

internal enum LabelLimitKind
{
    /// <summary>The labels that a link lists as free.</summary>
    Available,

    /// <summary>The restrictions of a port, whatever the matrix.</summary>
    WholePort,

    /// <summary>The restrictions of a port in the matrices that connect a turn.</summary>
    Matrix,

    /// <summary>The lightpaths that have been placed on a port.</summary>
    InUse,
}

/// <summary>One thing that narrows the labels of a path, and the labels that it leaves.</summary>
internal readonly record struct LabelLimit(LabelLimitKind Kind, RouterPort Port, BigInteger Labels)
{
    /// <summary>For <see cref="LabelLimitKind.Matrix"/>, the IDs of those matrices.</summary>
    public IReadOnlyList<int> MatrixIds { get; init; } = [];

    public static BigInteger Together(IEnumerable<LabelLimit> limits) =>
        limits.Aggregate(LabelSpace.All, (left, limit) => left & limit.Labels);
}
