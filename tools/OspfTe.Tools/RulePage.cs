using OspfTe.Validation;

namespace OspfTe.Tools;

/// <summary>Writes docs/rules.md from the table of rules.</summary>
internal static class RulePage
{
    public static string Write() =>
        $"""
            # Rules

            <!-- Made by `build.ps1 Docs` from the table in src/OspfTe.Core/Validation. -->

            `Test-TeLsa` reports these, and `Get-TeRule` lists them. An Error is a broken MUST or octets that cannot be read;
            `New-TeLsa` and `Set-TeLsa` refuse to build one without `-Force`. Rules marked * are about octets that router text
            does not show, and never fire on it.

            ## In one LSA

            {Table(TeRule.All.Where(rule => !rule.IsNetwork))}

            ## Across LSAs

            These need `-Network`. `OriginatedTooFast` and `Flapping` also need a capture's times. An LSA flaps if it goes back
            to the state before last, or returns from a withdrawal, twice in 30 minutes.

            {Table(TeRule.All.Where(rule => rule.IsNetwork))}

            """.ReplaceLineEndings("\n");

    private static string Table(IEnumerable<TeRule> rules) =>
        string.Join(
            "\n",
            [
                "| Rule | Severity | Reference | Expected | At a router |",
                "| --- | --- | --- | --- | --- |",
                .. rules.Select(rule =>
                    $"| {rule.Name}{(rule.Needs == Evidence.Bytes ? " *" : "")} | {rule.Severity} | {rule.Reference} | {rule.Description} | {rule.Effect} |"
                ),
            ]
        );
}
