using OspfTe.Validation;

namespace OspfTe.Tools;

/// <summary>Writes docs/rules.md from the table of rules.</summary>
internal static class RulePage
{
    public static string Write() =>
        $"""
            # Rules

            <!-- Made by `build.ps1 Docs` from the tables in src/OspfTe.Core/Validation. -->

            To see what is wrong with a network, start with the summary. Then list the findings that matter.

            ```powershell
            Test-TeLsa ./samples/dead-router.pcap -Network -Summary
            Test-TeLsa ./samples/dead-router.pcap -Network -Severity Error, Warning
            ```

            Each finding names one of the rules on this page. `Get-TeRule` lists the same rules at the prompt, and
            `Test-TeLsa -ExcludeRule` leaves out those that you do not want.

            | Severity | Meaning |
            | --- | --- |
            | Error | An LSA breaks a MUST of its standard, or some of its octets cannot be read. |
            | Warning | An LSA breaks a SHOULD, or the network probably has a fault. |
            | Information | Something is worth knowing but is allowed or common, such as a habit of one vendor. |

            `New-TeLsa` and `Set-TeLsa` refuse to build an LSA with an Error, or with `MatrixIdReserved`, unless you add
            `-Force`.

            No path uses [what routers ignore](topology.md#what-routers-ignore).

            ## What each input can show

            A rule is applied only where the input can show the fault. So the same network may give fewer findings from
            router text than from a capture.

            | Input | Rules that are left out |
            | --- | --- |
            | Capture | None. |
            | Hex | `Flapping` and `OriginatedTooFast`, which need times. `HelloMismatch` and `MtuMismatch` need whole IP packets. |
            | Router text | Those four and the rules marked \*, because the text does not show every octet. |
            | TE database or plan | All of those and the rules marked †, because this input shows no LSAs. |

            A field that a TE database or a plan cannot state is never reported as missing.

            ## Rules across LSAs

            These rules need `-Network`. The summary begins with those from `DuplicateRouterId` to `HelloMismatch`, which
            tell what is down, lost or drained. They work with or without TE, and so do `Flapping` and `LinkTypeMismatch`.
            Where several harmless habits of vendors are found, the summary folds them into a last row, `VendorHabits`.
            `Get-TeRule` and `-ExcludeRule` take that name too.

            - The rules from `SidConflict` on are about segment routing, and need no TE LSA. One prefix with one index from
              several routers is anycast, and no conflict. Indexes are compared within one OSPF process and version, and
              only where some router hears both. SRGBs that differ and a missing MSD are allowed, and are not reported.
            - `SidPoppedEarly` tests an external prefix, or any prefix of OSPFv3, only if the input has the SID of the
              router that the prefix is on.
            - `RouterUnreachable`, `AdjacencyDown` and `AdjacencyWithoutTeLink` need the Router-LSAs in the input, and
              on a LAN the Network-LSAs too. A capture that includes the start of an adjacency has them.
            - `AdjacencyWithoutTeLink` is not reported if no end of the adjacency has any TE link in that OSPF version.
              `RouterWithoutTeLink` reports a router that has no TE link in either version, unless it has only virtual
              links. The areas in which no router runs TE get one note in all, `AreaWithoutTe`.
            - `LinkLost` is a link that a Router-LSA listed earlier in the input, and no longer lists at its end.
            - `DuplicateRouterId` needs to see each of the two routers' Router-LSAs twice, or their Hellos on one link.
            - `LinkLost`, `DuplicateRouterId` and `Flapping` look at earlier instances. Give them the file or the working
              database, because `Get-TeLsa` passes on only the current LSAs unless you add `-All`.
            - `HelloMismatch` and `MtuMismatch` need the packets of both routers, and are reported only if the adjacency
              is not up at the end. [Troubleshooting](troubleshooting.md#an-adjacency-that-never-comes-up) has an example.
            - The two directions of a link are compared only if they can be paired for certain. That is not so for
              parallel links with no addresses or identifiers.
            - An LSA is `Flapping` if twice within 30 minutes it returns from a withdrawal, or goes back to its state
              before last. For example, its metric goes from 10 to 20, back to 10, and to 20 again.
            - `OriginatedTooFast` is reported only if the capture proves it. Each hop adds at least a second to the age
              of an LSA, so a distant router may have sent an instance several seconds before it was captured.

            {Table(TeRule.All.Where(rule => rule.IsNetwork))}

            ## Rules for one LSA

            {Table(TeRule.All.Where(rule => !rule.IsNetwork))}

            """.ReplaceLineEndings("\n");

    private static string Table(IEnumerable<TeRule> rules)
    {
        string[] heading =
        [
            "| Rule | Severity | Reference | What is expected | What a router does |",
            "| --- | --- | --- | --- | --- |",
        ];
        return string.Join("\n", heading.Concat(rules.Select(Row)));
    }

    private static string Row(TeRule rule)
    {
        var mark = rule.Needs switch
        {
            Evidence.Bytes => " *",
            Evidence.Lsas => " †",
            _ => "",
        };
        return $"| {rule.Name}{mark} | {rule.Severity} | {rule.Reference} | {rule.Description} | {rule.Effect} |";
    }
}
