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

/// <summary>The configuration of one router. It prints as its text.</summary>
internal sealed class TeConfig
{
    internal TeConfig(
        string router,
        TePlatform platform,
        string text,
        IEnumerable<string> warnings,
        TeException? error = null
    ) => (Router, Platform, Text, Warning, Error) = (router, platform, text, warnings.ToTeList(), error);

    /// <summary>The router ID.</summary>
    public string Router { get; }
    public TePlatform Platform { get; }

    /// <summary>Lines end with a line feed on every system. Empty if nothing differs from the baseline.</summary>
    public string Text { get; }

    /// <summary>What the platform cannot express. Each is also a comment in the text.</summary>
    public TeList<string> Warning { get; }

    /// <summary>Why there is no text for this router.</summary>
    internal TeException? Error { get; }

    public override string ToString() => Text;
}
