using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>A port of a router, as its matrices and label restrictions see it.</summary>
/// <param name="router">The router.</param>
/// <param name="link">What the router advertises of the port, or null.</param>
/// <param name="names">Each name by which a matrix may refer to it.</param>
internal sealed class RouterPort(TeNode router, TeLink? link, Port[] names)
{
    public TeNode Router => router;

    public TeLink? Link => link;

    public Port[] Names => names;

    /// <summary>The user named it as the place where a path begins or ends.</summary>
    public bool IsAddDrop { get; init; }

    public static RouterPort Of(TeLink link) => new(link.From, link, Port.NamesOf(link));

    public override string ToString() => names.Length > 0 ? $"port {names[0]}" : "port (unnamed)";
}

/// <summary>One direction of a port.</summary>
internal readonly record struct PortDirection(RouterPort Port, bool IsOutput);

/// <summary>A way through a router, in by one port and out by another.</summary>
internal readonly record struct Turn(RouterPort In, RouterPort Out)
{
    public TeNode Router => Out.Router;

    public Turn Reversed => new(Out, In);

    public IEnumerable<PortDirection> AddDropPorts
    {
        get
        {
            if (In.IsAddDrop)
            {
                yield return new PortDirection(In, IsOutput: false);
            }

            if (Out.IsAddDrop)
            {
                yield return new PortDirection(Out, IsOutput: true);
            }
        }
    }
}
