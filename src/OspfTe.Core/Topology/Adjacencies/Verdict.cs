using System.Runtime.InteropServices;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// What the Router-LSAs and Network-LSAs of one database say of a link. All but the first two mean down.
/// </summary>
internal enum Verdict : byte
{
    Unknown,
    Up,
    RouterWithdrawn,
    NotListed,
    NeighborWithdrawn,
    NotListedBack,
    LanWithdrawn,
    NotOnLan,
    AloneOnLan,
    DownInScenario,
}

/// <summary>A link's counterpart in its router's Router-LSA, and the verdict on it.</summary>
/// <param name="Verdict">Whether it is up.</param>
/// <param name="Link">The counterpart, if <see cref="HasLink"/>.</param>
/// <param name="IsGuess">No address or identifier showed the counterpart.</param>
/// <param name="IsCostInDoubt">The counterpart may as well be a parallel link with another cost.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct IgpMatch(
    Verdict Verdict,
    RouterLink Link = default,
    bool IsGuess = false,
    bool IsCostInDoubt = false
)
{
    public bool HasLink => Link.Type != 0;

    public uint? CertainCost => HasLink && !IsCostInDoubt ? Link.Metric : null;

    public TeAdjacency Adjacency =>
        Verdict switch
        {
            Verdict.Unknown => TeAdjacency.Unknown,
            Verdict.Up => TeAdjacency.Up,
            _ => TeAdjacency.Down,
        };
}

internal static class Verdicts
{
    public static bool IsDown(this Verdict verdict) => verdict > Verdict.Up;

    /// <summary>A clause that says why a link is down, or null if it is not.</summary>
    public static string? Explain(this Verdict verdict, TeLink link)
    {
        var near = link.From.Label;
        var far = link.To?.Label ?? link.Segment?.Name ?? link.FarEnd;
        return verdict switch
        {
            Verdict.RouterWithdrawn => $"{near} has withdrawn its Router-LSA",
            Verdict.NotListed => $"the Router-LSA of {near} does not list the link",
            Verdict.NeighborWithdrawn => $"{far} has withdrawn its Router-LSA",
            Verdict.NotListedBack => $"the Router-LSA of {far} does not list the link back to {near}",
            Verdict.LanWithdrawn => $"the Network-LSA of LAN {far} is withdrawn",
            Verdict.NotOnLan => $"the Network-LSA of LAN {far} does not list {near}",
            Verdict.AloneOnLan => $"no other router lists LAN {far} in its Router-LSA",
            Verdict.DownInScenario => "the scenario takes it down",
            _ => null,
        };
    }
}
