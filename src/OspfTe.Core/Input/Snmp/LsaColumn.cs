using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>A column of a MIB whose values are whole LSAs: RFC 4750, RFC 5643 and Cisco's OSPF MIB.</summary>
/// <param name="Oid">Its numbers after <c>1.3.6.1.</c></param>
/// <param name="Name">Its name in the MIB.</param>
/// <param name="IsV3">Whether its LSAs are those of OSPFv3.</param>
/// <param name="AreaLength">How many numbers at the start of its index are the area.</param>
internal sealed record LsaColumn(string Oid, string Name, bool IsV3, int AreaLength)
{
    private static readonly LsaColumn[] All =
    [
        new("2.1.14.4.1.8", "ospfLsdbAdvertisement", IsV3: false, AreaLength: 4),
        new("2.1.14.12.1.7", "ospfExtLsdbAdvertisement", IsV3: false, AreaLength: 0),
        new("2.1.14.19.1.7", "ospfAsLsdbAdvertisement", IsV3: false, AreaLength: 0),
        new("2.1.191.1.3.1.7", "ospfv3AsLsdbAdvertisement", IsV3: true, AreaLength: 0),
        new("2.1.191.1.4.1.8", "ospfv3AreaLsdbAdvertisement", IsV3: true, AreaLength: 1),
        new("2.1.191.1.5.1.9", "ospfv3LinkLsdbAdvertisement", IsV3: true, AreaLength: 0),
        new("4.1.9.10.99.3.1.5", "cospfLsdbAdvertisement", IsV3: false, AreaLength: 4),
    ];

    // The ways in which snmpwalk begins an OID when it lacks the MIB, and the numbers that each stands for.
    private static readonly (Regex Start, string Numbers)[] Starts =
    [
        (new(@"^\.?(1|iso)\.(3\.6\.1|org\.dod\.internet)\.(?=[0-9])"), ""),
        (new(@"^(\S*(::|\.))?mib-2\."), "2.1."),
        (new(@"^(\S*(::|\.))?enterprises\."), "4.1."),
    ];

    /// <summary>The column of a row and the area in its index. Null for a row of any other column.</summary>
    public static (LsaColumn Column, uint? Area)? Of(string oid)
    {
        var numbers = Starts
            .Where(each => each.Start.IsMatch(oid))
            .Select(each => each.Start.Replace(oid, each.Numbers))
            .FirstOrDefault();
        foreach (var column in All)
        {
            if (column.IndexIn(oid, numbers) is { } index)
            {
                return (column, column.AreaIn(index));
            }
        }

        return null;
    }

    private string? IndexIn(string oid, string? numbers)
    {
        if (numbers?.StartsWith(Oid + ".", StringComparison.Ordinal) == true)
        {
            return numbers.Substring(Oid.Length);
        }

        var at = oid.IndexOf(Name, StringComparison.Ordinal);
        return at == 0 || (at > 0 && oid[at - 1] is ':' or '.') ? oid.Substring(at + Name.Length) : null;
    }

    // With -OX, each part of the index is in brackets.
    private uint? AreaIn(string index)
    {
        var parts = index.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries);
        return AreaLength == 0 ? null : IpText.ReadArea(string.Join(".", parts.Take(AreaLength)));
    }
}
