namespace OspfTe.Lsa;

/// <summary>
/// What is advertised of one direction of a link. An absent field is null and an absent list is empty.
/// Bandwidths are in bits per second, delays in microseconds, loss in percent.
/// </summary>
public abstract class LinkProperties
{
    private protected LinkProperties() { }

    public TeLinkType? LinkType => (TeLinkType?)Read(TeField.LinkType);

    /// <summary>The neighbour's Router ID; on an OSPFv2 multi-access link, the designated router's address.</summary>
    public string? Neighbor => (string?)Read(TeField.Neighbor);

    public uint? NeighborInterfaceId => (uint?)Read(TeField.NeighborInterfaceId);

    public TeList<string> LocalAddress => ReadList<string>(TeField.LocalAddress);

    public TeList<string> RemoteAddress => ReadList<string>(TeField.RemoteAddress);

    public uint? LocalId => (uint?)Read(TeField.LocalId);

    public uint? RemoteId => (uint?)Read(TeField.RemoteId);

    public uint? TeMetric => (uint?)Read(TeField.TeMetric);

    /// <summary>The IGP cost, which Cisco routers add as sub-TLV 32770.</summary>
    public uint? IgpMetric => (uint?)Read(TeField.IgpMetric);

    public double? MaxBandwidth => (double?)Read(TeField.MaxBandwidth);

    public double? MaxReservableBandwidth => (double?)Read(TeField.MaxReservableBandwidth);

    /// <summary>By setup priority, 0 first.</summary>
    public TeList<double> UnreservedBandwidth => ReadList<double>(TeField.UnreservedBandwidth);

    /// <summary>Draft format only: the percentage of the maximum bandwidth that can be reserved.</summary>
    public uint? AllocationMultiplier => (uint?)Read(TeField.AllocationMultiplier);

    /// <summary>Draft format only: what is reserved at each holding priority, 0 first.</summary>
    public TeList<double> ReservedBandwidth => ReadList<double>(TeField.ReservedBandwidth);

    public uint? AdminGroup => (uint?)Read(TeField.AdminGroup);

    /// <summary>Group g is bit g mod 32 of word g div 32.</summary>
    public TeList<uint> ExtendedAdminGroup => ReadList<uint>(TeField.ExtendedAdminGroup);

    public TeList<uint> Srlg => ReadList<uint>(TeField.Srlg);

    public TeProtection? Protection => (TeProtection?)Read(TeField.Protection);

    public uint? Delay => (uint?)Read(TeField.Delay);

    public uint? MinDelay => (uint?)Read(TeField.MinDelay);

    public uint? MaxDelay => (uint?)Read(TeField.MaxDelay);

    public uint? DelayVariation => (uint?)Read(TeField.DelayVariation);

    public double? Loss => (double?)Read(TeField.Loss);

    /// <summary>The measurements that the router flags as anomalous; null if it flags none.</summary>
    public TeAnomaly? Anomalous => (TeAnomaly?)Read(TeField.Anomalous);

    public double? ResidualBandwidth => (double?)Read(TeField.ResidualBandwidth);

    public double? AvailableBandwidth => (double?)Read(TeField.AvailableBandwidth);

    public double? UtilizedBandwidth => (double?)Read(TeField.UtilizedBandwidth);

    public uint? RemoteAs => (uint?)Read(TeField.RemoteAs);

    public string? RemoteAsbr => (string?)Read(TeField.RemoteAsbr);

    public string? LocalTeRouterId => (string?)Read(TeField.LocalTeRouterId);

    public string? RemoteTeRouterId => (string?)Read(TeField.RemoteTeRouterId);

    public string? ExportUpward => (string?)Read(TeField.ExportUpward);

    public string? ExportDownward => (string?)Read(TeField.ExportDownward);

    public uint? BandwidthModel => (uint?)Read(TeField.BandwidthModel);

    public TeList<double> BandwidthConstraint => ReadList<double>(TeField.BandwidthConstraint);

    public uint? UnconstrainedLspCount => (uint?)Read(TeField.UnconstrainedLspCount);

    /// <summary>The metric from a multi-access network to this router, RFC 8042.</summary>
    public uint? NetworkMetric => (uint?)Read(TeField.NetworkMetric);

    public TeList<GenericMetric> GenericMetric => ReadList<GenericMetric>(TeField.GenericMetric);

    /// <summary>
    /// The highest valid level that has bandwidth; 0 if levels were sent and none qualifies; 1 for a fixed link;
    /// null without a descriptor of switching type 5 or 52.
    /// </summary>
    public double? Availability => ReadAvailability();

    /// <summary>The levels after the receiver rules of RFC 8330, lowest level first.</summary>
    public TeList<AvailabilityLevel> AvailabilityLevel => Lsa.AvailabilityLevel.Of(SwitchingCapability);

    public TeList<SwitchingCapability> SwitchingCapability =>
        ReadList<SwitchingCapability>(TeField.SwitchingCapability);

    public TeList<AdjustmentCapability> AdjustmentCapability =>
        ReadList<AdjustmentCapability>(TeField.AdjustmentCapability);

    public TeList<PortLabelRestriction> PortLabelRestriction =>
        ReadList<PortLabelRestriction>(TeField.PortLabelRestriction);

    /// <summary>The sub-TLVs that no other property shows: unknown, malformed or ignored ones.</summary>
    public TeList<RawTlv> SubTlv => ReadList<RawTlv>(TeField.SubTlv);

    internal abstract FieldValues Values { get; }

    /// <summary>One field, or null if it is absent. Every property reads through this.</summary>
    internal virtual object? Read(TeField field) => Values[field];

    /// <summary>Any field, the two that are derived from the descriptors included.</summary>
    internal object? Get(TeField field) =>
        field == TeField.Availability ? Availability
        : field == TeField.AvailabilityLevel ? AvailabilityLevel
        : Read(field);

    /// <summary>32 groups at a time, or null if none are sent. The first 32 come from the plain mask, RFC 7308 section 2.3.</summary>
    internal uint? GroupWord(int word) =>
        (word == 0 ? AdminGroup : null) ?? (ExtendedAdminGroup is var words && word < words.Count ? words[word] : null);

    private TeList<T> ReadList<T>(TeField field) => (TeList<T>?)Read(field) ?? TeList<T>.Empty;

    private protected virtual double? ReadAvailability() =>
        SwitchingCapability.Max(descriptor => descriptor.Availability);
}
