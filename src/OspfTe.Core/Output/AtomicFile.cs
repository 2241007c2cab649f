using System.Text;

namespace OspfTe.Output;

/// <summary>
/// Writes a file under a temporary name and then moves it, so that a failure or a stop leaves the old one whole.
/// </summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write, CancellationToken cancel)
    {
        var target = FollowLink(path);
        var temporary = Path.Combine(Path.GetDirectoryName(target) ?? "", $".{Guid.NewGuid():N}.tmp");
        try
        {
            KeepUnixPermissions(target, temporary);
            WriteToDisk(temporary, write);
            cancel.ThrowIfCancellationRequested();
            MoveOver(temporary, target);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    /// <summary>Writes text as UTF-8 without a byte-order mark.</summary>
    public static void Write(string path, string text, CancellationToken cancel)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        Write(path, stream => stream.Write(bytes, 0, bytes.Length), cancel);
    }

    // .NET Standard cannot follow a symbolic link, but the runtime of PowerShell 7 can.
    private static string FollowLink(string path)
    {
        const bool ToFinalTarget = true;
        var resolve = typeof(File).GetMethod("ResolveLinkTarget");
        if (resolve is null || !File.Exists(path))
        {
            return path;
        }

        return resolve.Invoke(null, [path, ToFinalTarget]) is FileSystemInfo target ? target.FullName : path;
    }

    // Copying is the only way that .NET Standard has.
    private static void KeepUnixPermissions(string old, string temporary)
    {
        if (Path.DirectorySeparatorChar == '/' && File.Exists(old))
        {
            File.Copy(old, temporary);
        }
    }

    private static void WriteToDisk(string path, Action<Stream> write)
    {
        using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 1 << 16);
        write(stream);
        stream.Flush(flushToDisk: true);
    }

    private static void MoveOver(string temporary, string target)
    {
        if (File.Exists(target))
        {
            File.Replace(temporary, target, destinationBackupFileName: null);
        }
        else
        {
            File.Move(temporary, target);
        }
    }
}
