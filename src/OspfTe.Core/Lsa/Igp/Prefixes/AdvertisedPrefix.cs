using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>A prefix as an LSA lists it.</summary>
/// <param name="Prefix">The prefix. OSPFv3 gives it as IPv6, also in an instance for IPv4.</param>
/// <param name="Metric">The cost from the advertising router.</param>
/// <param name="Options">The PrefixOptions of OSPFv3, RFC 5340 A.4.1.1.</param>
internal readonly record struct AdvertisedPrefix(IpPrefix Prefix, uint Metric, byte Options = 0)
{
    /// <summary>The 24-bit metric that means unreachable, RFC 2328 appendix B.</summary>
    public const uint LsInfinity = 0xFF_FFFF;

    private const int FixedPart = 4;
    private const byte NoUnicastOption = 0x01;

    /// <summary>Whether routers calculate a route from it.</summary>
    public bool IsRouted => Metric != LsInfinity && (Options & NoUnicastOption) == 0;

    /// <summary>
    /// Reads the OSPFv3 format of RFC 5340 A.4.1, and moves past it. The 16 bits after the options become the metric,
    /// though some LSAs give them another meaning. Null if the prefix does not fit or is too long.
    /// </summary>
    public static AdvertisedPrefix? ReadV3(ref ReadOnlySpan<byte> rest)
    {
        if (rest.Length < FixedPart || rest[0] > IpPrefix.V6Bits)
        {
            return null;
        }

        var octets = V3Octets(rest[0]);
        if (rest.Length < FixedPart + octets)
        {
            return null;
        }

        var prefix = IpPrefix.V6(rest.Slice(FixedPart, octets), length: rest[0]);
        var read = new AdvertisedPrefix(prefix, rest.UInt16At(2), Options: rest[1]);
        rest = rest.Slice(FixedPart + octets);
        return read;
    }

    /// <summary>Reads as many prefixes as are announced and whole, and moves past them.</summary>
    public static List<AdvertisedPrefix> ReadV3(ref ReadOnlySpan<byte> rest, uint count)
    {
        var prefixes = new List<AdvertisedPrefix>();
        while (prefixes.Count < count && ReadV3(ref rest) is { } prefix)
        {
            prefixes.Add(prefix);
        }

        return prefixes;
    }

    /// <summary>The octets that OSPFv3 sends of a prefix of this length.</summary>
    public static int V3Octets(int length) => WireWriter.Aligned((length + 7) / 8);
}
