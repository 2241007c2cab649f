using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Validation;

namespace OspfTe.Commands;

[Cmdlet(VerbsDiagnostic.Test, "TeLsa")]
[OutputType(typeof(TeFinding), typeof(bool))]
public sealed class TestTeLsaCommand : MtuCmdlet
{
    private readonly HashSet<(LsaKey, int, int)> _tested = [];
    private TeValidator _validator = null!;
    private bool _hasFindings;

    [Parameter]
    public SwitchParameter Network { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public TeSeverity[] Severity { get; set; } = [];

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(RuleCompleter))]
    public string[] ExcludeRule { get; set; } = [];

    private protected override ILsaReceiver Receiver => new LsaReceiver(Input.Read, OnGiven);

    private protected override ILsaStore NewStore() => new LsaHistory();

    private protected override void Begin()
    {
        var excluded = (ExcludeRule ?? []).SelectMany(GetTeRuleCommand.Matching).ToList();
        var severities = Severity.Length == 0 && Quiet ? [TeSeverity.Error] : Severity;
        _validator = new TeValidator(rule =>
            !excluded.Contains(rule) && (severities.Length == 0 || severities.Contains(rule.Severity))
        )
        {
            Budget = IsBound(nameof(Mtu)) ? Budget : null,
        };
    }

    private void OnGiven(TeLsa lsa)
    {
        Report(_validator.Test(lsa));
        if (Network)
        {
            _tested.Add(IdOf(lsa));
            Input.Give(lsa);
        }
    }

    private protected override void Finish()
    {
        // A damaged copy is reported even if a good one has replaced it, since reading warned of it.
        var history = ReadHistory();
        Report(
            history
                .Current.Concat(history.Past(damagedOnly: !All))
                .Where(lsa => !_tested.Contains(IdOf(lsa)))
                .SelectMany(_validator.Test)
        );
        Report(Network ? _validator.TestNetwork(new NetworkSubject(TeNetwork.Of(history.Snapshot()), history)) : []);
        WriteObject(Quiet ? [!_hasFindings && !HasFailed] : (bool[])[], enumerateCollection: true);
    }

    private static (LsaKey, int, int) IdOf(TeLsa lsa) => (LsaKey.Of(lsa), lsa.Sequence, lsa.Checksum);

    private void Report(IEnumerable<TeFinding> findings)
    {
        foreach (var finding in findings)
        {
            Cancel.ThrowIfCancellationRequested();
            _hasFindings = true;
            if (Quiet)
            {
                return;
            }

            WriteObject(finding);
        }
    }
}
