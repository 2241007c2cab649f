namespace OspfTe.Lsa;

/// <summary>A property of a link or node. Its name is also the parameter and the CSV column.</summary>
internal sealed partial class TeField(string name, ValueKind kind, TeField.Shape shape = TeField.Shape.One)
{
    // The link fields below, in their order. Initializers in one file run from the top, so this comes first.
    private static readonly List<TeField> ListedHere = [];

    public static readonly TeField LinkType = Listed(nameof(LinkType), ValueKind.LinkType),
        Neighbor = Listed(nameof(Neighbor), ValueKind.RouterId),
        NeighborInterfaceId = Listed(nameof(NeighborInterfaceId), ValueKind.Number),
        LocalAddress = Listed(nameof(LocalAddress), ValueKind.Address, Shape.Gathered),
        RemoteAddress = Listed(nameof(RemoteAddress), ValueKind.Address, Shape.Gathered),
        LocalId = Listed(nameof(LocalId), ValueKind.Number),
        RemoteId = Listed(nameof(RemoteId), ValueKind.Number),
        TeMetric = Listed(nameof(TeMetric), ValueKind.Number),
        IgpMetric = Listed(nameof(IgpMetric), ValueKind.Number),
        MaxBandwidth = Listed(nameof(MaxBandwidth), ValueKind.Bandwidth),
        MaxReservableBandwidth = Listed(nameof(MaxReservableBandwidth), ValueKind.Bandwidth),
        UnreservedBandwidth = Listed(nameof(UnreservedBandwidth), ValueKind.Bandwidth, Shape.PerPriority),
        AllocationMultiplier = Listed(nameof(AllocationMultiplier), ValueKind.Number),
        ReservedBandwidth = Listed(nameof(ReservedBandwidth), ValueKind.Bandwidth, Shape.PerPriority),
        AdminGroup = Listed(nameof(AdminGroup), ValueKind.Mask),
        ExtendedAdminGroup = Listed(nameof(ExtendedAdminGroup), ValueKind.Mask, Shape.List),
        Srlg = Listed(nameof(Srlg), ValueKind.Number, Shape.List),
        Protection = Listed(nameof(Protection), ValueKind.Protection),
        Delay = Listed(nameof(Delay), ValueKind.Delay),
        MinDelay = Listed(nameof(MinDelay), ValueKind.Delay),
        MaxDelay = Listed(nameof(MaxDelay), ValueKind.Delay),
        DelayVariation = Listed(nameof(DelayVariation), ValueKind.Delay),
        Loss = Listed(nameof(Loss), ValueKind.Percent),
        Anomalous = Listed(nameof(Anomalous), ValueKind.Anomaly),
        ResidualBandwidth = Listed(nameof(ResidualBandwidth), ValueKind.Bandwidth),
        AvailableBandwidth = Listed(nameof(AvailableBandwidth), ValueKind.Bandwidth),
        UtilizedBandwidth = Listed(nameof(UtilizedBandwidth), ValueKind.Bandwidth),
        RemoteAs = Listed(nameof(RemoteAs), ValueKind.Number),
        RemoteAsbr = Listed(nameof(RemoteAsbr), ValueKind.Address),
        LocalTeRouterId = Listed(nameof(LocalTeRouterId), ValueKind.RouterId),
        RemoteTeRouterId = Listed(nameof(RemoteTeRouterId), ValueKind.RouterId),
        ExportUpward = Listed(nameof(ExportUpward), ValueKind.AreaId),
        ExportDownward = Listed(nameof(ExportDownward), ValueKind.AreaId),
        BandwidthModel = Listed(nameof(BandwidthModel), ValueKind.Octet),
        BandwidthConstraint = Listed(nameof(BandwidthConstraint), ValueKind.Bandwidth, Shape.List),
        UnconstrainedLspCount = Listed(nameof(UnconstrainedLspCount), ValueKind.Number),
        NetworkMetric = Listed(nameof(NetworkMetric), ValueKind.Number),
        Availability = Listed(nameof(Availability), ValueKind.Fraction),
        AvailabilityLevel = Listed(nameof(AvailabilityLevel), ValueKind.AvailabilityLevel, Shape.List),
        SwitchingCapability = Listed(nameof(SwitchingCapability), ValueKind.SwitchingCapability, Shape.Gathered),
        AdjustmentCapability = Listed(nameof(AdjustmentCapability), ValueKind.AdjustmentCapability, Shape.Gathered),
        PortLabelRestriction = Listed(nameof(PortLabelRestriction), ValueKind.Restriction, Shape.Gathered),
        SubTlv = Listed(nameof(SubTlv), ValueKind.RawTlv, Shape.Gathered);

    public static readonly TeField RouterAddress = new(nameof(RouterAddress), ValueKind.Address),
        NodeAddress = new(nameof(NodeAddress), ValueKind.Prefix, Shape.Gathered),
        ConnectivityMatrix = new(nameof(ConnectivityMatrix), ValueKind.Matrix, Shape.Gathered);

    public static readonly TeField[] OfNode = [RouterAddress, NodeAddress, ConnectivityMatrix];

    private static TeField[]? _ofLink;

    internal enum Shape
    {
        One,
        List,

        /// <summary>Eight values, priority 0 first. One given value fills all eight.</summary>
        PerPriority,

        /// <summary>A list to which several sub-TLVs contribute.</summary>
        Gathered,
    }

    /// <summary>
    /// The fields of a link, in the order in which they are shown: those of this file, then any that a sub-TLV
    /// declares in its own. Views, CSV, comparison and the builder all follow from this list.
    /// </summary>
    public static TeField[] OfLink =>
        _ofLink ??= [.. ListedHere.Union(LinkSubTlvs.Table.Codecs.SelectMany(codec => codec.Fields))];

    public static IEnumerable<TeField> All => OfLink.Concat(OfNode);

    public string Name => name;

    public ValueKind Kind => kind;

    public bool IsList => shape != Shape.One;

    public bool IsGathered => shape == Shape.Gathered;

    /// <summary>How a field of kind <see cref="ValueKind.Other"/> reads what a user gave.</summary>
    public Func<object, object>? OwnReader { get; init; }

    public static TeField? Find(string name) =>
        All.FirstOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>What a user gave, as the type of the property.</summary>
    public object Read(object value) =>
        Wire.TeValueException.In(name, () => OwnReader?.Invoke(value) ?? ReadByKind(value));

    public string Show(object? value) => kind.Show(value);

    public override string ToString() => name;

    private static TeField Listed(string name, ValueKind kind, Shape shape = Shape.One)
    {
        var field = new TeField(name, kind, shape);
        ListedHere.Add(field);
        return field;
    }

    private object ReadByKind(object value) =>
        shape switch
        {
            Shape.One => kind.ReadOne(value),
            Shape.PerPriority => Priorities.Read(value),
            _ => kind.ReadList(value),
        };
}
