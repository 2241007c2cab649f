using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Picks changes by property. A link that came or went is always picked.</summary>
internal sealed class ChangeFilter(IEnumerable<string> properties)
{
    private static readonly string[] WithoutSubTlv =
    [
        nameof(TeLink.Adjacency),
        nameof(TeLink.IsTe),
        .. Enum.GetNames(typeof(PrefixKind)),
        .. Enum.GetNames(typeof(SegmentProperty)),
    ];

    private readonly HashSet<string> _wanted = [.. properties.Select(ProperName)];

    /// <summary>The properties that can change.</summary>
    public static IEnumerable<string> Properties =>
        TeField.OfLink.Concat(TeField.OfNode).Select(known => known.Name).Concat(WithoutSubTlv);

    public bool Admits(TeChange change) =>
        _wanted.Count == 0 || change.Property is null || _wanted.Contains(change.Property);

    private static string ProperName(string given)
    {
        var name = TeField.Find(given)?.Name
            ?? Array.Find(WithoutSubTlv, known => known.Equals(given, StringComparison.OrdinalIgnoreCase));
        return name
            ?? throw new TeValueException(
                $"{SafeText.Quote(given)} is not a property of a link or router.",
                nameof(TeChange.Property)
            );
    }
}
