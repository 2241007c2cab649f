namespace OspfTe.Lsa;

/// <summary>A property of a link or node. Its name is also the parameter and the CSV column.</summary>
internal sealed class TeField(string name, ValueKind kind, TeField.Shape shape = TeField.Shape.One)
{
    public static readonly TeField LinkType = new(nameof(LinkType), ValueKind.LinkType),
        Neighbor = new(nameof(Neighbor), ValueKind.RouterId),
        NeighborInterfaceId = new(nameof(NeighborInterfaceId), ValueKind.Number),
        LocalAddress = new(nameof(LocalAddress), ValueKind.Address, Shape.Gathered),
        RemoteAddress = new(nameof(RemoteAddress), ValueKind.Address, Shape.Gathered),
        LocalId = new(nameof(LocalId), ValueKind.Number),
        RemoteId = new(nameof(RemoteId), ValueKind.Number),
        TeMetric = new(nameof(TeMetric), ValueKind.Number),
        IgpMetric = new(nameof(IgpMetric), ValueKind.Number),
        MaxBandwidth = new(nameof(MaxBandwidth), ValueKind.Bandwidth),
        MaxReservableBandwidth = new(nameof(MaxReservableBandwidth), ValueKind.Bandwidth),
        UnreservedBandwidth = new(nameof(UnreservedBandwidth), ValueKind.Bandwidth, Shape.PerPriority),
        AllocationMultiplier = new(nameof(AllocationMultiplier), ValueKind.Number),
        ReservedBandwidth = new(nameof(ReservedBandwidth), ValueKind.Bandwidth, Shape.PerPriority),
        AdminGroup = new(nameof(AdminGroup), ValueKind.Mask),
        ExtendedAdminGroup = new(nameof(ExtendedAdminGroup), ValueKind.Mask, Shape.List),
        Srlg = new(nameof(Srlg), ValueKind.Number, Shape.List),
        Protection = new(nameof(Protection), ValueKind.Protection),
        Delay = new(nameof(Delay), ValueKind.Delay),
        MinDelay = new(nameof(MinDelay), ValueKind.Delay),
        MaxDelay = new(nameof(MaxDelay), ValueKind.Delay),
        DelayVariation = new(nameof(DelayVariation), ValueKind.Delay),
        Loss = new(nameof(Loss), ValueKind.Percent),
        Anomalous = new(nameof(Anomalous), ValueKind.Anomaly),
        ResidualBandwidth = new(nameof(ResidualBandwidth), ValueKind.Bandwidth),
        AvailableBandwidth = new(nameof(AvailableBandwidth), ValueKind.Bandwidth),
        UtilizedBandwidth = new(nameof(UtilizedBandwidth), ValueKind.Bandwidth),
        RemoteAs = new(nameof(RemoteAs), ValueKind.Number),
        RemoteAsbr = new(nameof(RemoteAsbr), ValueKind.Address),
        LocalTeRouterId = new(nameof(LocalTeRouterId), ValueKind.RouterId),
        RemoteTeRouterId = new(nameof(RemoteTeRouterId), ValueKind.RouterId),
        ExportUpward = new(nameof(ExportUpward), ValueKind.AreaId),
        ExportDownward = new(nameof(ExportDownward), ValueKind.AreaId),
        BandwidthModel = new(nameof(BandwidthModel), ValueKind.Octet),
        BandwidthConstraint = new(nameof(BandwidthConstraint), ValueKind.Bandwidth, Shape.List),
        UnconstrainedLspCount = new(nameof(UnconstrainedLspCount), ValueKind.Number),
        NetworkMetric = new(nameof(NetworkMetric), ValueKind.Number),
        GenericMetric = new(nameof(GenericMetric), ValueKind.GenericMetric, Shape.Gathered),
        Availability = new(nameof(Availability), ValueKind.Fraction),
        AvailabilityLevel = new(nameof(AvailabilityLevel), ValueKind.AvailabilityLevel, Shape.List),
        SwitchingCapability = new(nameof(SwitchingCapability), ValueKind.SwitchingCapability, Shape.Gathered),
        AdjustmentCapability = new(nameof(AdjustmentCapability), ValueKind.AdjustmentCapability, Shape.Gathered),
        PortLabelRestriction = new(nameof(PortLabelRestriction), ValueKind.Restriction, Shape.Gathered),
        SubTlv = new(nameof(SubTlv), ValueKind.RawTlv, Shape.Gathered),
        RouterAddress = new(nameof(RouterAddress), ValueKind.Address),
        NodeAddress = new(nameof(NodeAddress), ValueKind.Prefix, Shape.Gathered),
        ConnectivityMatrix = new(nameof(ConnectivityMatrix), ValueKind.Matrix, Shape.Gathered);

    /// <summary>The fields of a link, in the order in which they are listed.</summary>
    public static readonly TeField[] OfLink =
    [
        LinkType,
        Neighbor,
        NeighborInterfaceId,
        LocalAddress,
        RemoteAddress,
        LocalId,
        RemoteId,
        TeMetric,
        IgpMetric,
        MaxBandwidth,
        MaxReservableBandwidth,
        UnreservedBandwidth,
        AllocationMultiplier,
        ReservedBandwidth,
        AdminGroup,
        ExtendedAdminGroup,
        Srlg,
        Protection,
        Delay,
        MinDelay,
        MaxDelay,
        DelayVariation,
        Loss,
        Anomalous,
        ResidualBandwidth,
        AvailableBandwidth,
        UtilizedBandwidth,
        RemoteAs,
        RemoteAsbr,
        LocalTeRouterId,
        RemoteTeRouterId,
        ExportUpward,
        ExportDownward,
        BandwidthModel,
        BandwidthConstraint,
        UnconstrainedLspCount,
        NetworkMetric,
        GenericMetric,
        Availability,
        AvailabilityLevel,
        SwitchingCapability,
        AdjustmentCapability,
        PortLabelRestriction,
        SubTlv,
    ];

    public static readonly TeField[] OfNode = [RouterAddress, NodeAddress, ConnectivityMatrix];

    public static readonly TeField[] All = [.. OfLink, .. OfNode];

    internal enum Shape
    {
        One,
        List,

        /// <summary>Eight values, priority 0 first. One given value fills all eight.</summary>
        PerPriority,

        /// <summary>A list to which several sub-TLVs contribute.</summary>
        Gathered,
    }

    public string Name => name;

    public ValueKind Kind => kind;

    public bool IsList => shape != Shape.One;

    public bool IsGathered => shape == Shape.Gathered;

    public static TeField? Find(string name) =>
        OfLink.Concat(OfNode).FirstOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>What a user gave, as the type of the property.</summary>
    public object Read(object value) => Wire.TeValueException.In(name, () => shape switch
            {
                Shape.One => kind.ReadOne(value),
                Shape.PerPriority => Priorities.Read(value),
                _ => kind.ReadList(value),
            });

    public string Show(object? value) => kind.Show(value);

    public override string ToString() => name;
}
