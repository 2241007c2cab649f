using System.Text.Json;
using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Topology;

namespace OspfTe.Tests;

/// <summary>Twelve real FRR routers in six areas, in three states. Tests/data/README.md describes them.</summary>
public static class FrrAreas
{
    public const string R1 = "192.0.2.35",
        R2 = "192.0.2.146",
        R3 = "192.0.2.217",
        R4 = "192.0.2.206",
        R5 = "192.0.2.196",
        R7 = "192.0.2.66",
        R8 = "192.0.2.31",
        R9 = "192.0.2.127",
        R11 = "192.0.2.116",
        R12 = "192.0.2.121";

    /// <summary>FRR departs from RFC 3101 for these, so the expected tables leave them out.</summary>
    public static readonly string[] NssaPrefixes = ["198.18.106.0/24", "198.18.107.0/24"];

    internal static readonly JsonElement Truth = Json("frr-areas/expected.json");

    /// <summary>Each state from its capture, and the later ones also predicted from the first.</summary>
    public static TheoryData<int, bool> States =>
        new()
        {
            { 1, false },
            { 2, false },
            { 3, false },
            { 2, true },
            { 3, true },
        };

    public static JsonElement Expected(int state) => Truth.GetProperty("states")[state - 1];

    public static TeNetwork NetworkOf(int state, bool isPredicted)
    {
        if (!isPredicted)
        {
            return Captured(Expected(state).GetProperty("lastFrame").GetInt32());
        }

        var costs = state == 3 ? new Dictionary<string, int> { ["203.0.113.1"] = 104 } : null;
        return NetworkOf(1, false).Under(new TeScenario(down: ["198.51.100.17", R3], igpMetric: costs));
    }

    /// <summary>The network when a frame had been captured, in some areas or in all.</summary>
    public static TeNetwork Captured(int lastFrame, string file = "ospfv2.pcap", params uint[] areas)
    {
        var database = new LsaDatabase();
        new LsaReader(Add, CancellationToken.None).ReadFile(Data($"frr-areas/{file}"));
        return TeNetwork.Of(database.Snapshot());

        void Add(in LsaCopy copy)
        {
            if (copy.Origin.Frame <= lastFrame && (areas.Length == 0 || areas.Contains(copy.Origin.Area ?? 0)))
            {
                database.Add(copy);
            }
        }
    }
}
