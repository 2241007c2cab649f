using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Why an LSA cannot be taken at its word.</summary>
public enum TeLsaStatus
{
    /// <summary>Its checksum is wrong, or a part of it is malformed.</summary>
    Damaged,

    /// <summary>It has reached MaxAge.</summary>
    Withdrawn,
}

// The headings of the table, so that what an operator sees can be filtered and sorted under the same name.
public sealed partial class TeLsa
{
    /// <summary>The same as <see cref="AdvertisingRouter"/>, or the name of a site that has no router ID.</summary>
    public string Router => MadeUpIds.NameOf(Header.Router) ?? AdvertisingRouter;

    /// <summary>
    /// The link's first local address, else its identifier as <c>id 7</c>. With no link, the router's address,
    /// else its first node address.
    /// </summary>
    public string? Address =>
        Kind == TeKind.Link
            ? LinkSummary.Address(this)
            : LinkSummary.Address(this) ?? RouterAddress ?? NodeAddress.FirstOrDefault();

    /// <summary>The same as <see cref="LinkProperties.TeMetric"/>.</summary>
    public uint? Metric => TeMetric;

    /// <summary>The same as <see cref="LinkProperties.MaxBandwidth"/>.</summary>
    public double? Bandwidth => MaxBandwidth;

    /// <summary>
    /// What the link offers at the level in <see cref="LinkProperties.Availability"/>. Null without levels.
    /// </summary>
    public double? BandwidthAtAvailability => LinkSummary.BandwidthAtAvailability(this);

    /// <summary>Null for an LSA that is whole and in force.</summary>
    public TeLsaStatus? Status
    {
        get
        {
            if (IsWithdrawn)
            {
                return TeLsaStatus.Withdrawn;
            }

            return ChecksumValid == false || HasFaults ? TeLsaStatus.Damaged : null;
        }
    }

    /// <summary>What is wrong with each malformed TLV.</summary>
    public TeList<string> Fault => Content.Faults.Select(tlv => tlv.Fault!).ToTeList();
}
