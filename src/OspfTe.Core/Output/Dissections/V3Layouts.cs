using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>The bodies of OSPFv3 LSAs, RFC 5340 A.4.</summary>
internal static class V3Layouts
{
    private const uint Type2Flag = 0x04;
    private const uint ForwardingFlag = 0x02;
    private const uint TagFlag = 0x01;

    public static void Router(FieldWalk walk)
    {
        walk.RouterFlags();
        Options(walk);
        walk.Entries("Link", RouterLink);
    }

    public static void Network(FieldWalk walk)
    {
        walk.Reserved(1);
        Options(walk);
        walk.AttachedRouters();
    }

    public static void InterAreaPrefix(FieldWalk walk)
    {
        walk.Reserved(1);
        walk.RouteMetric();
        Prefix(walk, "Reserved");
    }

    public static void InterAreaRouter(FieldWalk walk)
    {
        walk.Reserved(1);
        Options(walk);
        walk.Reserved(1);
        walk.RouteMetric();
        walk.Dotted("Destination router");
    }

    public static void External(FieldWalk walk)
    {
        var flags = walk.Flags(1, "Flags", (Type2Flag, "E"), (ForwardingFlag, "F"), (TagFlag, "T"));
        walk.RouteMetric();
        var referencedType = Prefix(walk, "Referenced LS type");
        if ((flags & ForwardingFlag) != 0)
        {
            Address(walk, "Forwarding address");
        }

        if ((flags & TagFlag) != 0)
        {
            walk.Number(4, "Route tag");
        }

        if (referencedType != 0)
        {
            walk.Dotted("Referenced Link State ID");
        }
    }

    public static void Link(FieldWalk walk)
    {
        walk.Number(1, "Router priority");
        Options(walk);
        Address(walk, "Link-local address");
        var count = walk.Number(4, "Number of prefixes");
        var countRow = walk.LastRow;
        SharedFields.CheckCount(countRow, count, walk.Entries("Prefix", entry => Prefix(entry, "Reserved")));
    }

    public static void IntraAreaPrefix(FieldWalk walk)
    {
        var count = walk.Number(2, "Number of prefixes");
        var countRow = walk.LastRow;
        ReferencedLsa(walk);
        SharedFields.CheckCount(countRow, count, walk.Entries("Prefix", entry => Prefix(entry, "Metric")));
    }

    /// <summary>An extended LSA, RFC 8362 section 4.</summary>
    public static void Extended(FieldWalk walk, IgpKind kind)
    {
        switch (kind)
        {
            case IgpKind.Router:
                walk.RouterFlags();
                Options(walk);
                break;
            case IgpKind.Network:
                walk.Reserved(1);
                Options(walk);
                break;
            case IgpKind.Link:
                walk.Number(1, "Router priority");
                Options(walk);
                break;
            case IgpKind.IntraAreaPrefix:
                walk.Reserved(2);
                ReferencedLsa(walk);
                break;
        }

        walk.Tlvs(ExtendedV3Tlvs.Table);
    }

    private static void ReferencedLsa(FieldWalk walk)
    {
        walk.Number(2, "Referenced LS type", type => $"0x{type:x4}");
        walk.Dotted("Referenced Link State ID");
        walk.Dotted("Referenced router");
    }

    private static void Options(FieldWalk walk) =>
        walk.Flags(
            3,
            "Options",
            (0x400, "AT"),
            (0x200, "L"),
            (0x100, "AF"),
            (0x20, "DC"),
            (0x10, "R"),
            (0x08, "N"),
            (0x02, "E"),
            (0x01, "V6")
        );

    private static void RouterLink(FieldWalk walk)
    {
        walk.LinkType();
        walk.Reserved(1);
        walk.Number(2, "Metric");
        walk.Number(4, "Interface ID");
        walk.Number(4, "Neighbor interface ID");
        walk.Dotted("Neighbor router");
    }

    private static void Address(FieldWalk walk, string name) =>
        walk.Octets(IpPrefix.V6Bits / 8, name, octets => IpText.Format(octets));

    /// <summary>Returns the 16 bits after the options, to which each LSA gives its own meaning.</summary>
    private static uint Prefix(FieldWalk walk, string thirdField)
    {
        var length = (int)walk.Number(1, "Prefix length");
        if (length > IpPrefix.V6Bits)
        {
            throw walk.Malformed($"The prefix length is {length}, but an address has {IpPrefix.V6Bits} bits.");
        }

        walk.Flags(1, "Prefix options", ExtendedV3Tlvs.PrefixOptions);
        var third = walk.Number(2, thirdField);
        walk.Octets(AdvertisedPrefix.V3Octets(length), "Prefix", octets => $"{IpPrefix.V6(octets, length)}");
        return third;
    }
}
