using System.Diagnostics;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>The progress bar for one file. It appears only if reading takes a while.</summary>
internal sealed class ReadProgress(Cmdlet cmdlet, string file)
{
    private const int ActivityId = 89;
    private const int MillisecondsBetweenUpdates = 500;

    private readonly Stopwatch _sinceUpdate = Stopwatch.StartNew();
    private ProgressRecord? _shown;

    public void Show(double fraction)
    {
        if (_sinceUpdate.ElapsedMilliseconds < MillisecondsBetweenUpdates)
        {
            return;
        }

        _sinceUpdate.Restart();
        _shown = new ProgressRecord(ActivityId, "Reading TE LSAs", SafeText.Escape(file))
        {
            PercentComplete = (int)Math.Min(100, 100 * fraction),
        };
        cmdlet.WriteProgress(_shown);
    }

    public void Hide()
    {
        if (_shown is not null)
        {
            _shown.RecordType = ProgressRecordType.Completed;
            cmdlet.WriteProgress(_shown);
        }
    }
}
