using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>An OSPF process to configure.</summary>
/// <param name="Name">Its number or name.</param>
/// <param name="Note">What the reader must know about that name, wherever a command depends on it.</param>
internal sealed record ProcessPlan(string Name, ConfigLine? Note);

/// <summary>One OSPF process of a router to configure.</summary>
/// <param name="Id">The router ID.</param>
/// <param name="Address">The TE router address, which is the router ID if no LSA gives one.</param>
/// <param name="Loopback">The interface that has that address, if the user named it.</param>
/// <param name="Process">The process.</param>
/// <param name="Areas">The areas in which it has TE.</param>
internal sealed record RouterPlan(
    string Id,
    string Address,
    string? Loopback,
    ProcessPlan Process,
    IReadOnlyList<string> Areas
);

/// <summary>A link to configure. Whatever the input left open, such as the area, has been decided.</summary>
internal sealed record LinkPlan(string Interface, ProcessPlan Process, string Area, LinkProperties Link)
{
    /// <summary>What the link advertises now. Null if that is not known, or if the link starts afresh.</summary>
    public LinkProperties? Before { get; init; }

    /// <summary>The flooding scope of an inter-AS link, and null for any other.</summary>
    public TeScope? InterAs { get; init; }

    /// <summary>Whether the baseline shows which area the interface is in now.</summary>
    public bool IsAreaSeen { get; init; }

    public bool IsUnnumbered { get; init; }

    /// <summary>
    /// Set if nothing names the interface, so that <see cref="Interface"/> is a placeholder. The error is raised only
    /// if the link needs a command.
    /// </summary>
    public TeException? MissingName { get; init; }
}

/// <summary>One interface, as it runs now and as it is wanted.</summary>
/// <param name="Running">Null if the baseline does not have it.</param>
/// <param name="Wanted">Null if TE is to be taken off it.</param>
internal sealed record InterfacePlan(LinkPlan? Running, LinkPlan? Wanted)
{
    /// <summary>What the user should know about the change.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>Says why TE is taken off the interface. Null if it is not.</summary>
    public string? RemovalWarning { get; init; }

    /// <summary>Whether it goes to another area or process.</summary>
    public bool Moves =>
        Running is not null && Wanted is not null && (Running.Area != Wanted.Area || Running.Process != Wanted.Process);
}
