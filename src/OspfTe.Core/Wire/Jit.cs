namespace OspfTe.Wire;

internal static class Jit
{
    /// <summary>
    /// Marks a method that runs for every LSA or link, so that .NET optimizes it at once. Otherwise it would run
    /// unoptimized for the first second or more, while the runtime is still busy optimizing PowerShell itself.
    /// The value is AggressiveOptimization, which .NET Standard 2.0 does not name and .NET Framework ignores.
    /// </summary>
    public const MethodImplOptions Hot = (MethodImplOptions)512;
}
