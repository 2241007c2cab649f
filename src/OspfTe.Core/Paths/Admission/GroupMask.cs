using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// Masks of administrative groups, as 32-bit words from the lowest. A group that is not sent is clear.
/// </summary>
internal static class GroupMask
{
    public static bool IsEmpty(IReadOnlyList<uint> mask) => mask.Count == 0 || mask.All(word => word == 0);

    public static bool HasAny(TeLink link, IReadOnlyList<uint> mask)
    {
        for (var word = 0; word < mask.Count; word++)
        {
            if ((Word(link, word) & mask[word]) != 0)
            {
                return true;
            }
        }

        return false;
    }

    public static bool HasAll(TeLink link, IReadOnlyList<uint> mask)
    {
        for (var word = 0; word < mask.Count; word++)
        {
            if ((Word(link, word) & mask[word]) != mask[word])
            {
                return false;
            }
        }

        return true;
    }

    public static string Describe(TeLink link)
    {
        var words = Math.Max(1, link.ExtendedAdminGroup.Count);
        return Describe(Enumerable.Range(0, words).Select(word => Word(link, word)));
    }

    public static string Describe(IEnumerable<uint> mask)
    {
        var digits = string.Concat(mask.Reverse().Select(word => $"{word:x8}"));
        return "0x" + digits.TrimStart('0').PadLeft(1, '0');
    }

    private static uint Word(TeLink link, int word) => link.GroupWord(word) ?? 0;
}
