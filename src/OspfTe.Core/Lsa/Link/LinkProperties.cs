namespace OspfTe.Lsa;

/// <summary>
/// What is advertised of one direction of a link. An absent field is null and an absent list is empty.
/// Bandwidths are in bits per second, delays in microseconds, loss in percent.
/// </summary>
public abstract class LinkProperties
{
    private protected LinkProperties() { }

    public TeLinkType? LinkType => (TeLinkType?)Values[TeField.LinkType];

    /// <summary>The neighbour's Router ID; on an OSPFv2 multi-access link, the designated router's address.</summary>
    public string? Neighbor => (string?)Values[TeField.Neighbor];

    public uint? NeighborInterfaceId => (uint?)Values[TeField.NeighborInterfaceId];

    public TeList<string> LocalAddress => Values.List<string>(TeField.LocalAddress);

    public TeList<string> RemoteAddress => Values.List<string>(TeField.RemoteAddress);

    public uint? LocalId => (uint?)Values[TeField.LocalId];

    public uint? RemoteId => (uint?)Values[TeField.RemoteId];

    public uint? TeMetric => (uint?)Values[TeField.TeMetric];

    /// <summary>The IGP cost, which Cisco routers add as sub-TLV 32770.</summary>
    public uint? IgpMetric => (uint?)Values[TeField.IgpMetric];

    public double? MaxBandwidth => (double?)Values[TeField.MaxBandwidth];

    public double? MaxReservableBandwidth => (double?)Values[TeField.MaxReservableBandwidth];

    /// <summary>By setup priority, 0 first.</summary>
    public TeList<double> UnreservedBandwidth => Values.List<double>(TeField.UnreservedBandwidth);

    /// <summary>Draft format only: the percentage of the maximum bandwidth that can be reserved.</summary>
    public uint? AllocationMultiplier => (uint?)Values[TeField.AllocationMultiplier];

    /// <summary>Draft format only: what is reserved at each holding priority, 0 first.</summary>
    public TeList<double> ReservedBandwidth => Values.List<double>(TeField.ReservedBandwidth);

    public uint? AdminGroup => (uint?)Values[TeField.AdminGroup];

    /// <summary>Group g is bit g mod 32 of word g div 32.</summary>
    public TeList<uint> ExtendedAdminGroup => Values.List<uint>(TeField.ExtendedAdminGroup);

    public TeList<uint> Srlg => Values.List<uint>(TeField.Srlg);

    public TeProtection? Protection => (TeProtection?)Values[TeField.Protection];

    public uint? Delay => (uint?)Values[TeField.Delay];

    public uint? MinDelay => (uint?)Values[TeField.MinDelay];

    public uint? MaxDelay => (uint?)Values[TeField.MaxDelay];

    public uint? DelayVariation => (uint?)Values[TeField.DelayVariation];

    public double? Loss => (double?)Values[TeField.Loss];

    /// <summary>The measurements that the router flags as anomalous; null if it flags none.</summary>
    public TeAnomaly? Anomalous => (TeAnomaly?)Values[TeField.Anomalous];

    public double? ResidualBandwidth => (double?)Values[TeField.ResidualBandwidth];

    public double? AvailableBandwidth => (double?)Values[TeField.AvailableBandwidth];

    public double? UtilizedBandwidth => (double?)Values[TeField.UtilizedBandwidth];

    public uint? RemoteAs => (uint?)Values[TeField.RemoteAs];

    public string? RemoteAsbr => (string?)Values[TeField.RemoteAsbr];

    public string? LocalTeRouterId => (string?)Values[TeField.LocalTeRouterId];

    public string? RemoteTeRouterId => (string?)Values[TeField.RemoteTeRouterId];

    public string? ExportUpward => (string?)Values[TeField.ExportUpward];

    public string? ExportDownward => (string?)Values[TeField.ExportDownward];

    public uint? BandwidthModel => (uint?)Values[TeField.BandwidthModel];

    public TeList<double> BandwidthConstraint => Values.List<double>(TeField.BandwidthConstraint);

    public uint? UnconstrainedLspCount => (uint?)Values[TeField.UnconstrainedLspCount];

    /// <summary>The metric from a multi-access network to this router, RFC 8042.</summary>
    public uint? NetworkMetric => (uint?)Values[TeField.NetworkMetric];

    public TeList<GenericMetric> GenericMetric => Values.List<GenericMetric>(TeField.GenericMetric);

    /// <summary>
    /// The highest valid level that has bandwidth; 0 if levels were sent and none qualifies; 1 for a fixed link;
    /// null without a descriptor of switching type 5 or 52.
    /// </summary>
    public double? Availability => ReadAvailability();

    /// <summary>The levels after the receiver rules of RFC 8330, lowest level first.</summary>
    public TeList<AvailabilityLevel> AvailabilityLevel => Lsa.AvailabilityLevel.Of(SwitchingCapability);

    public TeList<SwitchingCapability> SwitchingCapability =>
        Values.List<SwitchingCapability>(TeField.SwitchingCapability);

    public TeList<AdjustmentCapability> AdjustmentCapability =>
        Values.List<AdjustmentCapability>(TeField.AdjustmentCapability);

    public TeList<PortLabelRestriction> PortLabelRestriction =>
        Values.List<PortLabelRestriction>(TeField.PortLabelRestriction);

    /// <summary>The sub-TLVs that no other property shows: unknown, malformed or ignored ones.</summary>
    public TeList<RawTlv> SubTlv => Values.List<RawTlv>(TeField.SubTlv);

    internal abstract FieldValues Values { get; }

    /// <summary>Any field, the two that are derived from the descriptors included.</summary>
    internal object? Get(TeField field) =>
        field == TeField.Availability ? Availability
        : field == TeField.AvailabilityLevel ? AvailabilityLevel
        : Values[field];

    /// <summary>32 groups at a time, or null if none are sent. The first 32 come from the plain mask, RFC 7308 section 2.3.</summary>
    internal uint? GroupWord(int word) =>
        (word == 0 ? AdminGroup : null) ?? (ExtendedAdminGroup is var words && word < words.Count ? words[word] : null);

    private protected virtual double? ReadAvailability() =>
        SwitchingCapability.Max(descriptor => descriptor.Availability);
}
