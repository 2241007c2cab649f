using OspfTe.Lsa;

namespace OspfTe.Topology;

public enum TeChangeKind
{
    Added,
    Removed,
    Changed,
}

/// <summary>A link, prefix or SID that came or went, or one property of a link or router that differs.</summary>
public sealed class TeChange
{
    internal TeChange(TeChangeKind change, TeNode node, TeLink? link = null)
    {
        Change = change;
        Node = node;
        Link = link;
    }

    public TeChangeKind Change { get; }
    public string? Area => IsOfNoArea ? null : Node.Area;

    /// <inheritdoc cref="TeLsa.Process"/>
    public string? Process => Link?.Process ?? Node.Process;

    public string AdvertisingRouter => Node.AdvertisingRouter;

    /// <inheritdoc cref="TeLink.RouterName"/>
    public string? RouterName => Node.Name;

    public string? Neighbor => Link?.Neighbor ?? Link?.RemoteAsbr ?? Adjacency?.Neighbor;

    /// <inheritdoc cref="TeLink.NeighborName"/>
    public string? NeighborName => Link?.NeighborName ?? Adjacency?.NeighborName;

    /// <summary>Tells parallel links apart.</summary>
    public string? LocalAddress => Link?.LocalAddress.FirstOrDefault() ?? Adjacency?.LocalAddress;

    /// <summary>Null where a whole link was added or removed.</summary>
    public string? Property { get; internal init; }

    /// <summary>The value as the property has it, or null where it was absent.</summary>
    public object? Before { get; internal init; }

    /// <inheritdoc cref="Before"/>
    public object? After { get; internal init; }

    /// <summary>Why a link is down, where that is the change; otherwise null.</summary>
    public string? Reason { get; internal init; }

    /// <summary>When it was captured, in UTC.</summary>
    public DateTime? Time { get; internal set; }

    /// <summary>The link as it is now, or as it last was.</summary>
    public TeLink? Link { get; internal set; }

    /// <summary>The link as it was, where one of its properties changed.</summary>
    internal TeLink? LinkBefore { get; init; }

    /// <summary>Whether it holds in all areas, as an AS-external-LSA or an SRGB does.</summary>
    internal bool IsOfNoArea { get; init; }

    /// <summary>The prefix that came or went, or whose SID changed; otherwise null.</summary>
    public string? Prefix { get; internal init; }

    /// <summary>Null unless it is about an Adj-SID or the MSD of a link.</summary>
    internal ChangedAdjacency? Adjacency { get; init; }

    /// <summary>The router, and the neighbor of an <see cref="Adjacency"/>.</summary>
    internal string RouterAndNeighbor => Adjacency is null ? Node.Label : $"{Node.Label} -> {NeighborName ?? Neighbor}";

    internal TeNode Node { get; }

    /// <summary>Null for a whole link, and for a property that no sub-TLV carries.</summary>
    internal TeField? Field => Property is null ? null : TeField.Find(Property);

    private bool IsOfWholePrefix => Prefix is not null && Property != nameof(SegmentProperty.PrefixSid);

    public override string ToString()
    {
        var subject = $"{Change} {Link?.ToString() ?? RouterAndNeighbor}";
        if (Property is null)
        {
            return subject;
        }

        var what = Prefix is null ? Property : $"{Property} {Prefix}";
        return IsOfWholePrefix
            ? $"{subject}: {what}"
            : $"{subject}: {what} {Show(isAfter: false)} -> {Show(isAfter: true)}";
    }

    /// <summary>One side with units. Of two lists, only the part that differs.</summary>
    internal string Show(bool isAfter)
    {
        if (Property is null || IsOfWholePrefix)
        {
            return "";
        }

        return isAfter ? ShowSide(Link, After, other: Before) : ShowSide(LinkBefore, Before, other: After);
    }

    private string ShowSide(TeLink? link, object? value, object? other)
    {
        // A level says little without the bandwidth that it is for.
        if (Field == TeField.Availability && value is not null && link is not null)
        {
            return LinkSummary.HighestLevel(link);
        }

        return ChangeText.Of(Field, value, other);
    }
}
