namespace OspfTe.Lsa;

/// <summary>
/// The row of a plan that an LSA was made from. A row is one link, so LSAs of different rows are never joined, and the
/// two directions of a row are each other's reverse.
/// </summary>
/// <param name="Name">
/// The area, router and Link State ID of its lowest LSA. So a row is the same in every reading of its plan.
/// </param>
/// <param name="IsTwoWay">Whether the row gave both directions.</param>
internal sealed record PlanRow(string Name, bool IsTwoWay)
{
    public const string TwoWay = "two-way";

    /// <summary>Null for a row that describes a router and no link.</summary>
    /// <param name="directions">The one or two LSAs of the row, with their instances.</param>
    public static PlanRow? Of(IReadOnlyList<TeLsa> directions)
    {
        var lowest = directions.OrderBy(lsa => lsa.Header.Router).First();
        if (lowest.Kind != TeKind.Link)
        {
            return null;
        }

        var name = $"{lowest.Origin.Area ?? 0}/{lowest.AdvertisingRouter}/{lowest.LinkStateId}";
        return new PlanRow(name, IsTwoWay: directions.Count > 1);
    }

    /// <summary>Reads what <see cref="ToString"/> gives.</summary>
    public static PlanRow Parse(string text) =>
        text.Split(' ') is [var name, TwoWay] ? new PlanRow(name, IsTwoWay: true) : new PlanRow(text, IsTwoWay: false);

    public override string ToString() => IsTwoWay ? $"{Name} {TwoWay}" : Name;

    /// <summary>Whether both are known, and are not the same row.</summary>
    public static bool Differ(PlanRow? a, PlanRow? b) => a is not null && b is not null && a != b;
}
