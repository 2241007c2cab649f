using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>How one platform words TE configuration.</summary>
internal abstract class ConfigPlatform
{
    /// <summary>The highest group that fits the mask of RFC 3630 section 2.5.9.</summary>
    protected const int HighestPlainGroup = 31;

    /// <summary>The fields that every platform's <see cref="WriteLink"/> takes care of.</summary>
    protected static readonly TeField[] CommonFields =
    [
        TeField.TeMetric,
        TeField.IgpMetric,
        TeField.MaxBandwidth,
        TeField.MaxReservableBandwidth,
        TeField.UnreservedBandwidth,
        TeField.AdminGroup,
        TeField.ExtendedAdminGroup,
    ];

    private static readonly VendorRange OspfCost = new(1, ushort.MaxValue);

    public abstract TePlatform Name { get; }

    /// <summary>The fields that <see cref="WriteLink"/> takes care of. Each other field gets a warning.</summary>
    public abstract IReadOnlyList<TeField> HandledFields { get; }

    /// <summary>What a process may be called, in words. Null where the commands name no process.</summary>
    public virtual string? ProcessRule => null;

    public virtual ConfigLayout Layout => new NestedLayout();

    /// <summary>Checks the user's names against the platform's limits.</summary>
    public static ConfigPlatform For(TePlatform platform, ConfigNames names) =>
        platform switch
        {
            TePlatform.Frr => new FrrConfig(),
            TePlatform.IosXe => new IosXeConfig(),
            TePlatform.IosXr => new IosXrConfig(names),
            _ => new JunosConfig(names),
        };

    public virtual bool IsProcessName(string name) => false;

    public bool CanConfigure(LinkPlan plan) => plan.InterAs is null || HandledFields.Contains(TeField.RemoteAs);

    public abstract void WriteRouter(ConfigScope top, RouterPlan router);

    public abstract void WriteLink(ConfigScope top, LinkPlan plan);

    /// <summary>What else it takes, beside undoing the settings of a link, to make the router withdraw it.</summary>
    public virtual void WriteWithdrawal(ConfigScope top, LinkPlan plan) { }

    /// <summary>Writes the OSPF cost, if the link has one.</summary>
    protected static void WriteCost(ConfigScope scope, string keyword, LinkProperties link)
    {
        if (OspfCost.Nearest(scope, TeField.IgpMetric, link.IgpMetric) is { } cost)
        {
            scope.Risking(RoutingRisk.Cost).Ensure($"{keyword} {cost}");
        }
    }

    /// <summary>Writes the network type as Cisco and FRR word it, if the link has one.</summary>
    protected static void WriteNetworkType(ConfigScope scope, string keyword, LinkProperties link)
    {
        if (link.LinkType is TeLinkType.PointToPoint or TeLinkType.MultiAccess)
        {
            var type = link.LinkType == TeLinkType.MultiAccess ? "broadcast" : "point-to-point";
            scope.Risking(RoutingRisk.NetworkType).Ensure($"{keyword} {type}");
        }
    }

    /// <summary>The bit positions of the link's administrative groups, in order.</summary>
    protected static List<uint> GroupsOf(LinkProperties link)
    {
        var groups = new List<uint>();
        var words = Math.Max(1, link.ExtendedAdminGroup.Count);
        for (var group = 0; group < 32 * words; group++)
        {
            var word = link.GroupWord(group / 32) ?? 0;
            if ((word & (1u << (group % 32))) != 0)
            {
                groups.Add((uint)group);
            }
        }

        return groups;
    }

    protected static void WarnOfGroupsAbove(int highest, ConfigScope scope, LinkProperties link)
    {
        if (GroupsOf(link).Exists(group => group > highest))
        {
            scope.Cannot(
                TeField.ExtendedAdminGroup,
                link.ExtendedAdminGroup,
                $"has groups above {highest}, which cannot be set and are left out"
            );
        }
    }

    /// <summary>RSVP works out the unreserved bandwidth by itself, so only that of an idle link can be had.</summary>
    protected static void WarnOfReservations(ConfigScope scope, LinkProperties link)
    {
        if (link.UnreservedBandwidth.Any(bits => bits != link.MaxReservableBandwidth))
        {
            scope.Cannot(
                TeField.UnreservedBandwidth,
                link.UnreservedBandwidth,
                "cannot be set, because the router works it out from its reservations"
            );
        }
    }
}
