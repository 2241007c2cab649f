using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>The fields that LSAs of both OSPF versions have.</summary>
internal static class SharedFields
{
    public static void RouterFlags(this FieldWalk walk) =>
        walk.Flags(1, "Flags", (0x80, "H"), (0x10, "Nt"), (0x08, "W"), (0x04, "V"), (0x02, "E"), (0x01, "B"));

    public static void LinkType(this FieldWalk walk)
    {
        var type = walk.Number(1, "Link type", number =>
            $"{number}, {RouterLsaBody.NameOf((RouterLinkType)number) ?? "unknown"}"
        );
        if (RouterLsaBody.NameOf((RouterLinkType)type) is null)
        {
            walk.Fault($"No RFC defines link type {type}.");
        }
    }

    public static void RouteMetric(this FieldWalk walk) =>
        walk.Number(3, "Metric", metric =>
            metric == AdvertisedPrefix.LsInfinity ? $"{metric}, unreachable" : $"{metric}"
        );

    public static void AttachedRouters(this FieldWalk walk)
    {
        do
        {
            walk.Dotted("Attached router");
        } while (!walk.Rest.IsEmpty);
    }

    /// <summary>Reads entries to the end of the LSA, and returns how many there were.</summary>
    public static int Entries(this FieldWalk walk, string name, Action<FieldWalk> entry)
    {
        var count = 0;
        while (!walk.Rest.IsEmpty)
        {
            count++;
            walk.Group($"{name} {count}", () => entry(walk));
        }

        return count;
    }

    /// <summary>Marks the row of a count that the entries contradict.</summary>
    public static void CheckCount(TeDissectedField row, uint stated, int found)
    {
        if (stated != found)
        {
            FieldWalk.Fault(row, $"The count is {stated}, but the LSA holds {found}.");
        }
    }
}
