using OspfTe.Validation;
using OspfTe.Wire;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Get, "TeRule")]
[OutputType(typeof(TeRule))]
public sealed class GetTeRuleCommand : TeCmdlet
{
    [Parameter(Position = 0, ValueFromPipelineByPropertyName = true)]
    [Alias("Rule")]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(RuleCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Name { get; set; } = ["*"];

    [Parameter]
    [ValidateNotNullOrEmpty]
    public TeSeverity[] Severity { get; set; } = [];

    /// <summary>A wildcard may match no rule, but a plain name that matches none is a slip.</summary>
    internal static List<TeRule> Matching(string name)
    {
        if (name.Equals(TeFindingSummary.VendorHabits, StringComparison.OrdinalIgnoreCase))
        {
            return [.. TeRule.All.Where(rule => rule.IsHabit)];
        }

        var pattern = Wildcards.WithoutRanges(name);
        var rules = TeRule.All.Where(rule => pattern.IsMatch(rule.Name)).ToList();
        var hasWildcard = name.IndexOfAny(['*', '?']) >= 0;
        if (rules.Count == 0 && !hasWildcard)
        {
            throw new TeException(
                "RuleNotFound",
                $"There is no rule named {SafeText.Quote(name)}. Run Get-TeRule to list the rules."
            );
        }

        return rules;
    }

    private protected override void ProcessItem()
    {
        var rules = Name.SelectMany(Matching).Distinct().ToList();
        if (Severity.Length > 0)
        {
            rules.RemoveAll(rule => !Severity.Contains(rule.Severity));
        }

        WriteObject(rules, enumerateCollection: true);
    }
}
