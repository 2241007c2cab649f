using OspfTe.Lsa;

namespace OspfTe.Validation;

/// <summary>
/// A terminal shows the end of a long list, so harmless findings can push the faults off the screen. The last finding
/// then gets a reminder of the faults. Only its view shows the reminder, so scripts get the same output as without it.
/// </summary>
internal static class FaultReminder
{
    // This many findings fill a terminal of 24 lines.
    private const int FindingsOnScreen = 4;

    /// <summary>
    /// The same findings in the same order. Each is held back until the next one shows that it is not last.
    /// </summary>
    public static IEnumerable<TeFinding> AddTo(IEnumerable<TeFinding> findings)
    {
        var faultsByRule = new Dictionary<TeRule, int>();
        var harmlessSinceFault = 0;
        TeFinding? last = null;
        foreach (var finding in findings)
        {
            if (last is not null)
            {
                yield return last;
            }

            last = finding;
            if (finding.Severity == TeSeverity.Information)
            {
                harmlessSinceFault++;
                continue;
            }

            harmlessSinceFault = 0;
            faultsByRule.TryGetValue(finding.Source, out var count);
            faultsByRule[finding.Source] = count + 1;
        }

        if (last is null)
        {
            yield break;
        }

        if (faultsByRule.Count > 0 && harmlessSinceFault >= FindingsOnScreen)
        {
            last.Reminder = Describe(faultsByRule);
        }

        yield return last;
    }

    private static string Describe(Dictionary<TeRule, int> faultsByRule)
    {
        var worstFirst = faultsByRule.Keys.OrderByDescending(rule => rule.Severity).ThenBy(rule => rule.Position);
        var rules = Words.List(worstFirst.Select(rule => $"{rule.Name} ({faultsByRule[rule]})"));
        return $"Test-TeLsa also found {Units.Count(faultsByRule.Values.Sum(), "fault")}: {rules}. "
            + "To see only faults, add -Severity Error, Warning. To see one row for each rule, add -Summary.";
    }
}
