using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>A router to configure. <c>Loopback</c> is the interface with its address, if the user named it.</summary>
internal sealed record RouterPlan(string Id, string? Address, string? Loopback, IReadOnlyList<string> Areas);

/// <summary>A link to configure, and what it advertises now if a baseline says.</summary>
internal sealed record LinkPlan(
    string Name,
    string Area,
    LinkProperties Link,
    TeScope? InterAs,
    LinkProperties? Before
);

/// <summary>How one platform words TE configuration.</summary>
internal abstract class ConfigPlatform
{
    public virtual string Comment => "!";

    /// <summary>The fields that <see cref="Link"/> takes care of: by default, those of an RSVP-TE router. The generator warns of the others.</summary>
    public virtual TeField[] Handled { get; } =
    [
        TeField.TeMetric,
        TeField.IgpMetric,
        TeField.MaxBandwidth,
        TeField.MaxReservableBandwidth,
        TeField.UnreservedBandwidth,
        TeField.AdminGroup,
        TeField.ExtendedAdminGroup,
        TeField.Srlg,
    ];

    public virtual string Exit(string mode) => "exit";

    public virtual string Negate(string keyword) => "no " + keyword;

    public abstract void Router(ConfigScope top, RouterPlan router);

    public abstract void Link(ConfigScope top, ConfigScope router, LinkPlan plan);

    /// <summary>What else it takes, beside undoing the settings of a link, to make the router withdraw it.</summary>
    public virtual void Withdraw(ConfigScope top, LinkPlan plan) { }

    protected static string? HexMask(LinkProperties link) => link.GroupWord(0) is { } mask ? $"0x{mask:X}" : null;

    protected static string NetworkType(LinkProperties link) =>
        link.LinkType == TeLinkType.MultiAccess ? "broadcast" : "point-to-point";

    protected static List<uint> Groups(LinkProperties link) =>
        [
            .. link
                .ExtendedAdminGroup.Skip(1)
                .Prepend(link.GroupWord(0) ?? 0)
                .SelectMany(
                    (word, index) =>
                        Enumerable
                            .Range(0, 32)
                            .Where(bit => ((word >> bit) & 1) != 0)
                            .Select(bit => (uint)((32 * index) + bit))
                ),
        ];

    protected static void WarnOfGroupsAbove(int highest, ConfigScope scope, LinkProperties link)
    {
        if (Groups(link).Exists(group => group > highest))
        {
            scope.Cannot(
                TeField.ExtendedAdminGroup,
                link.ExtendedAdminGroup,
                $"has groups above {highest}, which cannot be set and are left out"
            );
        }
    }

    /// <summary>RSVP works unreserved bandwidth out by itself, so only an idle link's can be had.</summary>
    protected static void WarnOfReservations(ConfigScope scope, LinkProperties link)
    {
        if (link.UnreservedBandwidth.Any(bits => bits != (link.MaxReservableBandwidth ?? link.MaxBandwidth)))
        {
            scope.Cannot(
                TeField.UnreservedBandwidth,
                link.UnreservedBandwidth,
                "cannot be set: it follows from reservations"
            );
        }
    }

    /// <summary>The field in the platform's unit, rounded and with a warning if need be. Null, with a warning, if it is out of range.</summary>
    protected static long? Scaled(
        ConfigScope scope,
        TeField field,
        LinkProperties link,
        double per,
        string unit,
        long least,
        long most
    )
    {
        if (link.Get(field) is not { } value)
        {
            return null;
        }

        var exact = Convert.ToDouble(value, System.Globalization.CultureInfo.InvariantCulture) / per;
        var whole = Math.Round(exact);
        if (!(whole >= least && whole <= most))
        {
            scope.Cannot(field, value, $"is outside the range {least} to {most}{unit} and is left out");
            return null;
        }

        // What differs only in float32's last digit reaches the wire unchanged.
        if (Math.Abs(whole - exact) > 1.2e-7 * exact)
        {
            scope.Cannot(field, value, $"is rounded to {(long)whole}{unit}");
        }

        return (long)whole;
    }
}
