namespace OspfTe.Lsa;

internal enum StandInSource
{
    /// <summary>A router's TE database, which shows links but not the LSAs that carried them.</summary>
    TeDatabase,

    /// <summary>A table of links that someone intends to have.</summary>
    Plan,
}

/// <summary>
/// Marks an LSA that we made to hold the facts of an input that has no LSAs. Its Link State ID, age, sequence number
/// and checksum are ours, so no rule or comparison may take them for a router's.
/// </summary>
/// <param name="source">The kind of input.</param>
/// <param name="statedFields">
/// The fields that this input can state. The absence of any other field means nothing.
/// </param>
internal sealed class StandIn(StandInSource source, IEnumerable<TeField> statedFields)
{
    private readonly HashSet<TeField> _statedFields = [.. statedFields];

    public StandInSource Source => source;

    /// <summary>Whether the input leaves out links that routers advertise, so that a missing one means nothing.</summary>
    public bool MayLackLinks { get; init; }

    public bool CanState(TeField field) => _statedFields.Contains(field);
}
