using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Numbers from IEEE's registry, and below zero our own for what has no EtherType.</summary>
internal static class EtherType
{
    /// <summary>Up to this value, the field is the length of an 802.3 frame, and an LLC header follows.</summary>
    public const int LongestFrame = 1500;

    public const int IPv4 = 0x0800;
    public const int Arp = 0x0806;
    public const int Ethernet = 0x6558;
    public const int Vlan = 0x8100;
    public const int IPv6 = 0x86DD;
    public const int Ppp = 0x880B;
    public const int Mpls = 0x8847;
    public const int MulticastMpls = 0x8848;
    public const int PppoeSession = 0x8864;
    public const int ServiceVlan = 0x88A8;
    public const int BackboneBridge = 0x88E7;
    public const int OldServiceVlan = 0x9100;

    /// <summary>IP of either version.</summary>
    public const int AnyIp = -1;

    /// <summary>Something that cannot hold an OSPF packet.</summary>
    public const int Nothing = -2;

    /// <summary>A kind of payload that the header names but that we cannot read.</summary>
    public const int Unreadable = -3;

    public static bool IsVlanTag(int type) => type is Vlan or ServiceVlan or OldServiceVlan;
}

/// <summary>What follows a header.</summary>
/// <param name="Offset">The length of the header. It may be past the end of a frame that is cut short.</param>
/// <param name="Type">An <see cref="EtherType"/>.</param>
internal readonly record struct NextLayer(int Offset, int Type)
{
    public static NextLayer Nothing => new(0, EtherType.Nothing);

    public static NextLayer Unreadable => new(0, EtherType.Unreadable);

    /// <summary>For a header of a fixed length that has an EtherType in it.</summary>
    public static NextLayer NamedAt(ReadOnlySpan<byte> header, int typeOffset, int length) =>
        new(length, header.Length >= typeOffset + 2 ? header.UInt16At(typeOffset) : EtherType.Nothing);

    /// <summary>The same layer, counted from a place that lies so many bytes earlier.</summary>
    public NextLayer After(int bytes) => this with { Offset = Offset + bytes };
}
