using OspfTe.Lsa;

namespace OspfTe.Topology;

public sealed partial class TeNode
{
    /// <summary>Degrees north of the equator, if a plan gives the coordinates of its site.</summary>
    public double? Latitude => Position?.Latitude;

    /// <summary>Degrees east of Greenwich, if a plan gives the coordinates of its site.</summary>
    public double? Longitude => Position?.Longitude;

    internal SitePosition? Position => Context.Names?.PositionOf(Id);
}
