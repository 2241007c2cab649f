namespace OspfTe.Lsa;

/// <summary>The IANA registry "Types for sub-TLVs of TE Link TLV".</summary>
internal static class LinkSubTlvs
{
    public const int LinkType = 1,
        LinkId = 2,
        LocalAddress = 3,
        RemoteAddress = 4,
        TeMetric = 5,
        MaxBandwidth = 6,
        MaxReservable = 7,
        Unreserved = 8,
        AdminGroup = 9,
        TeRouterIds = 10,
        Identifiers = 11,
        Protection = 14,
        Switching = 15,
        Srlg = 16,
        BandwidthConstraints = 17,
        NeighborId = 18,
        LocalIPv6 = 19,
        RemoteIPv6 = 20,
        RemoteAs = 21,
        RemoteAsbrIPv4 = 22,
        RemoteAsbrIPv6 = 24,
        Adjustment = 25,
        ExtendedGroup = 26,
        Delay = 27,
        MinMaxDelay = 28,
        DelayVariation = 29,
        Loss = 30,
        Residual = 31,
        Available = 32,
        Utilized = 33,
        Restriction = 34,
        NetworkMetric = 35,
        IgpMetric = 32770;

    public static readonly TlvCodec ExportUpward = new WordCodec(
            12,
            "Inter-RA Export Upward",
            "RFC 6827 section 7.2.1",
            TeField.ExportUpward
        ),
        ExportDownward = new WordCodec(
            13,
            "Inter-RA Export Downward",
            "RFC 6827 section 7.2.1",
            TeField.ExportDownward
        );

    public static readonly TlvTable Table = new(
        Framing.Padded,
        new LinkTypeCodec(),
        new LinkIdCodec(),
        new AddressCodec(LocalAddress, "Local Interface Address", "RFC 3630 section 2.5.3", TeField.LocalAddress, 4),
        new AddressCodec(RemoteAddress, "Remote Interface Address", "RFC 3630 section 2.5.4", TeField.RemoteAddress, 4),
        new WordCodec(TeMetric, "TE Metric", "RFC 3630 section 2.5.5", TeField.TeMetric),
        new WordCodec(MaxBandwidth, "Maximum Bandwidth", "RFC 3630 section 2.5.6", TeField.MaxBandwidth),
        new WordCodec(
            MaxReservable,
            "Maximum Reservable Bandwidth",
            "RFC 3630 section 2.5.7",
            TeField.MaxReservableBandwidth
        ),
        new PerPriorityCodec(
            Unreserved,
            "Unreserved Bandwidth",
            "RFC 3630 section 2.5.8",
            TeField.UnreservedBandwidth,
            "Unreserved"
        ),
        new WordCodec(AdminGroup, "Administrative Group", "RFC 3630 section 2.5.9", TeField.AdminGroup),
        new WordCodec(
            TeRouterIds,
            "Local and Remote TE Router ID",
            "RFC 6827 section 6.1",
            TeField.LocalTeRouterId,
            TeField.RemoteTeRouterId
        ),
        new WordCodec(
            Identifiers,
            "Link Local/Remote Identifiers",
            "RFC 4203 section 1.1",
            TeField.LocalId,
            TeField.RemoteId
        ),
        ExportUpward,
        ExportDownward,
        new ProtectionCodec(),
        new SwitchingCapabilityCodec(),
        new WordListCodec(Srlg, "Shared Risk Link Group", "RFC 4203 section 1.3", TeField.Srlg, least: 0),
        new BandwidthConstraintsCodec(),
        new NeighborIdCodec(),
        new AddressCodec(LocalIPv6, "Local Interface IPv6 Address", "RFC 5329 section 4.3", TeField.LocalAddress, 16),
        new AddressCodec(
            RemoteIPv6,
            "Remote Interface IPv6 Address",
            "RFC 5329 section 4.4",
            TeField.RemoteAddress,
            16
        ),
        new WordCodec(RemoteAs, "Remote AS Number", "RFC 5392 section 3.3.1", TeField.RemoteAs),
        new AddressCodec(RemoteAsbrIPv4, "IPv4 Remote ASBR ID", "RFC 5392 section 3.3.2", TeField.RemoteAsbr, 4),
        new WordCodec(23, "Unconstrained TE LSP Count", "RFC 5330 section 3.2", TeField.UnconstrainedLspCount),
        new AddressCodec(RemoteAsbrIPv6, "IPv6 Remote ASBR ID", "RFC 5392 section 3.3.3", TeField.RemoteAsbr, 16),
        new StructureCodec<AdjustmentCapability>(
            Adjustment,
            "Interface Adjustment Capability",
            "RFC 6001 section 3.2.1",
            36,
            TeField.AdjustmentCapability,
            value => new(value)
        ),
        new WordListCodec(
            ExtendedGroup,
            "Extended Administrative Group",
            "RFC 7308 section 2.1",
            TeField.ExtendedAdminGroup,
            least: 1
        ),
        new MetricWord(Delay, "Link Delay", "RFC 7471 section 4.1", TeAnomaly.Delay, TeField.Delay),
        new MetricWord(
            MinMaxDelay,
            "Min/Max Link Delay",
            "RFC 7471 section 4.2",
            TeAnomaly.MinMaxDelay,
            TeField.MinDelay,
            TeField.MaxDelay
        ),
        new MetricWord(
            DelayVariation,
            "Delay Variation",
            "RFC 7471 section 4.3",
            TeAnomaly.None,
            TeField.DelayVariation
        ),
        new MetricWord(Loss, "Link Loss", "RFC 7471 section 4.4", TeAnomaly.Loss, TeField.Loss),
        new WordCodec(Residual, "Residual Bandwidth", "RFC 7471 section 4.5", TeField.ResidualBandwidth),
        new WordCodec(Available, "Available Bandwidth", "RFC 7471 section 4.6", TeField.AvailableBandwidth),
        new WordCodec(Utilized, "Utilized Bandwidth", "RFC 7471 section 4.7", TeField.UtilizedBandwidth),
        new StructureCodec<PortLabelRestriction>(
            Restriction,
            "Port Label Restrictions",
            "RFC 7579 section 2.2",
            4,
            TeField.PortLabelRestriction,
            value => new(value)
        ),
        new WordCodec(NetworkMetric, "Network-to-Router TE Metric", "RFC 8042 section 3.3", TeField.NetworkMetric),
        new GenericMetricCodec(),
        new IgpMetricCodec()
    );
}
