using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// The comments of a hex file that say what the octets of an LSA cannot. Each holds for the LSAs below it:
/// <code>
/// # area 0.0.0.5
/// # ospf-instance 64
/// # ospf-process 10
/// # ospf-process 20 separate
/// # no-ospf-process
/// # stand-in Plan Neighbor TeMetric
/// # no-stand-in
/// # plan-row 0/192.0.2.1/1.0.0.7 two-way
/// # no-plan-row
/// </code>
/// A version, as in <c># next-lsa ospfv3</c>, holds for one LSA.
/// </summary>
internal static class HexComments
{
    private const string Area = "area";
    private const string Instance = "ospf-instance";
    private const string Process = "ospf-process";
    private const string Separate = "separate";
    private const string NoProcess = "no-ospf-process";
    private const string Stand = "stand-in";
    private const string NoStandIn = "no-stand-in";
    private const string Partial = "partial";
    private const string Row = "plan-row";

    private const string NoRow = "no-plan-row";
    private const string NextIsV2 = "# next-lsa ospfv2";
    private const string NextIsV3 = "# next-lsa ospfv3";

    /// <summary>The comments that lead from the origin of one LSA to that of the next.</summary>
    public static IEnumerable<string> Between(LsaOrigin before, LsaOrigin after)
    {
        if ((after.Area ?? 0) != (before.Area ?? 0))
        {
            yield return $"# {Area} {IpText.Format(after.Area ?? 0)}";
        }

        if (after.Process != before.Process)
        {
            yield return $"# {Describe(after.Process)}";
        }

        if (after.StandIn != before.StandIn)
        {
            yield return $"# {Describe(after.StandIn)}";
        }

        if (after.Row != before.Row)
        {
            yield return $"# {Describe(after.Row)}";
        }
    }

    /// <summary>The origin of the LSAs below a line. Null if the line is no such comment.</summary>
    public static LsaOrigin? Apply(string line, LsaOrigin origin)
    {
        if (line[0] != '#')
        {
            return null;
        }

        var words = line.Split(['#', ' ', ':'], StringSplitOptions.RemoveEmptyEntries);
        return words switch
        {
            [var word, var id] when IsWord(word, Area) && IpText.ReadArea(id) is { } area => origin with
            {
                Area = area,
            },
            [Instance, var id] when byte.TryParse(id, out var instance) => origin with
            {
                Process = OspfProcess.OfInstance(instance),
            },
            [Process, var name] => origin with { Process = OspfProcess.First(NameOf(name)) },
            [Process, var name, Separate] => origin with { Process = OspfProcess.Further(NameOf(name)) },
            [NoProcess] => origin with { Process = null },
            [Stand, nameof(StandInSource.Plan), ..] => origin with { StandIn = Read(StandInSource.Plan, words) },
            [Stand, nameof(StandInSource.TeDatabase), ..] => origin with
            {
                StandIn = Read(StandInSource.TeDatabase, words),
            },
            [NoStandIn] => origin with { StandIn = null },
            [Row, var name] => origin with { Table = OfRow(name, isTwoWay: false) },
            [Row, var name, PlanRow.TwoWay] => origin with { Table = OfRow(name, isTwoWay: true) },
            [NoRow] => origin with { Table = null },
            _ => null,
        };
    }

    /// <summary>The comment for an LSA whose octets suggest the other version. Null for any other LSA.</summary>
    public static string? VersionOf(ReadOnlySpan<byte> lsa, bool isV3)
    {
        if (LsaVersion.IsV3(lsa) == isV3)
        {
            return null;
        }

        return isV3 ? NextIsV3 : NextIsV2;
    }

    /// <summary>Null if the line states no version.</summary>
    public static bool? StatesV3(string line) =>
        line switch
        {
            NextIsV2 => false,
            NextIsV3 => true,
            _ => null,
        };

    private static string Describe(OspfProcess? process) =>
        process switch
        {
            null => NoProcess,
            { InstanceId: { } id } => $"{Instance} {id}",
            { Database: "" } => $"{Process} {Uri.EscapeDataString(process.Name)}",
            _ => $"{Process} {Uri.EscapeDataString(process.Name)} {Separate}",
        };

    private static string Describe(StandIn? standIn)
    {
        if (standIn is null)
        {
            return NoStandIn;
        }

        var fields = TeField.OfLink.Concat(TeField.OfNode).Where(standIn.CanState);
        var comment = $"{Stand} {standIn.Source} {string.Join(" ", fields)}".TrimEnd();
        return standIn.MayLackLinks ? $"{comment} {Partial}" : comment;
    }

    private static string Describe(PlanRow? row) => row is null ? NoRow : $"{Row} {row}";

    private static RowOrigin OfRow(string name, bool isTwoWay) =>
        new(Batch: null, new PlanRow(SafeText.Escape(name), isTwoWay));

    private static bool IsWord(string text, string word) => text.Equals(word, StringComparison.OrdinalIgnoreCase);

    private static string NameOf(string written) => SafeText.Escape(Uri.UnescapeDataString(written));

    private static StandIn Read(StandInSource source, string[] words) =>
        new(source, words.Skip(2).Select(TeField.Find).OfType<TeField>()) { MayLackLinks = words.Contains(Partial) };
}
