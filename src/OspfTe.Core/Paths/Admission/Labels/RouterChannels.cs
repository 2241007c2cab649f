using System.Numerics;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>What one lightpath holds on a port.</summary>
/// <param name="Label">Null if no port of its path names a label.</param>
/// <param name="Priority">Its holding priority.</param>
internal readonly record struct Channel(Label? Label, int Priority);

/// <summary>The lightpaths on the ports of one router, and the labels that they leave to another.</summary>
internal sealed class RouterChannels(TeNode router)
{
    private readonly Dictionary<(object Port, bool IsOutput), Held> _byPort = [];

    /// <summary>Each set of ports among which a label is used at most once, RFC 7579 section 2.2.5.</summary>
    private List<LinkSet> ExclusiveSets =>
        field ??= [
            .. router
                .Links.SelectMany(link => link.PortLabelRestriction)
                .Select(each => each.Ports)
                .OfType<LinkSet>()
                .Distinct(),
        ];

    public void Add(PortDirection use, Channel channel) => HeldOn(use).Channels.Add(channel);

    public void Remove(PortDirection use, Channel channel) => HeldOn(use).Channels.Remove(channel);

    /// <summary>The labels that one more lightpath could have, beside those of a priority or higher.</summary>
    public BigInteger Free(PortDirection use, PlaneLabels labels, int lowestPriority)
    {
        var own = HeldOn(use).Counting(lowestPriority);
        var free = LabelSpace.All;
        foreach (var channel in own.Concat(Rivals(use).SelectMany(held => held.Counting(lowestPriority))))
        {
            if (channel.Label is { } taken)
            {
                free &= labels.Space.ClearOf(taken);
            }
        }

        // LSAs do not tie a channel to a matrix, so a limit in any matrix counts for all the channels of the port.
        foreach (var restriction in LinkLabels.RestrictionsOf(use.Port.Link, labels.Layer))
        {
            free &= WithinLimit(restriction, own, labels.Space);
        }

        return free;
    }

    private static BigInteger WithinLimit(PortLabelRestriction restriction, List<Channel> channels, LabelSpace space)
    {
        if (restriction.MaxChannels > 0 && channels.Count >= restriction.MaxChannels)
        {
            return BigInteger.Zero;
        }

        if (restriction.MaxLabelRange is not { } range || channels.Count == 0)
        {
            return LabelSpace.All;
        }

        // The band holds this many channels of the restriction's grid, so its ends are one step fewer apart.
        var step = restriction.Set!.Ends.Select(end => (int?)end.Step).FirstOrDefault();
        var taken = channels.Select(channel => channel.Label).OfType<Label>().ToList();
        return space.Where(label =>
            taken.TrueForAll(other => Math.Abs(label.Position - other.Position) < (long)range * (step ?? label.Step))
        );
    }

    private Held HeldOn(PortDirection use)
    {
        // A port that is not advertised is known by its name, or else only by the edge that found it.
        var port = use.Port;
        var key = port.Link ?? (port.Names.Length > 0 ? port.Names[0] : (object)port);
        if (!_byPort.TryGetValue((key, use.IsOutput), out var held))
        {
            held = new Held(use);
            _byPort[(key, use.IsOutput)] = held;
        }

        return held;
    }

    private IEnumerable<Held> Rivals(PortDirection use) =>
        ExclusiveSets
            .Where(set => set.ContainsAny(use.Port.Names))
            .SelectMany(set =>
                _byPort.Values.Where(held => held.Use.IsOutput == use.IsOutput && set.ContainsAny(held.Use.Port.Names))
            );

    private sealed record Held(PortDirection Use)
    {
        public List<Channel> Channels { get; } = [];

        public List<Channel> Counting(int lowestPriority) =>
            Channels.FindAll(channel => channel.Priority <= lowestPriority);
    }
}
