namespace OspfTe.Lsa;

/// <summary>
/// The rows that were built together: one table file, or the input of one command. Each of their LSAs refers to the
/// batch, so whoever gets those LSAs later can tell a link whose row failed from a link that was left out on purpose.
/// </summary>
internal sealed class RowBatch
{
    /// <summary>The file that the rows were read from. Null for rows that were piped in.</summary>
    public string? Path { get; init; }

    /// <summary>A hash of all that the file gave, which shows whether it was edited between two readings.</summary>
    public long Fingerprint { get; set; }

    /// <summary>
    /// The place of the first row that gave no LSA, such as <c>Row 3</c>. Null if every row was built.
    /// </summary>
    public string? FirstFailure { get; private set; }

    /// <summary>
    /// What the rows can state, if they are a plan that was piped in. Null for rows exported from LSAs.
    /// </summary>
    public StandIn? Plan { get; set; }

    public bool PlanNamesArea { get; set; }

    /// <summary>The heading of a column that was not used, though it seems to hold availabilities.</summary>
    public string? UnusedAvailability { get; set; }

    public void NoteFailure(string place) => FirstFailure ??= place;
}
