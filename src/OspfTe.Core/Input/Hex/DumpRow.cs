using System.Globalization;
using System.Text;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>A line of a hex dump: an offset, groups of digits, and perhaps the same bytes again as text.</summary>
internal sealed record DumpRow(long Offset, byte[] Bytes)
{
    private const int UsualWidth = 16;
    private const int MostDigits = 8 * UsualWidth;

    /// <summary>Null for any other line.</summary>
    /// <param name="line">Without indentation.</param>
    /// <param name="isInDump">Whether the line before was a row of a dump.</param>
    public static DumpRow? Parse(string line, bool isInDump)
    {
        if (ReadOffset(line, out var at) is not { } offset)
        {
            return null;
        }

        var hasColon = at < line.Length && line[at] == ':';
        var groups = new Groups(line, hasColon ? at + 1 : at);
        if (!groups.IsAtBreak)
        {
            return null;
        }

        groups.ReadAll();
        var isRow = hasColon ? groups.OctetCount > 0 || isInDump : IsRowWithoutColon(offset, groups, isInDump);
        return isRow ? new DumpRow(offset, groups.ToBytes()) : null;
    }

    private static long? ReadOffset(string line, out int end)
    {
        var start = line.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? 2 : 0;
        end = HexLine.EndOfRun(line, start);
        if (end - start is < 4 or > 16)
        {
            return null;
        }

        var offset = ulong.Parse(
            line.Substring(start, end - start),
            NumberStyles.HexNumber,
            CultureInfo.InvariantCulture
        );
        return offset <= uint.MaxValue ? (long)offset : null;
    }

    // Without a colon, only the shape of the line and its place in a dump tell an offset from data.
    private static bool IsRowWithoutColon(long offset, Groups groups, bool isInDump)
    {
        if (isInDump)
        {
            var isFinalOffset = groups.OctetCount == 0 && groups.IsAtEnd;
            return groups.AreOctets || isFinalOffset;
        }

        var isFullEnough = groups.OctetCount >= (offset == 0 ? UsualWidth / 2 : UsualWidth);
        var endsWell = groups.IsAtEnd || groups.OctetCount % (UsualWidth / 2) == 0;
        return groups.AreOctets && offset % UsualWidth == 0 && isFullEnough && endsWell;
    }

    /// <summary>The groups of digits after the offset. They end where the text column begins.</summary>
    private sealed class Groups(string line, int at)
    {
        private readonly StringBuilder _digits = new();
        private int _digitsPerGroup;

        public int OctetCount => _digits.Length / 2;

        /// <summary>Whether each group is one octet.</summary>
        public bool AreOctets => _digitsPerGroup == 2;

        public bool IsAtEnd => at == line.Length;

        public bool IsAtBreak => IsBreak(at);

        public byte[] ToBytes() => HexText.TryDecode(_digits.ToString())!;

        public void ReadAll()
        {
            while (!IsAtEnd && _digits.Length <= MostDigits)
            {
                var start = line.Length - line.AsSpan(at).TrimStart(' ').Length;
                var end = HexLine.EndOfRun(line, start);
                if (IsWideGap(start - at) || !IsGroup(start, end) || IsTextColumn(start))
                {
                    return;
                }

                if (_digitsPerGroup == 0)
                {
                    _digitsPerGroup = end - start;
                }

                _digits.Append(line, start, end - start);
                at = end;
            }
        }

        private static bool IsAlphanumeric(char c) => c < 128 && char.IsLetterOrDigit(c);

        private bool IsBreak(int index) => index == line.Length || line[index] == ' ';

        // A dump of single octets may have two spaces in the middle of a row.
        private bool IsWideGap(int spaces)
        {
            var isMiddle = AreOctets && OctetCount % UsualWidth == UsualWidth / 2;
            return OctetCount > 0 && spaces > (isMiddle ? 2 : 1);
        }

        private bool IsGroup(int start, int end)
        {
            var length = end - start;
            var fitsEarlierGroups = _digitsPerGroup == 0 || length <= _digitsPerGroup;
            return length > 0 && length % 2 == 0 && IsBreak(end) && fitsEarlierGroups;
        }

        // The text column may itself look like hex. It has a character for each octet, less any spaces at its ends.
        private bool IsTextColumn(int start)
        {
            var length = line.Length - start;
            var hasItsLength = length == OctetCount || (OctetCount == UsualWidth && length < OctetCount);
            if (OctetCount == 0 || !hasItsLength)
            {
                return false;
            }

            var shown = ToBytes().Select(octet => (char)octet).Where(IsAlphanumeric);
            return shown.SequenceEqual(line.Substring(start).Where(IsAlphanumeric));
        }
    }
}
