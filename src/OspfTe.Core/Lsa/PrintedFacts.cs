namespace OspfTe.Lsa;

/// <summary>What router text said of an LSA that its rebuilt bytes cannot hold.</summary>
/// <param name="Checksum">The checksum that the router printed.</param>
/// <param name="Length">The length that the router printed.</param>
/// <param name="Omissions">Lines that were not understood, or named a sub-TLV without its value.</param>
/// <param name="Rounding">How far each bandwidth or loss may be from the value that was printed, either way.</param>
internal sealed record PrintedFacts(
    ushort Checksum,
    int Length,
    IReadOnlyList<TextOmission> Omissions,
    IReadOnlyDictionary<(TeField Field, int Index), double> Rounding
)
{
    /// <summary>The names that the router printed for the link's administrative groups.</summary>
    public IReadOnlyList<PrintedGroup> Groups { get; init; } = [];

    /// <summary>
    /// The fields that the layout leaves out or gets wrong, so that nothing may be concluded from them.
    /// </summary>
    public IReadOnlyList<TeField> HiddenFields { get; init; } = [];

    /// <summary>
    /// Whether neither the text nor its checksum shows the E option. The rebuilt LSA then has it set.
    /// </summary>
    public bool AssumesExternalOption { get; init; }
}

/// <summary>An administrative group's name, with its bit number if the output settles it.</summary>
internal sealed record PrintedGroup(string Name, int? Bit);

/// <summary>
/// A line of router text whose content is not in the rebuilt LSA; with the sub-TLV type, if the line gave one.
/// </summary>
internal sealed record TextOmission(int Line, string Problem, int? SubTlvType = null)
{
    public override string ToString() => $"line {Line} {Problem}";
}
