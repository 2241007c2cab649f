namespace OspfTe.Output;

internal enum PictureFormat
{
    Svg,
    Html,
    Dot,
    Mermaid,
}

/// <summary>What to draw of a network.</summary>
internal sealed record PictureRequest
{
    public Highlights Highlights { get; init; } = new();

    /// <summary>If there are any, only these routers and those within <see cref="Depth"/> hops are drawn.</summary>
    public IReadOnlyList<string> Around { get; init; } = [];

    public int Depth { get; init; } = 1;

    /// <summary>Null for availability if any link has it, else the area if there are several, and else reservation.</summary>
    public TeColoring? Coloring { get; init; }

    /// <summary>Null for a count of the routers and links.</summary>
    public string? Title { get; init; }
}
