namespace OspfTe.Input;

/// <summary>A file or named pipe that another program may still be writing. No wait on it outlasts a cancellation.</summary>
internal sealed class InputFile : IDisposable
{
    private const int PollMilliseconds = 100,
        TailLength = 256;

    private readonly string _path;
    private readonly Action? _onIdle;
    private readonly CancellationToken _cancel;
    private FileStream _stream;
    private byte[] _tail = [];

    /// <param name="path">What to open.</param>
    /// <param name="onIdle">If given, the end of a file is waited out, and this is called whenever there is nothing to read.</param>
    /// <param name="cancel">Ends any wait.</param>
    public InputFile(string path, Action? onIdle, CancellationToken cancel)
    {
        (_path, _onIdle, _cancel) = (path, onIdle, cancel);

        // Opening a named pipe blocks until it has a writer.
        _stream = HasContent(path) ? Open() : Await(Task.Run(Open), late => late.Dispose());
    }

    /// <summary>The writer of a followed file has begun again.</summary>
    public bool WasRewritten { get; private set; }

    public double FractionRead =>
        _stream.CanSeek && _stream.Length is > 0 and var length ? (double)_stream.Position / length : 0;

    /// <summary>False for a pipe, which can be read only once.</summary>
    public static bool HasContent(string path) =>
        !path.StartsWith(@"\\.\", StringComparison.Ordinal) && new FileInfo(path) is { Exists: true, Length: > 0 };

    public int Read(byte[] into, int offset, int count)
    {
        if (!_stream.CanSeek)
        {
            return Await(Task.Run(() => _stream.Read(into, offset, count)), _ => { });
        }

        int arrived;
        while (
            (arrived = WasRewritten ? 0 : _stream.Read(into, offset, count)) == 0
            && _onIdle is not null
            && !WasRewritten
        )
        {
            _onIdle();
            _cancel.WaitHandle.WaitOne(PollMilliseconds);
            _cancel.ThrowIfCancellationRequested();
            Reopen();
        }

        _tail =
            _onIdle is null || arrived == 0
                ? _tail
                : into.AsSpan(offset + Math.Max(0, arrived - TailLength), Math.Min(arrived, TailLength)).ToArray();
        return arrived;
    }

    public void Dispose() => _stream.Dispose();

    private FileStream Open() =>
        new(_path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1);

    // The name may now belong to another file, or the file may have been written anew. Either way, what was read last is gone.
    private void Reopen()
    {
        try
        {
            var (fresh, seen) = (Open(), new byte[_tail.Length]);
            fresh.Position = _stream.Position - _tail.Length;
            _stream.Dispose();
            _stream = fresh;
            WasRewritten = fresh.Read(seen, 0, seen.Length) < seen.Length || !seen.SequenceEqual(_tail);
        }
        catch (FileNotFoundException)
        {
            // It may yet be made again.
        }
    }

    private T Await<T>(Task<T> task, Action<T> ifAbandoned)
    {
        try
        {
            while (Task.WaitAny([task], PollMilliseconds, _cancel) < 0)
            {
                _onIdle?.Invoke();
            }
        }
        finally
        {
            if (!task.IsCompleted)
            {
                task.ContinueWith(
                    late => ifAbandoned(late.Result),
                    CancellationToken.None,
                    TaskContinuationOptions.OnlyOnRanToCompletion,
                    TaskScheduler.Default
                );
            }
        }

        return task.GetAwaiter().GetResult();
    }
}
