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

    /// <summary>A plain name that matches nothing is a slip; a wildcard may match nothing.</summary>
    internal static List<TeRule> Matching(string name)
    {
        var pattern = new WildcardPattern(
            name.Replace("[", "`[").Replace("]", "`]"),
            WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant
        );
        return
            TeRule.All.Where(rule => pattern.IsMatch(rule.Name)).ToList() is var rules
            && (rules.Count > 0 || name.IndexOfAny(['*', '?']) >= 0)
            ? rules
            : throw new TeException("RuleNotFound", $"There is no rule {SafeText.Quote(name)}. Get-TeRule lists them.");
    }

    private protected override void ProcessItem() =>
        WriteObject(
            Name.SelectMany(Matching)
                .Distinct()
                .Where(rule => Severity.Length == 0 || Severity.Contains(rule.Severity))
                .ToList(),
            enumerateCollection: true
        );
}
