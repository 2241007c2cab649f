using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>A mask of administrative groups, which may be longer than 32 bits (RFC 7308).</summary>
internal static class GroupMask
{
    private const int DigitsInWord = 8;

    /// <summary>One mask, of any length in hex, as words from the lowest.</summary>
    public static uint[] Read(object value)
    {
        var text = ValueReader.Text(value);
        if (text.StartsWith("0x", StringComparison.OrdinalIgnoreCase))
        {
            var digits = text.Substring(2);
            if (digits.Length > DigitsInWord && digits.All(c => HexText.Digit(c) >= 0))
            {
                return WordsOf(digits);
            }
        }

        if (value is long wide and (> uint.MaxValue or < int.MinValue))
        {
            return [(uint)wide, (uint)(wide >> 32)];
        }

        return [ValueReader.Bits32(value)];
    }

    private static uint[] WordsOf(string digits)
    {
        var words = new List<uint>();
        for (var end = digits.Length; end > 0; end -= DigitsInWord)
        {
            var start = Math.Max(0, end - DigitsInWord);
            words.Add(Convert.ToUInt32(digits.Substring(start, end - start), 16));
        }

        return [.. words];
    }
}
