namespace OspfTe.Output;

/// <summary>What becomes of the lines of one router that can disturb routing.</summary>
internal static class RoutingRisks
{
    /// <summary>All the lines, after one warning that names their risks.</summary>
    public static List<ConfigLine> WarnOf(List<ConfigLine> lines, RouterInput router)
    {
        var risks = RisksOf(lines);
        if (risks.Count == 0)
        {
            return lines;
        }

        var warning = $"some lines can disturb routing ({NamesOf(risks)}). Each has a comment above it";
        if (risks.Exists(risk => !risk.IsNeededByTe))
        {
            warning += ". Use -TeOnly to leave OSPF as it is";
        }

        return [ConfigLine.Warning(router.Description, warning), .. lines];
    }

    /// <summary>Only the lines that TE needs, after a note of what is left out and of any risk that remains.</summary>
    public static List<ConfigLine> LeaveOut(List<ConfigLine> lines, RouterInput router)
    {
        var kept = lines.FindAll(line => line.Risk is null || line.Risk.IsNeededByTe);
        var notes = RisksOf(kept)
            .ConvertAll(risk => ConfigLine.Warning(router.Description, $"TE needs the {risk.Name}, and {risk.Harm}"));

        var leftOut = RisksOf(lines).FindAll(risk => !risk.IsNeededByTe);
        if (leftOut.Count > 0)
        {
            notes.Add(NoteOfLeftOut(NamesOf(leftOut), router));
        }

        return [.. notes, .. kept];
    }

    // Against a baseline these lines are changes that the user asked for, so their absence is worth a warning.
    private static ConfigLine NoteOfLeftOut(string names, RouterInput router) =>
        router.Running.Count > 0
            ? ConfigLine.Warning(router.Description, $"-TeOnly leaves out these changes: {names}")
            : ConfigLine.Remark($"OSPF must already run on these interfaces. -TeOnly leaves out: {names}.");

    private static List<RoutingRisk> RisksOf(List<ConfigLine> lines) =>
        [.. lines.Select(line => line.Risk).OfType<RoutingRisk>().Distinct()];

    private static string NamesOf(List<RoutingRisk> risks) => string.Join(", ", risks.Select(risk => risk.Name));
}
