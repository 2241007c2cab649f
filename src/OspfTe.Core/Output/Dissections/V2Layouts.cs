namespace OspfTe.Output;

/// <summary>The bodies of OSPFv2 LSAs: RFC 2328 A.4, and RFC 3101 appendix C.</summary>
internal static class V2Layouts
{
    public static void Options(FieldWalk walk) =>
        walk.Flags(
            1,
            "Options",
            (0x80, "DN"),
            (0x40, "O"),
            (0x20, "DC"),
            (0x10, "L"),
            (0x08, "N/P"),
            (0x04, "MC"),
            (0x02, "E"),
            (0x01, "MT")
        );

    public static void Router(FieldWalk walk)
    {
        walk.RouterFlags();
        walk.Reserved(1);
        var count = walk.Number(2, "Number of links");
        var countRow = walk.LastRow;
        SharedFields.CheckCount(countRow, count, walk.Entries("Link", RouterLink));
    }

    public static void Network(FieldWalk walk)
    {
        Mask(walk);
        walk.AttachedRouters();
    }

    public static void Summary(FieldWalk walk)
    {
        Mask(walk);
        do
        {
            walk.Number(1, "TOS");
            walk.RouteMetric();
        } while (!walk.Rest.IsEmpty);
    }

    public static void External(FieldWalk walk)
    {
        Mask(walk);
        do
        {
            walk.Number(1, "Metric type", octet => $"{1 + (octet >> 7)}, TOS {octet & 0x7F}");
            walk.RouteMetric();
            walk.Dotted("Forwarding address");
            walk.Number(4, "Route tag");
        } while (!walk.Rest.IsEmpty);
    }

    private static void RouterLink(FieldWalk walk)
    {
        walk.Dotted("Link ID");
        walk.Dotted("Link data");
        walk.LinkType();
        var others = walk.Number(1, "Number of TOS metrics");
        walk.Number(2, "Metric");
        for (var i = 0; i < others; i++)
        {
            walk.Number(1, "TOS");
            walk.Reserved(1);
            walk.Number(2, "TOS metric");
        }
    }

    private static void Mask(FieldWalk walk)
    {
        var hostBits = ~walk.Dotted("Network mask");
        if ((hostBits & unchecked(hostBits + 1)) != 0)
        {
            walk.Fault("The mask has a gap. Only its leading ones are used.");
        }
    }
}
