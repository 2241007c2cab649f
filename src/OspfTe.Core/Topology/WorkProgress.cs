namespace OspfTe.Topology;

/// <summary>How a long job tells what share of it is done, and learns that it is to stop.</summary>
internal sealed class WorkProgress(Action<double>? show, CancellationToken cancel)
{
    public static readonly WorkProgress None = Unseen(CancellationToken.None);

    public CancellationToken Cancel => cancel;

    /// <summary>For work that can be stopped but does not advance the share.</summary>
    public WorkProgress Paused => Unseen(cancel);

    /// <summary>For a job that can be stopped, and whose progress is shown to nobody.</summary>
    public static WorkProgress Unseen(CancellationToken cancel) => new(show: null, cancel);

    /// <exception cref="OperationCanceledException">The job is to stop.</exception>
    public void Report(double done, int total)
    {
        cancel.ThrowIfCancellationRequested();
        show?.Invoke(done / total);
    }

    /// <summary>The progress of one among some equal parts, counted from 0.</summary>
    public WorkProgress Part(int index, int count) => new(share => Report(index + share, count), cancel);
}
