using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>Something that can go wrong: the wires and routers that it takes down, and what to call it.</summary>
internal abstract class FailureCase
{
    public abstract TeFailureKind Kind { get; }
    public abstract string Element { get; }
    public abstract string Name { get; }

    /// <summary>Equal for two cases that are the same. Two wires can have one address, and so one element.</summary>
    public virtual object Identity => (Kind, Element);

    /// <summary>The wires that it touches.</summary>
    public virtual IReadOnlyList<Topology.Wire> Wires => [];

    /// <summary>Each failed router, with its node in every database.</summary>
    public virtual IReadOnlyList<TeNode> Routers => [];

    /// <summary>The wires that no longer join their routers.</summary>
    public virtual IReadOnlyList<Topology.Wire> BrokenWires => Wires;

    /// <summary>The links that lose some or all of their bandwidth.</summary>
    public IEnumerable<TeLink> Links =>
        Wires.SelectMany(wire => wire.Links).Union(Routers.SelectMany(router => router.Links));

    /// <summary>Each guess about what fails.</summary>
    public virtual IEnumerable<string> Assumptions()
    {
        foreach (var wire in Wires)
        {
            foreach (var other in wire.MayAlsoBe.Where(other => other.Index > wire.Index && Wires.Contains(other)))
            {
                yield return $"Links {wire.Links[0]} and {other.Links[0]} may be one wire, so they fail together.";
            }

            if (wire.Links.FirstOrDefault(link => link.IsReverseGuessed) is { } guessed)
            {
                yield return $"Link {guessed} is taken to be the reverse of {guessed.Reverse}, so they fail together.";
            }
        }
    }

    /// <summary>A wire that the LSAs cannot tell from a failed one fails with it.</summary>
    protected static Topology.Wire[] WithPossibleTwins(Topology.Wire wire) => [wire, .. wire.MayAlsoBe];
}

internal sealed class WireFailure(Topology.Wire wire) : FailureCase
{
    public override TeFailureKind Kind => TeFailureKind.Link;
    public override string Element => wire.Element;
    public override object Identity => wire;

    public override string Name => Wording.NameOf(wire);
    public override IReadOnlyList<Topology.Wire> Wires { get; } = WithPossibleTwins(wire);
}

internal sealed class RouterFailure(IReadOnlyList<TeNode> nodes) : FailureCase
{
    public override TeFailureKind Kind => TeFailureKind.Router;
    public override string Element => nodes[0].RouterId;
    public override string Name => nodes[0].Label;
    public override IReadOnlyList<TeNode> Routers => nodes;
}

internal sealed class SrlgFailure(uint group, IEnumerable<Topology.Wire> members) : FailureCase
{
    public override TeFailureKind Kind => TeFailureKind.Srlg;
    public override string Element => Units.Plain(group);
    public override string Name => $"SRLG {Element}";
    public override IReadOnlyList<Topology.Wire> Wires { get; } = [.. members.SelectMany(WithPossibleTwins).Distinct()];
}

internal sealed class JointFailure(IReadOnlyList<FailureCase> parts) : FailureCase
{
    public override TeFailureKind Kind =>
        parts.All(part => part.Kind == parts[0].Kind) ? parts[0].Kind : TeFailureKind.Several;

    public override string Element => string.Join(", ", parts.Select(part => part.Element));
    public override string Name => string.Join(", ", parts.Select(part => part.Name));
    public override IReadOnlyList<Topology.Wire> Wires { get; } = [.. parts.SelectMany(part => part.Wires).Distinct()];
    public override IReadOnlyList<TeNode> Routers { get; } = [.. parts.SelectMany(part => part.Routers).Distinct()];
}
