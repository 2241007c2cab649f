namespace OspfTe.Output;

/// <summary>Writes a file under a temporary name and then moves it, so that a failure or a stop leaves the old one whole.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write, CancellationToken cancel)
    {
        path = LinkTarget(path);
        var temporary = Path.Combine(Path.GetDirectoryName(path) ?? "", $".{Guid.NewGuid():N}.tmp");
        try
        {
            // .NET Standard has no other way to keep a Unix file's permissions.
            if (File.Exists(path) && Path.DirectorySeparatorChar == '/')
            {
                File.Copy(path, temporary);
            }

            using (var stream = new FileStream(temporary, FileMode.Create, FileAccess.Write, FileShare.None, 1 << 16))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            cancel.ThrowIfCancellationRequested();
            if (File.Exists(path))
            {
                File.Replace(temporary, path, null);
            }
            else
            {
                File.Move(temporary, path);
            }
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    /// <summary>As UTF-8 without a mark.</summary>
    public static void Write(string path, string text, CancellationToken cancel) =>
        Write(path, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)), cancel);

    public static void Write(this Stream stream, byte[] bytes) => stream.Write(bytes, 0, bytes.Length);

    // Writing goes through a symbolic link, on the runtimes that can follow one.
    private static string LinkTarget(string path) =>
        (
            File.Exists(path)
                ? typeof(File).GetMethod("ResolveLinkTarget")?.Invoke(null, [path, true]) as FileSystemInfo
                : null
        )?.FullName
        ?? path;
}
