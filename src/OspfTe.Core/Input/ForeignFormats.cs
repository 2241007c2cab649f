using System.Text;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Names the files that people take for captures or plans, and says how to get a readable file from each.
/// </summary>
internal static class ForeignFormats
{
    private const string Unpack = "Unpack it and read the file inside. Only gzip is read directly.";
    private const string Resave = "Open it in Wireshark and save it as pcapng.";
    private const int TarMagicOffset = 257;

    /// <summary>The error for a file of a known but unreadable kind. Null for any other file.</summary>
    /// <param name="head">The start of the file.</param>
    /// <param name="encoding">Null if the file is not text.</param>
    /// <param name="source">The name of the file, if it has one.</param>
    public static OspfFormatException? Recognize(ReadOnlySpan<byte> head, Encoding? encoding, string? source)
    {
        var start = (encoding ?? Encoding.UTF8).GetString(head.Slice(0, Math.Min(head.Length, 128)).ToArray());
        if (HasRemainsOfCaptureHeader(start))
        {
            return RuinedAsText(0);
        }

        var isNamedEventTrace = source?.EndsWith(".etl", StringComparison.OrdinalIgnoreCase) == true;
        if (IsEventTrace(head) || (encoding is null && isNamedEventTrace))
        {
            return Unsupported(
                "a Windows event trace (.etl). Convert it with 'pktmon etl2pcap', or with etl2pcapng if netsh made it."
            );
        }

        return RecognizeBinary(head) ?? RecognizeText(start.TrimStart('\uFEFF', ' ', '\t', '\r', '\n'), source);
    }

    public static OspfFormatException RuinedAsText(long offset) =>
        new(
            "CaptureRuinedAsText",
            offset,
            "This is a capture ruined by text redirection. Its bytes were changed as if they were text, "
                + "by > or a pipe in Windows PowerShell, by ssh -t, or by an ASCII transfer. "
                + "That cannot be undone: capture to a file on the router and copy it with scp."
        );

    public static OspfFormatException ZipArchive() => Unsupported($"a zip archive. {Unpack}");

    public static OspfFormatException OtherWorkbook() =>
        Unsupported(
            "an office document that is not a plain .xlsx workbook, such as .xls, .xlsb, .ods or a workbook with a "
                + "password. Save it as .xlsx without a password, or as .csv."
        );

    /// <summary>
    /// Whether binary data has a carriage return before every line feed, as only a text conversion leaves it.
    /// </summary>
    public static bool HasOnlyCrLf(ReadOnlySpan<byte> bytes)
    {
        var lineEnds = 0;
        for (var at = 1; at < bytes.Length; at++)
        {
            if (bytes[at] != '\n')
            {
                continue;
            }

            if (bytes[at - 1] != '\r')
            {
                return false;
            }

            lineEnds++;
        }

        return lineEnds >= 2;
    }

    private static OspfFormatException? RecognizeBinary(ReadOnlySpan<byte> head) =>
        head switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => ZipArchive(),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => OtherWorkbook(),
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => Unsupported($"a 7-Zip archive. {Unpack}"),
            [0xFD, (byte)'7', (byte)'z', (byte)'X', ..] => Unsupported($"compressed with xz. {Unpack}"),
            [0x28, 0xB5, 0x2F, 0xFD, ..] => Unsupported($"compressed with zstd. {Unpack}"),
            [0x04, 0x22, 0x4D, 0x18, ..] => Unsupported($"compressed with lz4. {Unpack}"),
            [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', ..] => Unsupported($"compressed with bzip2. {Unpack}"),
            [0x1F, 0x8B, 8, ..] => Unsupported($"gzip inside gzip. {Unpack}"),
            _ when head.StartsWith("snoop\0"u8) => Unsupported($"a snoop capture. {Resave}"),
            _ when head.StartsWith("GMBU"u8) => Unsupported($"a Network Monitor capture. {Resave}"),
            _ when head.StartsWith("%PDF-"u8) => Unsupported(
                "a PDF document. Copy the router output or the table out of it."
            ),
            _ when IsTar(head) => Unsupported($"a tar archive. {Unpack}"),
            _ => null,
        };

    // These are what a failed download or checkout leaves under the name of the file that was wanted.
    private static OspfFormatException? RecognizeText(string start, string? source)
    {
        if (start.StartsWith("version https://git-lfs", StringComparison.Ordinal))
        {
            return Unsupported("a Git LFS pointer, which stands for the real file. Fetch that with 'git lfs pull'.");
        }

        if (start.StartsWith("/annex/objects/", StringComparison.Ordinal))
        {
            return Unsupported("a git-annex pointer, which stands for the real file. Fetch that with 'git annex get'.");
        }

        var isWebPage =
            start.StartsWith("<!DOCTYPE html", StringComparison.OrdinalIgnoreCase)
            || start.StartsWith("<html", StringComparison.OrdinalIgnoreCase);
        if (isWebPage && HasBinaryExtension(source))
        {
            return Unsupported("a web page, as a download of the wrong link gives. Download the raw file instead.");
        }

        return null;
    }

    private static bool HasBinaryExtension(string? source)
    {
        string[] extensions = [".pcap", ".pcapng", ".cap", ".gz", ".xlsx", ".xls"];
        return extensions.Any(extension => source?.EndsWith(extension, StringComparison.OrdinalIgnoreCase) == true);
    }

    // A text conversion spoils the magic number, but leaves pcap's version 2.4 and pcapng's byte-order mark.
    private static bool HasRemainsOfCaptureHeader(string start) =>
        HasNearStart(start, "\u0002\0\u0004\0\0\0\0\0", 12)
        || HasNearStart(start, "\0\u0002\0\u0004\0\0\0\0", 12)
        || HasNearStart(start, "M<+\u001a", 24)
        || HasNearStart(start, "\u001a+<M", 24);

    private static bool HasNearStart(string text, string mark, int reach)
    {
        var at = text.IndexOf(mark, StringComparison.Ordinal);
        return at >= 0 && at <= reach;
    }

    private static bool IsTar(ReadOnlySpan<byte> head) =>
        head.Length > TarMagicOffset && head.Slice(TarMagicOffset).StartsWith("ustar"u8);

    // It begins with a buffer size in whole kilobytes, and has the mark of a system trace after a 72-byte header.
    private static bool IsEventTrace(ReadOnlySpan<byte> head) =>
        head.Length >= 76 && head[0] == 0 && head[1] % 4 == 0 && head.Slice(72, 4) is [2, 0, 1 or 2, 0xC0];

    private static OspfFormatException Unsupported(string what) => new("UnsupportedFormat", 0, $"This is {what}");
}
