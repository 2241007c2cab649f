using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>A router in one area, and its vertex there.</summary>
internal readonly record struct Attachment(AreaGraph Area, int Vertex);

/// <summary>One router in all the areas of a routing domain.</summary>
/// <param name="node">Its node in the lowest of them.</param>
/// <param name="index">Its position in <see cref="RoutingDomain.Routers"/>.</param>
internal sealed class OspfRouter(TeNode node, int index)
{
    public TeNode Node => node;

    public int Index => index;

    public uint Id => node.Id;

    /// <summary>In rising order of area.</summary>
    public Attachment[] Areas { get; private set; } = [];

    /// <summary>Whether a Router-LSA calls it an area border router.</summary>
    public bool HasBorderFlag { get; set; }

    public bool HasRouterLsa { get; set; }

    /// <summary>Whether it has an interface in the backbone that no link failure takes away, such as a loopback.</summary>
    public bool HasStubInBackbone { get; set; }

    public bool IsInSeveralAreas => Areas.Length > 1;

    public bool IsInBackbone => Areas[0].Area.IsBackbone;

    public void Join(AreaGraph area, int vertex) => Areas = [.. Areas, new Attachment(area, vertex)];

    /// <summary>-1 if it is not in the area.</summary>
    [MethodImpl(Jit.Hot)]
    public int VertexIn(AreaGraph area)
    {
        foreach (var attachment in Areas)
        {
            if (attachment.Area == area)
            {
                return attachment.Vertex;
            }
        }

        return -1;
    }

    public override int GetHashCode() => index;

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public override string ToString() => node.Label;
}
