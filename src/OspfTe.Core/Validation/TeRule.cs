using OspfTe.Lsa;

namespace OspfTe.Validation;

public enum TeSeverity
{
    /// <summary>Something that does no harm, such as a common habit of one vendor.</summary>
    Information,

    /// <summary>A broken SHOULD, or a likely fault in the network.</summary>
    Warning,

    /// <summary>A broken MUST, or bytes that cannot be read.</summary>
    Error,
}

/// <summary>One thing that LSAs are tested for. Each family of rules is a table, followed by its checks.</summary>
public sealed class TeRule
{
    internal TeRule(string name, TeSeverity severity, string reference)
    {
        Name = name;
        Severity = severity;
        Reference = reference;
        StopsBuilding = severity == TeSeverity.Error;
    }

    /// <summary>Every rule: first those about one LSA, then those across LSAs, with the gravest faults first.</summary>
    public static IReadOnlyList<TeRule> All => Table.Rules;

    public string Name { get; }
    public TeSeverity Severity { get; }
    public string Reference { get; }

    /// <summary>What is expected.</summary>
    public string Description { get; internal init; } = "";

    /// <summary>What a receiving router will do.</summary>
    public string Effect { get; internal init; } = "";

    /// <summary>Whether it looks across LSAs.</summary>
    public bool IsNetwork => OnNetwork is not null;

    internal LsaCheck? OnLsa { get; init; }
    internal NetworkCheck? OnNetwork { get; init; }

    /// <summary>The rule is not applied to an LSA whose input shows less than this.</summary>
    internal Evidence Needs { get; init; }

    /// <summary>Whether an LSA that breaks it is built only by force. That holds for every Error.</summary>
    internal bool StopsBuilding { get; init; }

    /// <summary>Whether it tells of something that is down, lost or drained. A summary leads with these.</summary>
    internal bool IsOutage { get; init; }

    /// <summary>Whether it tells of a harmless habit of some vendor. A summary folds these into one row.</summary>
    internal bool IsHabit { get; init; }

    /// <summary>Whether it looks at instances that are no longer current.</summary>
    internal bool NeedsHistory { get; init; }

    /// <summary>Its place in <see cref="All"/>.</summary>
    internal int Position => Table.Rules.IndexOf(this);

    public override string ToString() => Name;

    // A class of its own, so that the families can make rules before this list is made.
    private static class Table
    {
        public static readonly TeList<TeRule> Rules = new([
            .. HeaderRules.All,
            .. FramingRules.All,
            .. TopLevelRules.All,
            .. RepetitionRules.All,
            .. LinkIdentityRules.All,
            .. AddressRules.All,
            .. BandwidthRules.All,
            .. MetricRules.All,
            .. InterAsRules.All,
            .. SwitchingRules.All,
            .. AvailabilityRules.All,
            .. LabelRules.All,
            .. MatrixRules.All,
            .. RestrictionRules.All,
            .. FlexiGridRules.All,
            .. DraftRules.All,
            .. OutageRules.All,
            .. NeighborRules.All,
            .. CoverageRules.All,
            .. TwoEndRules.All,
            .. LinkValueRules.All,
            .. InterfaceAddressRules.All,
            .. RouterAddressRules.All,
            .. PieceRules.All,
            .. TimingRules.All,
            .. PrefixSidRules.All,
            .. SrRouterRules.All,
            .. ExtendedLinkRules.All,
        ]);
    }
}
