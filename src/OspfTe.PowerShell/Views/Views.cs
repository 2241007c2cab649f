namespace OspfTe.Commands;

/// <summary>All format views, family by family. The first view of a type is its default.</summary>
internal static class Views
{
    public static readonly View[] All =
    [
        .. LsaViews.All,
        .. LsaPartViews.All,
        .. NetworkViews.All,
        .. ChangeViews.All,
        .. PathViews.All,
        .. FindingViews.All,
    ];
}
