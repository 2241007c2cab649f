namespace OspfTe.Input;

/// <summary>
/// A file whose end is waited out. While there is nothing to read, it is opened again by name, and the bytes that were
/// read last are looked for in their place. If they are gone, the file has been replaced or written anew.
/// </summary>
internal sealed class FollowedFile : IDisposable
{
    private const int TailLength = 256;
    private const int TriesWhileLocked = 10_000 / InputFile.PollMilliseconds;

    private readonly string _path;
    private readonly CancellationToken _cancel;
    private InputFile _file;
    private byte[] _tail = [];

    /// <exception cref="IOException">The file cannot be opened.</exception>
    public FollowedFile(string path, CancellationToken cancel)
    {
        _path = path;
        _cancel = cancel;
        _file = WhenUnlocked(Open, IsLock);
    }

    public bool IsPipe => _file.IsPipe;

    /// <summary>The writer has begun again. Reading gives nothing more until <see cref="Rewind"/>.</summary>
    public bool WasRewritten { get; private set; }

    /// <summary>Waits for bytes, and meanwhile calls <paramref name="whileWaiting"/> now and then.</summary>
    public int Read(byte[] into, int offset, int count, Action whileWaiting)
    {
        if (IsPipe)
        {
            return _file.Read(into, offset, count, whileWaiting);
        }

        while (!WasRewritten)
        {
            var arrived = WhenUnlocked(() => _file.Read(into, offset, count), IsLock);
            if (arrived > 0)
            {
                var kept = Math.Min(arrived, TailLength);
                _tail = into.AsSpan(offset + arrived - kept, kept).ToArray();
                return arrived;
            }

            whileWaiting();
            Pause();
            Reopen();
        }

        return 0;
    }

    public void Rewind()
    {
        _file.Position = 0;
        _tail = [];
        WasRewritten = false;
    }

    public void Dispose() => _file.Dispose();

    // A sharing or lock violation has no exception type of its own, and its code differs between systems.
    private static bool IsLock(Exception e) => e.GetType() == typeof(IOException);

    // Windows denies access to a file that is being deleted.
    private static bool IsLockOrDeletion(Exception e) => IsLock(e) || e is UnauthorizedAccessException;

    private InputFile Open() => new(_path, _cancel);

    private void Reopen()
    {
        var tailStart = _file.Position - _tail.Length;
        InputFile fresh;
        try
        {
            fresh = WhenUnlocked(Open, IsLockOrDeletion);
        }
        catch (FileNotFoundException)
        {
            // It may yet be made again.
            return;
        }

        _file.Dispose();
        _file = fresh;
        _file.Position = tailStart;
        var seen = new byte[_tail.Length];
        var length = WhenUnlocked(() => _file.Read(seen, 0, seen.Length), IsLock);
        WasRewritten = !seen.AsSpan(0, length).SequenceEqual(_tail);
    }

    /// <summary>A virus scanner or a backup may hold the file for a moment. A lock that lasts is an error.</summary>
    private T WhenUnlocked<T>(Func<T> attempt, Func<Exception, bool> mayPass)
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                return attempt();
            }
            catch (Exception e) when (mayPass(e) && tries < TriesWhileLocked)
            {
                Pause();
            }
        }
    }

    private void Pause()
    {
        _cancel.WaitHandle.WaitOne(InputFile.PollMilliseconds);
        _cancel.ThrowIfCancellationRequested();
    }
}
