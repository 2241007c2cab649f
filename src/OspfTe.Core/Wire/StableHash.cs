namespace OspfTe.Wire;

/// <summary>FNV-1a. The hash of a .NET string differs from one process to the next.</summary>
internal static class StableHash
{
    public static uint Of(string text) => text.Aggregate(2_166_136_261, (hash, c) => (hash ^ c) * 16_777_619);
}
