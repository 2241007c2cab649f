using System.Collections.Concurrent;
using OspfTe.Database;

namespace OspfTe.Input;

/// <summary>
/// Runs a reader on a second thread, so that unpacking and checking the next LSAs overlaps with using the last ones.
/// The copies cross over in batches and in order. The sink is only ever called on the caller's thread, and the reader
/// is never more than a few batches ahead.
/// </summary>
internal sealed class ReadAhead : IDisposable
{
    private const int Batches = 8;

    private readonly BlockingCollection<CopyBatch> _filled = [];
    private readonly BlockingCollection<CopyBatch> _empty = [];
    private readonly CancellationTokenSource _stop;
    private CopyBatch _filling = new();

    private ReadAhead(CancellationToken cancel)
    {
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        for (var i = 1; i < Batches; i++)
        {
            _empty.Add(new CopyBatch(), CancellationToken.None);
        }
    }

    /// <param name="read">Reads the input into a sink, until the token is cancelled.</param>
    /// <param name="sink">Gets every copy that was read, also if reading then fails.</param>
    /// <param name="afterBatch">Called now and then on the caller's thread.</param>
    /// <param name="cancel">Stops both threads.</param>
    public static InputReport Run(
        Func<LsaSink, CancellationToken, InputReport> read,
        LsaSink sink,
        Action afterBatch,
        CancellationToken cancel
    )
    {
        using var ahead = new ReadAhead(cancel);
        var reader = Task.Factory.StartNew(
            () => ahead.Fill(read),
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            ahead.Drain(sink, afterBatch, cancel);
        }
        finally
        {
            // If the sink failed, the reader is still running, and must end before its file is closed.
            ahead._stop.Cancel();
            Task.WaitAny([reader], CancellationToken.None);
        }

        return reader.GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        _filled.Dispose();
        _empty.Dispose();
        _stop.Dispose();
    }

    private InputReport Fill(Func<LsaSink, CancellationToken, InputReport> read)
    {
        try
        {
            return read(Add, _stop.Token);
        }
        finally
        {
            _filled.Add(_filling);
            _filled.CompleteAdding();
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Add(in LsaCopy copy)
    {
        if (!_filling.HasRoomFor(copy))
        {
            var next = _empty.Take(_stop.Token);
            _filled.Add(_filling);
            _filling = next;
        }

        _filling.Add(copy);
    }

    private void Drain(LsaSink sink, Action afterBatch, CancellationToken cancel)
    {
        foreach (var batch in _filled.GetConsumingEnumerable(cancel))
        {
            batch.EmptyInto(sink);
            _empty.Add(batch, cancel);
            afterBatch();
        }
    }
}
