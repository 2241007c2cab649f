using System.Text;

namespace OspfTe.Input;

/// <summary>
/// Tells text from binary data, and finds its encoding by a byte-order mark or by where its zero bytes lie.
/// </summary>
internal static class TextEncoding
{
    /// <summary>The encoding of a file that starts so, or null if it is not text.</summary>
    public static Encoding? Detect(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when IsMostlyText(head) => Utf8OrCodePage(),
            _ when IsMostlyWideText(head, lowByte: 0) => Encoding.Unicode,
            _ when IsMostlyWideText(head, lowByte: 1) => Encoding.BigEndianUnicode,
            _ when IsNarrowAndWideText(head) => Utf8OrCodePage(),
            _ => null,
        };

    // In hex and router output, all that has meaning is ASCII, which every code page shares. Of the rest only the
    // non-breaking space matters, so every byte that is not UTF-8 reads as a space.
    public static Encoding Utf8OrCodePage() =>
        Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new DecoderReplacementFallback(" "));

    private static bool IsMostlyText(ReadOnlySpan<byte> head)
    {
        var odd = 0;
        foreach (var octet in head)
        {
            if (IsOddInText(octet))
            {
                odd++;
            }
        }

        return AreFew(odd, head.Length);
    }

    private static bool IsMostlyWideText(ReadOnlySpan<byte> head, int lowByte)
    {
        var odd = 0;
        for (var at = 0; at + 1 < head.Length; at += 2)
        {
            if (IsOddInText(head[at + lowByte]) || head[at + 1 - lowByte] != 0)
            {
                odd++;
            }
        }

        return AreFew(odd, head.Length / 2);
    }

    // Binary data has other control bytes, and zeros in a row.
    private static bool IsNarrowAndWideText(ReadOnlySpan<byte> head)
    {
        var hasOnlyText = head.ToArray().All(octet => octet == 0 || !IsOddInText(octet));
        return hasOnlyText && head.IndexOf("\0\0"u8) < 0 && head.IndexOf("\n"u8) >= 0;
    }

    // A terminal log may have a bell, backspaces and escape codes.
    private static bool IsOddInText(byte octet) => octet is < (byte)'\a' or (> (byte)'\r' and < (byte)' ' and not 0x1B);

    private static bool AreFew(int odd, int characters) => characters > 0 && 16 * odd <= characters;
}
