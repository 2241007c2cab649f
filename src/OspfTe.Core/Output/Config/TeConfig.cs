using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

public enum TePlatform
{
    Frr,
    IosXe,
    IosXr,
    Junos,
}

/// <summary>The configuration of one router.</summary>
/// <param name="Router">The router ID.</param>
/// <param name="RouterName">Its name, if it has one.</param>
/// <param name="Platform">The platform whose commands the text has.</param>
internal sealed record TeConfig(string Router, string? RouterName, TePlatform Platform)
{
    /// <summary>Lines end with a line feed on every system. Empty if nothing differs from the baseline.</summary>
    public string Text { get; init; } = "";

    /// <summary>What the user should know before pasting the text. Each is also a comment in it.</summary>
    public TeList<string> Warning { get; init; } = TeList<string>.Empty;

    /// <summary>Why there is no text for this router.</summary>
    public TeException? Error { get; init; }
}
