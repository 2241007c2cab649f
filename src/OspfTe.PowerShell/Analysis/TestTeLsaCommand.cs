using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Validation;
using OspfTe.Wire;

namespace OspfTe.Commands;

[Cmdlet(VerbsDiagnostic.Test, "TeLsa")]
[OutputType(typeof(TeFinding), typeof(TeFindingSummary), typeof(bool))]
public sealed class TestTeLsaCommand : MtuCmdlet
{
    private readonly List<TeFinding> _toSummarize = [];
    private Inspection _inspection = null!;
    private bool _hasFindings;

    [Parameter]
    public SwitchParameter Network { get; set; }

    [Parameter]
    public SwitchParameter IncludeIgp { get; set; }

    [Parameter, ValidateNotNull]
    public TeScenario? Scenario { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(ProcessCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Process { get; set; } = [];

    [Parameter]
    public SwitchParameter All { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    [Parameter]
    public SwitchParameter Summary { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public TeSeverity[] Severity { get; set; } = [];

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(RuleCompleter))]
    public string[] ExcludeRule { get; set; } = [];

    private bool TestsNetwork => Network || IncludeIgp || Scenario is not null;

    // Without the network, a piped LSA is tested as it comes and is not kept.
    private protected override ILsaReceiver Receiver => TestsNetwork ? Input : new LsaReceiver(Input.Read, TestNow);

    private protected override ILsaStore NewStore() => _inspection.NewStore();

    private protected override void Begin()
    {
        if (Quiet && Summary)
        {
            throw new TeValueException("Give either -Quiet or -Summary, but not both.");
        }

        var rules = WantedRules();
        var validator = new TeValidator(rules.Contains) { Budget = IsBound(nameof(Mtu)) ? Budget : null };
        _inspection = new Inspection(validator, Process)
        {
            IncludesNetwork = TestsNetwork,
            IncludesPast = All,
            IncludesIgp = IncludeIgp,
            Scenario = Scenario,
        };

        // A finding says that there is no TE, so the warning about the input would only repeat it.
        if (Network && rules.Contains(CoverageRules.AreaWithoutTe))
        {
            Source.ExpectNoMoreTe();
        }
    }

    private protected override void Finish()
    {
        var findings = _inspection.Test(Input, Cancel);
        Report(Quiet || Summary ? findings : FaultReminder.AddTo(findings));
        Warn(Input.Store.Snapshot().Warnings);
        if (Summary)
        {
            WriteObject(TeFindingSummary.Of(_toSummarize), enumerateCollection: true);
        }

        if (Quiet)
        {
            WriteVerdict();
        }
        else if (Process.Length > 0 && !_inspection.HasTested && !HasFailed)
        {
            // Without this, a mistyped process would look like a network with no faults.
            var processes = string.Join(" or ", Process.Select(SafeText.Quote));
            Warn($"No TE LSA was tested, because none is from the OSPF process {processes}.");
        }
    }

    private HashSet<TeRule> WantedRules()
    {
        var rules = new HashSet<TeRule>(TeRule.All);
        rules.ExceptWith((ExcludeRule ?? []).SelectMany(GetTeRuleCommand.Matching));
        if (Severity.Length > 0)
        {
            rules.RemoveWhere(rule => !Severity.Contains(rule.Severity));
        }
        else if (Quiet)
        {
            rules.RemoveWhere(rule => rule.Severity != TeSeverity.Error);
        }

        return rules;
    }

    private void TestNow(TeLsa lsa) => Report(_inspection.TestNow(lsa));

    private void Report(IEnumerable<TeFinding> findings)
    {
        if (Quiet)
        {
            _hasFindings |= findings.Any();
        }
        else if (Summary)
        {
            _toSummarize.AddRange(findings);
        }
        else
        {
            WriteObject(findings, enumerateCollection: true);
        }
    }

    private void WriteVerdict()
    {
        if (!_inspection.HasTested && !HasFailed)
        {
            Warn("There is no TE LSA to test, so the result is False.");
        }

        WriteObject(_inspection.HasTested && !_hasFindings && !HasFailed);
    }
}
