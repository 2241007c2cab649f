using OspfTe.Routing;

namespace OspfTe.Output;

internal sealed class TraceChapter(IEnumerable<TeTrace> results) : Chapter<TeTrace>(results.OrderByDescending(ToneOf))
{
    public override string Title => "Traces";

    public override string Introduction =>
        "The way that packets take by each router's own table, a row for each branch.";

    public override string[] Columns => ["Outcome", "To", "Way", "Cost", "Share"];

    public override IEnumerable<string> Actions() =>
        All.Where(trace => trace.Reason is not null)
            .Select(trace => $"Check {trace.RouterName.Last()}, where the way to {trace.ToName} ends. {trace.Reason}")
            .Distinct()
            .Take(MostActions);

    public override IEnumerable<string> Assumptions() => All.SelectMany(trace => trace.Assumption);

    protected override IEnumerable<Statement> Judge()
    {
        // One branch that fails is enough to spoil a trace, and the worst branch of each comes first.
        var traces = All.GroupBy(trace => (trace.From, trace.To), (_, branches) => branches.First()).ToList();
        foreach (var same in traces.GroupBy(ToneOf))
        {
            var fate = same.Key switch
            {
                Tone.Good => "arrives",
                Tone.Doubt => "leaves the known network, and may not arrive",
                _ => "is lost, in whole or in part",
            };
            yield return new(same.Key, $"Traffic {Names([.. same], NameOf)} {fate}.");
        }
    }

    protected override ReportRow RowOf(TeTrace trace)
    {
        string[] cells =
        [
            trace.Outcome == TeTraceOutcome.NoRoute ? "No route" : $"{trace.Outcome}",
            trace.ToName,
            trace.Reason is null ? trace.Way : $"{trace.Way}\n{trace.Reason}",
            $"{trace.Cost}",
            Lsa.Units.Percent(Math.Round(trace.Share, 3)),
        ];
        return new ReportRow(trace, ToneOf(trace), $"Trace {NameOf(trace)}", cells);
    }

    private static string NameOf(TeTrace trace) => $"from {trace.RouterName[0]} to {trace.ToName}";

    private static Tone ToneOf(TeTrace trace) =>
        trace.Outcome switch
        {
            TeTraceOutcome.Delivered => Tone.Good,
            TeTraceOutcome.Unknown => Tone.Doubt,
            _ => Tone.Bad,
        };
}
