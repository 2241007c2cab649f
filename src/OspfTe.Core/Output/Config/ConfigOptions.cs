namespace OspfTe.Output;

/// <summary>What the user asked of a configuration, beside the LSAs.</summary>
internal sealed record ConfigOptions(TePlatform Platform, ConfigNames Names)
{
    /// <summary>Leaves out the lines that can disturb routing.</summary>
    public bool TeOnly { get; init; }

    /// <summary>What the process is called in the commands. Null to take that from the input.</summary>
    public string? ProcessId { get; init; }

    /// <summary>The processes of the input to use. Empty for all.</summary>
    public IReadOnlyList<string> Processes { get; init; } = [];
}
