namespace OspfTe.Wire;

/// <summary>Octets to and from hex digits.</summary>
internal static class HexText
{
    private const string Digits = "0123456789abcdef";

    public static string Encode(ReadOnlySpan<byte> bytes)
    {
        var text = new char[bytes.Length * 2];
        for (var i = 0; i < bytes.Length; i++)
        {
            text[2 * i] = Digits[bytes[i] >> 4];
            text[(2 * i) + 1] = Digits[bytes[i] & 15];
        }

        return new string(text);
    }

    /// <summary>The value of a hex digit, or -1.</summary>
    public static int Digit(char c) =>
        c switch
        {
            >= '0' and <= '9' => c - '0',
            >= 'a' and <= 'f' => c - 'a' + 10,
            >= 'A' and <= 'F' => c - 'A' + 10,
            _ => -1,
        };

    /// <summary>Pairs of digits, with optional spaces and a leading 0x. Null if the text is anything else.</summary>
    public static byte[]? TryDecode(string text)
    {
        var digits = text.Replace(" ", "").AsSpan();
        if (digits.StartsWith("0x".AsSpan(), StringComparison.OrdinalIgnoreCase))
        {
            digits = digits.Slice(2);
        }

        if (digits.Length % 2 != 0)
        {
            return null;
        }

        var bytes = new byte[digits.Length / 2];
        for (var i = 0; i < bytes.Length; i++)
        {
            var high = Digit(digits[2 * i]);
            var low = Digit(digits[(2 * i) + 1]);
            if (high < 0 || low < 0)
            {
                return null;
            }

            bytes[i] = (byte)((high << 4) | low);
        }

        return bytes;
    }
}
