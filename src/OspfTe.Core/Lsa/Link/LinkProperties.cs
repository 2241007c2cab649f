namespace OspfTe.Lsa;

/// <summary>
/// What is advertised of one direction of a link. An absent field is null and an absent list is empty.
/// Bandwidths are in bits per second, delays in microseconds, loss in percent.
/// </summary>
public abstract partial class LinkProperties
{
    private protected LinkProperties() { }

    public TeLinkType? LinkType => (TeLinkType?)Read(TeField.LinkType);

    /// <summary>The neighbor's Router ID; on an OSPFv2 multi-access link, the designated router's address.</summary>
    public string? Neighbor => (string?)Read(TeField.Neighbor);

    public uint? NeighborInterfaceId => ReadNumber(TeField.NeighborInterfaceId);

    public TeList<string> LocalAddress => ReadList<string>(TeField.LocalAddress);

    public TeList<string> RemoteAddress => ReadList<string>(TeField.RemoteAddress);

    public uint? LocalId => ReadNumber(TeField.LocalId);

    public uint? RemoteId => ReadNumber(TeField.RemoteId);

    public uint? TeMetric => ReadNumber(TeField.TeMetric);

    /// <summary>The IGP cost, which Cisco routers add as sub-TLV 32770.</summary>
    public uint? IgpMetric => (uint?)Read(TeField.IgpMetric);

    public double? MaxBandwidth => ReadBandwidth(TeField.MaxBandwidth);

    public double? MaxReservableBandwidth => ReadBandwidth(TeField.MaxReservableBandwidth);

    /// <summary>By setup priority, 0 first.</summary>
    public TeList<double> UnreservedBandwidth => ReadList<double>(TeField.UnreservedBandwidth);

    /// <summary>Draft format only: the percentage of the maximum bandwidth that can be reserved.</summary>
    public uint? AllocationMultiplier => ReadNumber(TeField.AllocationMultiplier);

    /// <summary>Draft format only: what is reserved at each holding priority, 0 first.</summary>
    public TeList<double> ReservedBandwidth => ReadList<double>(TeField.ReservedBandwidth);

    public uint? AdminGroup => ReadNumber(TeField.AdminGroup);

    /// <summary>Group g is bit g mod 32 of word g div 32.</summary>
    public TeList<uint> ExtendedAdminGroup => ReadList<uint>(TeField.ExtendedAdminGroup);

    public TeList<uint> Srlg => ReadList<uint>(TeField.Srlg);

    public TeProtection? Protection => (TeProtection?)Read(TeField.Protection);

    public uint? Delay => ReadNumber(TeField.Delay);

    public uint? MinDelay => ReadNumber(TeField.MinDelay);

    public uint? MaxDelay => ReadNumber(TeField.MaxDelay);

    public uint? DelayVariation => ReadNumber(TeField.DelayVariation);

    public double? Loss => (double?)Read(TeField.Loss);

    /// <summary>The measurements that the router flags as anomalous; null if it flags none.</summary>
    public TeAnomaly? Anomalous => (TeAnomaly?)Read(TeField.Anomalous);

    public double? ResidualBandwidth => ReadBandwidth(TeField.ResidualBandwidth);

    public double? AvailableBandwidth => ReadBandwidth(TeField.AvailableBandwidth);

    public double? UtilizedBandwidth => ReadBandwidth(TeField.UtilizedBandwidth);

    public uint? RemoteAs => ReadNumber(TeField.RemoteAs);

    public string? RemoteAsbr => (string?)Read(TeField.RemoteAsbr);

    public string? LocalTeRouterId => (string?)Read(TeField.LocalTeRouterId);

    public string? RemoteTeRouterId => (string?)Read(TeField.RemoteTeRouterId);

    public string? ExportUpward => (string?)Read(TeField.ExportUpward);

    public string? ExportDownward => (string?)Read(TeField.ExportDownward);

    public uint? BandwidthModel => ReadNumber(TeField.BandwidthModel);

    public TeList<double> BandwidthConstraint => ReadList<double>(TeField.BandwidthConstraint);

    public uint? UnconstrainedLspCount => ReadNumber(TeField.UnconstrainedLspCount);

    /// <summary>The metric from a multi-access network to this router, RFC 8042.</summary>
    public uint? NetworkMetric => ReadNumber(TeField.NetworkMetric);

    /// <summary>
    /// The highest valid level that has bandwidth; 0 if levels were sent and none qualifies; 1 for a fixed link;
    /// null without a descriptor of switching type 5 or 52.
    /// </summary>
    public double? Availability => ReadAvailability();

    /// <summary>The levels after the receiver rules of RFC 8330, lowest level first.</summary>
    public TeList<AvailabilityLevel> AvailabilityLevel => SharedLevels.LevelsOf(SwitchingCapability);

    public TeList<SwitchingCapability> SwitchingCapability =>
        ReadList<SwitchingCapability>(TeField.SwitchingCapability);

    public TeList<AdjustmentCapability> AdjustmentCapability =>
        ReadList<AdjustmentCapability>(TeField.AdjustmentCapability);

    public TeList<PortLabelRestriction> PortLabelRestriction =>
        ReadList<PortLabelRestriction>(TeField.PortLabelRestriction);

    /// <summary>The sub-TLVs that no other property shows: unknown, malformed or ignored ones.</summary>
    public TeList<RawTlv> SubTlv => ReadList<RawTlv>(TeField.SubTlv);
}
