using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>
/// A capture has no place for the rows of a plan. This finds where the LSAs alone give another network.
/// </summary>
internal static class LostRows
{
    /// <summary>Null if the LSAs are read back as the same links, directions and wires.</summary>
    public static string? Warning(IReadOnlyList<TeLsa> lsas)
    {
        var planned = lsas.Where(lsa => lsa.Origin.Row is not null).ToList();
        if (planned.Count == 0)
        {
            return null;
        }

        var readBack = TeNetwork.Of(planned.Select(lsa => lsa.From(lsa.Origin with { Table = null })));
        var kept = new HashSet<string>(readBack.Links.Select(Describe));
        if (TeNetwork.Of(planned).Links.FirstOrDefault(link => !kept.Contains(Describe(link))) is not { } lost)
        {
            return null;
        }

        return $"A capture cannot keep parallel rows of a plan apart, such as those between {lost.From.Label} and "
            + $"{lost.Peer}. When it is read back, they may become one link or get each other's reverse. "
            + "Give each row its addresses or link identifiers, or export to .hex.";
    }

    private static string Describe(TeLink link) =>
        $"{LsasOf(link)}; {LsasOf(link.Reverse)}; {link.IsReverseGuessed}; {LsasOf(link.Wire.Links[0])}";

    private static string LsasOf(TeLink? link) => link is null ? "" : $"{link.Area} {string.Join(" ", link.Lsa)}";
}
