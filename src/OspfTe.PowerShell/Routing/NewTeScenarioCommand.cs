using System.Collections;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.New, "TeScenario")]
[OutputType(typeof(TeScenario))]
public sealed class NewTeScenarioCommand : TeCmdlet
{
    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(RouterCompleter))]
    public object[] Down { get; set; } = [];

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(RouterCompleter))]
    public string[] Drain { get; set; } = [];

    [Parameter, ValidateNotNull]
    public IDictionary? IgpMetric { get; set; }

    [Parameter, ValidateNotNull]
    public IDictionary? TeMetric { get; set; }

    [Parameter, ValidateNotNull]
    public IDictionary? Bandwidth { get; set; }

    private protected override void End()
    {
        var scenario = new TeScenario(
            Arguments.ReadAll(Down, nameof(Down), element => element),
            Arguments.ReadAll(Drain, nameof(Drain), ValueReader.Text),
            (IDictionary?)Arguments.Plain(IgpMetric),
            (IDictionary?)Arguments.Plain(TeMetric),
            (IDictionary?)Arguments.Plain(Bandwidth)
        );
        if (scenario.IsEmpty)
        {
            Warn("The scenario changes nothing. Give -Down, -Drain, -IgpMetric, -TeMetric or -Bandwidth.");
        }

        Warn(Arguments.BandwidthWarnings(Bandwidth));
        foreach (var value in Bandwidth?.Values.Cast<object>() ?? [])
        {
            Warn(TypedValue.Warning(nameof(Bandwidth), ValueKind.Bandwidth, Arguments.Plain(value)));
        }

        WriteObject(scenario);
    }
}
