using System.IO.Pipes;

namespace OspfTe.Input;

/// <summary>
/// A file or named pipe that another program may still be writing. No wait on it outlasts a cancellation.
/// </summary>
internal sealed class InputFile : IDisposable
{
    public const int PollMilliseconds = 100;

    private const string PipePrefix = @"\\.\pipe\";
    private const int ConnectMilliseconds = 2000;

    private readonly CancellationToken _cancel;
    private readonly Stream _stream;

    /// <exception cref="IOException">It cannot be opened.</exception>
    public InputFile(string path, CancellationToken cancel)
    {
        _cancel = cancel;

        // Opening a named pipe blocks until it has a writer.
        _stream = HasContent(path) ? Open(path) : OpenInBackground(path);
    }

    public bool IsPipe => !_stream.CanSeek;

    /// <summary>Only for a file that is not a pipe.</summary>
    public long Position
    {
        get => _stream.Position;
        set => _stream.Position = value;
    }

    public double FractionRead
    {
        get
        {
            var length = IsPipe ? 0 : _stream.Length;
            return length > 0 ? (double)_stream.Position / length : 0;
        }
    }

    /// <summary>False for a pipe, which can be read only once.</summary>
    public static bool HasContent(string path) =>
        !path.StartsWith(@"\\.\", StringComparison.Ordinal) && new FileInfo(path) is { Exists: true, Length: > 0 };

    /// <summary>Reads as <see cref="Stream.Read(byte[], int, int)"/> does.</summary>
    public int Read(byte[] into, int offset, int count) => Read(into, offset, count, whileWaiting: null);

    /// <summary>
    /// Reads, and calls <paramref name="whileWaiting"/> now and then while a pipe has nothing to give.
    /// </summary>
    public int Read(byte[] into, int offset, int count, Action? whileWaiting) =>
        IsPipe ? ReadPipe(into, offset, count, whileWaiting) : _stream.Read(into, offset, count);

    public void Dispose() => _stream.Dispose();

    private static Stream Open(string path)
    {
        if (path.StartsWith(PipePrefix, StringComparison.OrdinalIgnoreCase))
        {
            return ConnectToPipe(path.Substring(PipePrefix.Length));
        }

        return new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 1
        );
    }

    // On .NET Framework, a FileStream refuses to open a Windows named pipe.
    private static NamedPipeClientStream ConnectToPipe(string name)
    {
        NamedPipeClientStream? pipe = null;
        try
        {
            pipe = new NamedPipeClientStream(".", name, PipeDirection.In);
            pipe.Connect(ConnectMilliseconds);
            return pipe;
        }
        catch (Exception e) when (e is TimeoutException or ArgumentException or NotSupportedException)
        {
            pipe?.Dispose();
            throw new FileNotFoundException("No program offers a pipe of this name. Start the writer first.", e);
        }
    }

    private Stream OpenInBackground(string path)
    {
        var opening = Task.Run(() => Open(path));
        try
        {
            return Await(opening, whileWaiting: null);
        }
        catch (OperationCanceledException)
        {
            // The call cannot be interrupted, so what it opens after all is closed then.
            opening.ContinueWith(
                late => late.Result.Dispose(),
                CancellationToken.None,
                TaskContinuationOptions.OnlyOnRanToCompletion,
                TaskScheduler.Default
            );
            throw;
        }
    }

    private int ReadPipe(byte[] into, int offset, int count, Action? whileWaiting) =>
        Await(Task.Run(() => _stream.Read(into, offset, count)), whileWaiting);

    private T Await<T>(Task<T> task, Action? whileWaiting)
    {
        while (Task.WaitAny([task], PollMilliseconds, _cancel) < 0)
        {
            whileWaiting?.Invoke();
        }

        return task.GetAwaiter().GetResult();
    }
}
