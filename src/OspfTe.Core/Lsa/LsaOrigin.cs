using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>What is known of a copy of an LSA beside its bytes. A frame, line or time of 0 is unknown.</summary>
internal readonly record struct LsaOrigin(
    string? Source = null,
    uint? Area = null,
    long Frame = 0,
    int Line = 0,
    long Ticks = 0
)
{
    /// <summary>The place within the source, such as <c>frame 12</c>.</summary>
    public string Place =>
        Frame > 0 ? $"frame {Frame}"
        : Line > 0 ? $"line {Line}"
        : "";

    public override string ToString() =>
        string.Join(", ", new[] { SafeText.Escape(Source ?? ""), Place }.Where(part => part.Length > 0));
}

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
);

/// <summary>A line of router text whose content is not in the rebuilt LSA; with the sub-TLV type, if the line gave one.</summary>
internal sealed record TextOmission(int Line, string Problem, int? SubTlvType = null)
{
    public override string ToString() => $"line {Line} {Problem}";
}
