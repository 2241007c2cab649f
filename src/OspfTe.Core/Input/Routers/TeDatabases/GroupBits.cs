using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// Finds which bit each name of an administrative group stands for. A router prints a mask and some names, in an order
/// that we do not rely on. Where all names of a link but one are known, and one bit is left, that name has that bit.
/// </summary>
internal static class GroupBits
{
    public static void Settle(List<PrintedRecord> links)
    {
        var named = links.FindAll(link => link.Entry.Groups.Count > 0);
        var bits = new Dictionary<string, int>();
        foreach (var link in named.OrderBy(link => link.Entry.Groups.Count))
        {
            Learn(link, bits);
        }

        foreach (var groups in named.Select(link => link.Entry.Groups))
        {
            for (var i = 0; i < groups.Count; i++)
            {
                if (groups[i].Bit is null && bits.TryGetValue(groups[i].Name, out var bit))
                {
                    groups[i] = groups[i] with { Bit = bit };
                }
            }
        }
    }

    private static void Learn(PrintedRecord link, Dictionary<string, int> bits)
    {
        var mask = link.Te.FirstWordOf(LinkSubTlvs.AdminGroup) ?? 0;
        var bitsLeft = Enumerable.Range(0, 32).Where(bit => ((mask >> bit) & 1) != 0).ToList();
        var namesLeft = new List<string>();
        foreach (var group in link.Entry.Groups)
        {
            if (bits.TryGetValue(group.Name, out var bit))
            {
                bitsLeft.Remove(bit);
            }
            else
            {
                namesLeft.Add(group.Name);
            }
        }

        if (namesLeft.Count == 1 && bitsLeft.Count == 1)
        {
            bits[namesLeft[0]] = bitsLeft[0];
        }
    }
}
