using OspfTe.Lsa;
using OspfTe.Resilience;

namespace OspfTe.Topology;

/// <summary>Something that can go wrong: the wires and routers that it takes down, and what to call it.</summary>
internal abstract class FailureCase
{
    public abstract TeFailureKind Kind { get; }
    public abstract string Element { get; }
    public abstract string Name { get; }

    /// <summary>Equal for two cases that are the same. Two wires can have one address, and so one element.</summary>
    public virtual object Identity => (Kind, Element);

    /// <summary>The wires that it is known to touch.</summary>
    public virtual IReadOnlyList<Wire> KnownWires => [];

    /// <summary>Those wires, and the ones that the LSAs cannot tell from them. Services leave them all.</summary>
    public IReadOnlyList<Wire> Wires =>
        field ??= HasTwins ? [.. KnownWires.Union(KnownWires.SelectMany(wire => wire.MayAlsoBe))] : KnownWires;

    /// <summary>Each failed router, with its node in every database.</summary>
    public virtual IReadOnlyList<TeNode> Routers => [];

    /// <summary>The wires that no longer join their routers.</summary>
    public virtual IReadOnlyList<Wire> BrokenWires =>
        HasTwins ? [.. Wires.Where(wire => KnownWires.Contains(wire) || MayLoseAllBeside(wire))] : KnownWires;

    /// <summary>The links that lose some or all of their bandwidth.</summary>
    public IEnumerable<TeLink> Links =>
        Wires.SelectMany(wire => wire.Links).Union(Routers.SelectMany(router => router.Links));

    private bool HasTwins => KnownWires.Any(wire => wire.MayAlsoBe.Count > 0);

    /// <summary>Each guess about what fails.</summary>
    public virtual IEnumerable<string> Assumptions()
    {
        foreach (var wire in Wires)
        {
            foreach (var other in wire.MayAlsoBe.Where(other => other.Index > wire.Index && Wires.Contains(other)))
            {
                yield return $"Links {wire.Links[0]} and {other.Links[0]} may be one wire, so services leave both.";
            }

            if (wire.Links.FirstOrDefault(link => link.IsReverseGuessed) is { } guessed)
            {
                yield return $"Link {guessed} is taken to be the reverse of {guessed.Reverse}, so they fail together.";
            }
        }
    }

    private static bool AreParallel(Wire a, Wire b) => EndsOf(a).SetEquals(EndsOf(b));

    private static HashSet<(TeNode Router, OspfVersions Versions)> EndsOf(Wire wire) =>
        [.. wire.Links.Select(link => (link.From, link.Versions))];

    /// <summary>
    /// Parallel wires of one database are different wires, and a failed wire can be only one of them. So they all
    /// fail only if there is a failed wire for each.
    /// </summary>
    private bool MayLoseAllBeside(Wire twin)
    {
        var parallel = Wires.Except(KnownWires).Where(other => AreParallel(other, twin)).ToList();
        return KnownWires.Count(wire => wire.MayAlsoBe.Any(parallel.Contains)) >= parallel.Count;
    }
}

internal sealed class WireFailure(Wire wire) : FailureCase
{
    public override TeFailureKind Kind => TeFailureKind.Link;
    public override string Element => wire.Element;
    public override object Identity => wire;

    public override string Name => Wording.NameOf(wire);
    public override IReadOnlyList<Wire> KnownWires { get; } = [wire];
}

internal sealed class RouterFailure(IReadOnlyList<TeNode> nodes) : FailureCase
{
    public override TeFailureKind Kind => TeFailureKind.Router;
    public override string Element => nodes[0].RouterId;
    public override string Name => nodes[0].Label;
    public override IReadOnlyList<TeNode> Routers => nodes;
}

internal sealed class SrlgFailure(uint group, IEnumerable<Wire> members) : FailureCase
{
    public override TeFailureKind Kind => TeFailureKind.Srlg;
    public override string Element => Units.Plain(group);
    public override string Name => $"SRLG {Element}";
    public override IReadOnlyList<Wire> KnownWires { get; } = [.. members];
}

internal sealed class JointFailure(IReadOnlyList<FailureCase> parts) : FailureCase
{
    public override TeFailureKind Kind =>
        parts.All(part => part.Kind == parts[0].Kind) ? parts[0].Kind : TeFailureKind.Several;

    public override string Element => string.Join(", ", parts.Select(part => part.Element));
    public override string Name => string.Join(", ", parts.Select(part => part.Name));
    public override IReadOnlyList<Wire> KnownWires { get; } = [.. parts.SelectMany(part => part.KnownWires).Distinct()];
    public override IReadOnlyList<TeNode> Routers { get; } = [.. parts.SelectMany(part => part.Routers).Distinct()];
}
