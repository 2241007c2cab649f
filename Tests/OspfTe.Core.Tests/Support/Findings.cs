using OspfTe.Input;
using OspfTe.Topology;
using OspfTe.Validation;

namespace OspfTe.Tests;

internal static class Findings
{
    /// <summary>What <c>Test-TeLsa -Network</c> finds in some captures.</summary>
    public static List<TeFinding> In(params byte[][] captures)
    {
        var inspection = new Inspection(new TeValidator(), []) { IncludesNetwork = true };
        var input = new NetworkInput(inspection.NewStore());
        foreach (var capture in captures)
        {
            new LsaReader(input.Read, CancellationToken.None).Read(new MemoryStream(capture));
        }

        return [.. inspection.Test(input, CancellationToken.None)];
    }

    public static List<TeFinding> InFile(string name) => In(File.ReadAllBytes(Data(name)));

    /// <summary>What one rule found, with the routers 192.0.2.N called RN.</summary>
    public static string[] Of(this List<TeFinding> findings, string rule) =>
        [.. findings.Where(finding => finding.Rule == rule).Select(finding => finding.Found.Replace("192.0.2.", "R"))];
}
