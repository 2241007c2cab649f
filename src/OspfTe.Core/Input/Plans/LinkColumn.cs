using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>The end of a link that a value belongs to, and so the direction that advertises it.</summary>
internal enum LinkEnd
{
    /// <summary>The value holds for both directions, as a capacity does.</summary>
    Both,
    Near,
    Far,
}

/// <summary>
/// What a column of a table of links holds. A value of the far end goes by the name that it has at that end, so
/// RemoteAddress is the LocalAddress of <see cref="LinkEnd.Far"/>. The other direction is then a swap of the two ends.
/// </summary>
/// <param name="Name">A property that the builder sets, or something that only a plan has, such as <see cref="SiteName"/>.</param>
/// <param name="End">The end that it belongs to.</param>
internal sealed record LinkColumn(string Name, LinkEnd End) : ColumnMeaning(Name, KindOf(Name))
{
    public const string Router = nameof(TeLsa.AdvertisingRouter);
    public const string SiteName = "SiteName";
    public const string Latitude = "Latitude";
    public const string Longitude = "Longitude";
    public const string Hop = "Hop";
    public const string Modulation = "Modulation";
    public const string Capacity = nameof(TeLsa.MaxBandwidth);
    public const string Availability = nameof(TeLsa.Availability);

    /// <summary>What the properties of the far end are called at the near end.</summary>
    public static readonly IReadOnlyDictionary<string, string> SeenFromNearEnd = new Dictionary<string, string>
    {
        [Router] = nameof(TeLsa.Neighbor),
        [nameof(TeLsa.LocalAddress)] = nameof(TeLsa.RemoteAddress),
        [nameof(TeLsa.LocalId)] = nameof(TeLsa.RemoteId),
        [nameof(TeLsa.LocalTeRouterId)] = nameof(TeLsa.RemoteTeRouterId),
    };

    // These describe one router or one LSA, so they never hold for the other direction.
    private static readonly HashSet<string> OfOneEnd =
    [
        .. SeenFromNearEnd.Keys,
        .. TeField.OfNode.Select(field => field.Name),
        SiteName,
        Latitude,
        Longitude,
        nameof(TeLsa.Interface),
        nameof(TeLsa.NeighborInterfaceId),
        nameof(TeLsa.LinkStateId),
        nameof(TeLsa.Instance),
        nameof(TeLsa.Fragment),
    ];

    /// <summary>
    /// Of several headings for one value, the one with the lowest rank is used. A property's own name has 0.
    /// </summary>
    public int Rank { get; init; }

    /// <summary>Whether the heading speaks of an A end or a B end, so that a row stands for both directions.</summary>
    public bool IsTwoWay { get; init; }

    /// <summary>The modulation or the rate that a capacity or an availability is for. Null if it is the link's.</summary>
    public string? Step { get; init; }

    /// <summary>Whether <see cref="Step"/> is a rate, so that no other column is needed for the capacity.</summary>
    public bool IsStepRate { get; init; }

    /// <summary>What tells its value from the others of the same end.</summary>
    public string Key => Step is null ? Name : $"{Name} at {Step}";

    public override bool IsDispensable => Name is Latitude or Longitude;

    /// <summary>Whether a column of this name describes a site, and is no property of an LSA.</summary>
    public static bool IsOfSite(string name) => name is SiteName or Latitude or Longitude;

    public static LinkColumn OfProperty(string property)
    {
        foreach (var names in SeenFromNearEnd)
        {
            if (names.Value == property)
            {
                return new LinkColumn(names.Key, LinkEnd.Far);
            }
        }

        return new LinkColumn(property, OfOneEnd.Contains(property) ? LinkEnd.Near : LinkEnd.Both);
    }

    private static ValueKind? KindOf(string name)
    {
        if (name == Router)
        {
            return ValueKind.RouterId;
        }

        // In a list of numbers a space separates items, not thousands.
        var field = TeField.Find(name);
        return field is { IsList: true, Kind: ValueKind.Number } ? null : field?.Kind;
    }
}
