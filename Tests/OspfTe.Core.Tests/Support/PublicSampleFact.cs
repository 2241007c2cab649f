namespace OspfTe.Tests;

/// <summary>
/// A test of other people's samples, which lie beside the checkout. It is skipped where they are absent.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1710", Justification = "It reads as xUnit's Fact does.")]
internal sealed class PublicSampleFact : FactAttribute
{
    public PublicSampleFact()
    {
        if (!Directory.Exists(PathOf("")))
        {
            Skip = "../shared/samples/public is absent.";
        }
    }

    public static string PathOf(string name) => Path.Combine(Root, "..", "shared", "samples", "public", name);
}
