using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>Single paths and disjoint pairs.</summary>
internal sealed class PathChapter(IEnumerable<object> results) : Chapter<object>(results)
{
    public override string Title => "Paths";

    public override string Introduction => "The paths that meet the constraints. Nothing is reserved on them.";

    public override string[] Columns => ["Kind", "Path", "Cost", "Bandwidth", "Availability", "In one storm"];

    public override IEnumerable<string> Assumptions() =>
        All.SelectMany(result => result is TePathPair pair ? pair.Assumption : ((TePath)result).Assumption);

    protected override IEnumerable<Statement> Judge()
    {
        var pairs = All.OfType<TePathPair>().Select(pair => EndsOf(pair.Primary)).Distinct().ToList();
        if (pairs.Count > 0)
        {
            yield return new(Tone.Note, $"There are two disjoint paths {Names(pairs)}.");
        }

        if (All.OfType<TePath>().Select(EndsOf).Distinct().ToList() is [_, ..] paths)
        {
            yield return new(Tone.Note, $"There is a path {Names(paths)}.");
        }
    }

    protected override ReportRow RowOf(object result) =>
        result is TePathPair pair ? RowOf(pair) : RowOf((TePath)result);

    private static string EndsOf(TePath path) => $"from {path.RouterName[0]} to {path.RouterName.Last()}";

    private static ReportRow RowOf(TePath path)
    {
        string[] cells =
        [
            "Path",
            path.Label is null ? $"{path}" : $"{path}\n{path.Label}",
            $"{path.Cost}",
            Figures.Bandwidth(path.Bandwidth),
            Level(path.Availability, path.BandwidthAtAvailability),
            Level(path.StormAvailability, path.BandwidthAtAvailability),
        ];
        return new ReportRow(path, Tone.Note, $"Path {EndsOf(path)}", cells);
    }

    private static ReportRow RowOf(TePathPair pair)
    {
        string[] cells =
        [
            "Pair",
            $"{pair.Primary}\nbackup {pair.Backup}",
            $"{pair.Cost}",
            Figures.Bandwidth(pair.Bandwidth),
            Level(pair.Availability, pair.BandwidthAtAvailability),
            Level(pair.StormAvailability, pair.BandwidthAtAvailability),
        ];
        return new ReportRow(pair, Tone.Note, $"Pair {EndsOf(pair.Primary)}", cells);
    }

    // A path's availability may hold for far less than its bandwidth.
    private static string Level(double? availability, double? bandwidth) =>
        Figures.Availability(availability)
        + (availability is null || bandwidth is null ? "" : $"\nfor {Figures.Bandwidth(bandwidth)}");
}
