using System.Text;

namespace OspfTe.Input;

/// <summary>
/// Decodes a log to which programs have appended in different encodings, as <c>&gt;</c> and <c>Add-Content</c> do in
/// Windows PowerShell. Wide text is decoded as such until single-byte text begins. From there on zero bytes are dropped,
/// which leaves the ASCII of any further wide text.
/// </summary>
internal sealed class TextDecoder(Encoding encoding)
{
    // In wide text, that many ASCII bytes in a row would be eight rare characters.
    private const int BytesThatShowNarrowText = 16;
    private const int LongestHeld = 4096;

    private Decoder _decoder = encoding.GetDecoder();
    private int _width = encoding.GetByteCount("\n");
    private char[] _chars = [];

    // The bytes since the last zero, which may be the start of narrow text.
    private byte[] _held = [];

    /// <summary>The result holds until the next call.</summary>
    public ReadOnlySpan<char> Decode(byte[] bytes, int count)
    {
        if (_chars.Length < _held.Length + count + 8)
        {
            _chars = new char[LongestHeld + count + 8];
        }

        var length = _width == 1 ? DecodeNarrow(bytes, count, 0) : DecodeWide([.. _held, .. bytes.AsSpan(0, count)]);
        return _chars.AsSpan(0, length);
    }

    /// <summary>What was held back when the text ended.</summary>
    public string Finish() => (_held.All(IsAscii) ? Encoding.ASCII : encoding).GetString(_held);

    private static bool IsAscii(byte octet) => octet is > 0 and < 0x80;

    private int DecodeWide(byte[] bytes)
    {
        var (start, isNarrow) = FindNarrowText(bytes);
        var length = _decoder.GetChars(bytes, 0, start, _chars, 0);
        _held = bytes.AsSpan(start).ToArray();
        if (isNarrow)
        {
            _width = 1;
            _decoder = TextEncoding.Utf8OrCodePage().GetDecoder();
            length += DecodeNarrow(_held, _held.Length, length);
            _held = [];
        }

        return length;
    }

    /// <summary>Where narrow text begins, or else where it may yet turn out to begin.</summary>
    private (int Start, bool IsCertain) FindNarrowText(byte[] bytes)
    {
        var start = 0;
        var asciiInRow = 0;
        for (var at = 0; at + _width <= bytes.Length; at += _width)
        {
            var unit = bytes.AsSpan(at, _width);
            if (unit.IndexOf((byte)0) >= 0 || at - start >= LongestHeld / 2)
            {
                start = at + _width;
                asciiInRow = 0;
                continue;
            }

            asciiInRow = IsAscii(unit[0]) && IsAscii(unit[1]) ? asciiInRow + _width : 0;
            if (asciiInRow >= BytesThatShowNarrowText)
            {
                return (start, true);
            }
        }

        return (start, false);
    }

    private int DecodeNarrow(byte[] bytes, int count, int into)
    {
        if (bytes.AsSpan(0, count).IndexOf((byte)0) < 0)
        {
            return _decoder.GetChars(bytes, 0, count, _chars, into);
        }

        var text = bytes.Take(count).Where(octet => octet != 0).ToArray();
        return _decoder.GetChars(text, 0, text.Length, _chars, into);
    }
}
