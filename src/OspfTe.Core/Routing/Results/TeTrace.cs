using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Routing;

/// <summary>One branch of the way that packets take, by each router's own table.</summary>
public sealed class TeTrace
{
    private readonly OspfRouter[] _routers;

    internal TeTrace(OspfRouter source, Hop[] hops, Target target, Decision end, IEnumerable<string?> assumptions)
    {
        _routers = [source, .. hops.Select(hop => hop.Neighbor)];
        Link = hops.Select(hop => hop.Out.Link!).ToTeList();
        Attachments = [.. hops.SelectMany(hop => new[] { hop.Out.Link!, hop.In.Link! }).Distinct()];
        Cost = hops.Sum(hop => (long)hop.Out.Cost!.Value);
        To = target.Text;
        ToName = target.ToString();
        Outcome = end.Outcome!.Value;

        var isDelivered = Outcome == TeTraceOutcome.Delivered;
        Reason = isDelivered ? null : end.Remark;
        Assumption = assumptions.Append(isDelivered ? end.Remark : null).OfType<string>().Distinct().ToTeList();
    }

    /// <summary>The ID of the first router.</summary>
    public string From => _routers[0].Node.RouterId;

    /// <summary>The address or prefix that the packets are sent to.</summary>
    public string To { get; }

    /// <summary>The name of the router that has that address, else the address.</summary>
    public string ToName { get; }

    /// <summary>The IDs of the routers, from the first to the one at which the way ends.</summary>
    public TeList<string> Router => _routers.Select(router => router.Node.RouterId).ToTeList();

    /// <summary>The same routers, each by its name if it has one.</summary>
    public TeList<string> RouterName => _routers.Select(router => router.Node.Label).ToTeList();

    /// <summary>The same as one text, such as <c>hub -> ridge</c>.</summary>
    public string Way => string.Join(" -> ", RouterName);

    /// <summary>The link that each router sends on.</summary>
    public TeList<TeLink> Link { get; }

    /// <summary>The sum of the OSPF costs of those links. It can be more than the first router's table says.</summary>
    public long Cost { get; }

    /// <summary>The part of the traffic that takes this branch, if each router splits it equally.</summary>
    public double Share { get; internal init; }

    public TeTraceOutcome Outcome { get; }

    /// <summary>Why the packets are not known to arrive. Null if they do.</summary>
    public string? Reason { get; }

    /// <summary>Each guess that the result rests on.</summary>
    public TeList<string> Assumption { get; }

    /// <summary>The links, and on each LAN also the link of the router that receives.</summary>
    internal TeLink[] Attachments { get; }

    internal TeNetwork? Network => _routers[0].Node.Context.Network;

    public override string ToString() => Way;
}
