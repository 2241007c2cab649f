namespace OspfTe.Lsa;

/// <summary>
/// What is known of an LSA that was built from a table. It is one object, so that it takes only one reference in the
/// origin of every captured LSA.
/// </summary>
/// <param name="Batch">The rows that were built with it.</param>
/// <param name="Row">Null if its row is not a link of a plan.</param>
internal sealed record RowOrigin(RowBatch? Batch, PlanRow? Row)
{
    /// <summary>Where the site is, for the LSA that stands for a site of a plan.</summary>
    public SitePosition? Position { get; init; }

    /// <summary>Null if neither is known.</summary>
    public static RowOrigin? Of(RowBatch? batch, PlanRow? row) =>
        batch is null && row is null ? null : new RowOrigin(batch, row);
}
