using System.Collections;
using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Output;
using OspfTe.Topology;
using OspfTe.Validation;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.Export, "TeReport", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed class ExportTeReportCommand : ExportCmdlet
{
    private readonly ReportInput _report = new();
    private readonly Inspection _inspection = new(new TeValidator(), processes: []) { IncludesNetwork = true };
    private object? _lastEarlierError;
    private bool _hasLsas;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string Title { get; set; } = "Network report";

    /// <summary>PowerShell's <c>$Error</c>, newest first.</summary>
    private IEnumerable<object> SessionErrors => (GetVariableValue("global:Error") as IList)?.Cast<object>() ?? [];

    private protected override ILsaStore NewStore() => _inspection.NewStore();

    private protected override void Begin()
    {
        FormatOf((".html", PictureFormat.Html), (".htm", PictureFormat.Html));
        _lastEarlierError = SessionErrors.FirstOrDefault();
    }

    private protected override void ProcessItem()
    {
        if (UsesWorkingDatabase)
        {
            return;
        }

        foreach (var item in Arguments.Flatten(InputObject).DefaultIfEmpty())
        {
            Add(item);
        }
    }

    private protected override void Finish()
    {
        if (UsesWorkingDatabase || _hasLsas)
        {
            Check();
        }

        AddLogs();
        var report = new Report(_report);
        Write("a report", path => WritePage(report, path));
    }

    private void Add(object? item)
    {
        switch (item)
        {
            case null:
                _report.Gaps.Add("One of the inputs was empty. Its command may have failed, or found nothing to list.");
                break;
            case TeLsa or TeLink or TeNode or FileInfo:
                _hasLsas = true;
                Source.Add(item);
                break;
            case var _ when Results.IsResult(item):
                _report.Results.Add(item);
                break;
            default:
                RefuseOnce(item);
                break;
        }
    }

    private void RefuseOnce(object item)
    {
        if (!HasFailed)
        {
            Fail(Results.Refuse(item, nameof(InputObject)), item);
        }
    }

    private void Check()
    {
        var findings = _inspection.Test(Input, Cancel).ToList();
        var network = ReadNetworkAsGiven(processes: []);

        // With nothing tested, no finding would pass for no fault.
        if (_inspection.HasTested || findings.Count > 0)
        {
            _report.Check = (network, findings);
        }
    }

    private void AddLogs()
    {
        var logs = _report.Results.Distinct().Select(CommandLog.Of).OfType<CommandLog>().GroupBy(log => log).ToList();
        foreach (var log in logs.Select(results => results.Key).Append(Log))
        {
            _report.Warnings.AddRange(log.Warnings);
            _report.Errors.AddRange(log.Errors);
        }

        foreach (var part in logs.Where(results => results.Count() < results.Key.RememberedCount))
        {
            _report.Gaps.Add(
                $"Some results of {part.Key.Command} were filtered out before this report, and may be worse."
            );
        }

        // A command that fails outright gives no result by which to find its log.
        var duringPipeline = SessionErrors.TakeWhile(error => error != _lastEarlierError).Reverse();
        _report.Errors.AddRange(duringPipeline.Select(error => $"{error}"));
    }

    private void WritePage(Report report, string path)
    {
        var page = new ReportPage(report, Cancel);
        AtomicFile.Write(path, page.Write(Title, DateTime.UtcNow), Cancel);
        Warn(page.Warnings);
        if (report.Chapters.Count == 0)
        {
            Warn("No results came down the pipeline, and the report says so.");
        }
    }
}
