using System.Diagnostics;
using OspfTe.Topology;

namespace OspfTe.Commands;

/// <summary>Shows the progress of a job once it has run for a moment, and takes the bar away at the end.</summary>
internal sealed class ProgressBar(TeCmdlet cmdlet, string activity)
{
    private const int MillisecondsBetweenUpdates = 250;

    private readonly Stopwatch _sinceUpdate = Stopwatch.StartNew();
    private readonly ProgressRecord _record = new(0, cmdlet.MyInvocation.MyCommand.Name, activity);
    private bool _isShown;

    public T During<T>(Func<WorkProgress, T> work)
    {
        var result = work(new WorkProgress(Show, cmdlet.Cancel));
        Hide();
        return result;
    }

    public void During(Action<WorkProgress> work)
    {
        work(new WorkProgress(Show, cmdlet.Cancel));
        Hide();
    }

    private void Hide()
    {
        if (_isShown)
        {
            _record.RecordType = ProgressRecordType.Completed;
            cmdlet.WriteProgress(_record);
        }
    }

    private void Show(double share)
    {
        if (_sinceUpdate.ElapsedMilliseconds < MillisecondsBetweenUpdates)
        {
            return;
        }

        _record.PercentComplete = (int)(100 * share);
        cmdlet.WriteProgress(_record);
        _isShown = true;
        _sinceUpdate.Restart();
    }
}
