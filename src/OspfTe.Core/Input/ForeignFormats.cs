using System.Text;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Names the files that people take for captures, and says how to get a capture from each.</summary>
internal static class ForeignFormats
{
    public const string RedirectionAdvice =
        "Its bytes were changed as if they were text, by > or a pipe in Windows PowerShell, by ssh -t, or by an ASCII transfer. That cannot be undone: capture to a file on the router and copy it with scp.";

    private const string Unpack = "Unpack it and read the file inside; only gzip is read directly.";
    private const string Resave = "Open it in Wireshark and save it as pcapng.";

    /// <summary>The error for a file of a known but unreadable kind; else null.</summary>
    public static OspfFormatException? Recognize(ReadOnlySpan<byte> head, Encoding? text, string? source)
    {
        var start = (text ?? Encoding.UTF8).GetString(head.Slice(0, Math.Min(head.Length, 64)).ToArray());
        if (
            Within(start, "\u0002\0\u0004\0\0\0\0\0", 12)
            || Within(start, "\0\u0002\0\u0004\0\0\0\0", 12)
            || Within(start, "M<+\u001a", 24)
            || Within(start, "\u001a+<M", 24)
        )
        {
            return new OspfFormatException(
                "CaptureRuinedAsText",
                0,
                "This is a capture ruined by text redirection. " + RedirectionAdvice
            );
        }

        var found = head switch
        {
            [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => $"a zip archive. {Unpack}",
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => $"a 7-Zip archive. {Unpack}",
            [0xFD, (byte)'7', (byte)'z', (byte)'X', ..] => $"compressed with xz. {Unpack}",
            [0x28, 0xB5, 0x2F, 0xFD, ..] => $"compressed with zstd. {Unpack}",
            [0x04, 0x22, 0x4D, 0x18, ..] => $"compressed with lz4. {Unpack}",
            [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', ..] => $"compressed with bzip2. {Unpack}",
            [0x1F, 0x8B, 8, ..] => $"gzip inside gzip. {Unpack}",
            [(byte)'s', (byte)'n', (byte)'o', (byte)'o', (byte)'p', 0, ..] => $"a snoop capture. {Resave}",
            [(byte)'G', (byte)'M', (byte)'B', (byte)'U', ..] => $"a Network Monitor capture. {Resave}",
            { Length: > 262 } when head.Slice(257).StartsWith("ustar"u8) => $"a tar archive. {Unpack}",
            _ when IsEventTrace(head)
                    || (text is null && source?.EndsWith(".etl", StringComparison.OrdinalIgnoreCase) == true) =>
                "a Windows event trace (.etl). Convert it with 'pktmon etl2pcap', or with etl2pcapng if netsh made it.",
            _ => null,
        };
        return found is null ? null : new OspfFormatException("UnsupportedFormat", 0, "This is " + found);
    }

    /// <summary>Whether binary data has a carriage return before every line feed, as only a text conversion leaves it.</summary>
    public static bool HasOnlyCrLf(ReadOnlySpan<byte> bytes)
    {
        var count = 0;
        for (var i = 1; i < bytes.Length; i++)
        {
            if (bytes[i] == '\n' && bytes[i - 1] != '\r')
            {
                return false;
            }

            count += bytes[i] == '\n' ? 1 : 0;
        }

        return count >= 2;
    }

    private static bool Within(string text, string mark, int reach) =>
        text.IndexOf(mark, StringComparison.Ordinal) is >= 0 and var at && at <= reach;

    // A buffer size in whole kilobytes, and after the 72-byte buffer header the marker of a system trace header.
    private static bool IsEventTrace(ReadOnlySpan<byte> head) =>
        head.Length >= 76 && head[0] == 0 && head[1] % 4 == 0 && head.Slice(72, 4) is [2, 0, 1 or 2, 0xC0];
}
