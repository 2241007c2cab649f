using OspfTe.Lsa;

namespace OspfTe.Input;

internal enum PrintedKind
{
    Unknown,
    Te,
    Router,
    Network,

    /// <summary>Any LSA that carries prefixes, or the route to an AS boundary router.</summary>
    Routes,
    RouterInformation,
    ExtendedPrefix,
    ExtendedLink,
    Other,
}

/// <summary>The fields of an LSA header, as far as they were printed.</summary>
internal sealed class PrintedHeader
{
    public const uint V2LinkOpaque = 9,
        V2AreaOpaque = 10,
        V2AsOpaque = 11,
        V3IntraAreaTe = 0xA00A;

    public uint? Age { get; set; }
    public bool DoNotAge { get; set; }

    /// <summary>In OSPFv3 the options are part of the body.</summary>
    public uint? Options { get; set; }

    /// <summary>Whether the layout leaves out some options, among them E.</summary>
    public bool HidesOptions { get; set; }

    /// <summary>Whether it is a row of a table, which the router also prints without the bodies.</summary>
    public bool IsRowOfTable { get; set; }

    /// <summary>Whether the router prints no length, and the checksum has shown what it is.</summary>
    public bool HasInferredLength { get; set; }

    public uint? Type
    {
        get =>
            (field, NarrowerType) switch
            {

                (IgpLsa.V2Summary, IgpLsa.V2AsbrSummary)
                or
                (IgpLsa.V2External, IgpLsa.V2Nssa)
                or (IgpLsa.V3External, IgpLsa.V3Nssa) => NarrowerType,
                _ => field,
            };
        set;
    }

    /// <summary>
    /// What another line or a heading says, where a router prints one name for two types. FRR calls an ASBR summary a
    /// summary, and Cisco calls an NSSA-LSA an AS external link.
    /// </summary>
    public uint? NarrowerType { get; set; }
    public uint? LinkStateId { get; set; }
    public uint? OpaqueType { get; set; }
    public uint? OpaqueId { get; set; }
    public uint? Router { get; set; }
    public uint? Sequence { get; set; }
    public uint? Checksum { get; set; }
    public uint? Length { get; set; }

    /// <summary>Whether a host name stands in place of the advertising router's ID.</summary>
    public bool HasNameForRouter { get; set; }

    public bool IsV3 => Type is > byte.MaxValue or IgpLsa.V3Link;

    /// <summary>
    /// Where the Link State ID contradicts the opaque type and ID, those two count, because a tool that hides
    /// addresses changes the first and leaves them alone.
    /// </summary>
    public uint? Id
    {
        get
        {
            if (OpaqueType is null || Type is < V2LinkOpaque or > V2AsOpaque)
            {
                return LinkStateId;
            }

            return (OpaqueType << 24) | (OpaqueId ?? (LinkStateId & 0xFF_FFFF));
        }
    }

    public uint? EffectiveOpaqueType => OpaqueType ?? (LinkStateId >> 24);

    public PrintedKind Kind => KindOf(EffectiveOpaqueType);

    /// <summary>Whether the rest of the LSA need not be read. The Link State ID alone does not settle that.</summary>
    public bool IsOfNoUse => KindOf(OpaqueType) == PrintedKind.Other;

    /// <summary>Whether it is one of the LSAs whose TLVs <see cref="PrintedSegments"/> holds.</summary>
    public bool HasSegments =>
        Kind is PrintedKind.RouterInformation or PrintedKind.ExtendedPrefix or PrintedKind.ExtendedLink;

    /// <summary>Whether the header of such an LSA has been read, so that its TLVs come next.</summary>
    public bool IsBeforeSegments => HasSegments && MissingField is null;

    /// <summary>Whether nothing says which instance of the LSA this is.</summary>
    public bool LacksInstance => Age is null && Sequence is null && Checksum is null;

    public string? MissingField =>
        this switch
        {
            { Age: null } => "age",
            { MissingIdentity: { } identity } => identity,
            { Sequence: null } => "sequence number",
            { Checksum: null } => "checksum",
            { Length: null } => "length",
            _ => null,
        };

    /// <summary>The first field that is missing of those that say which LSA this is.</summary>
    public string? MissingIdentity =>
        this switch
        {
            { Type: null } => "known LS type",
            { Id: null } => "Link State ID",
            { Router: null } => "advertising router",
            _ => null,
        };

    public TeFormat Format =>
        this switch
        {
            { IsV3: true } => TeFormat.OspfV3,
            { Kind: PrintedKind.Te, EffectiveOpaqueType: LsaHeader.OpaqueDraft } => TeFormat.Draft,
            _ => TeFormat.OspfV2,
        };

    /// <summary>The header. Without an instance it has the age 0 and the first sequence number.</summary>
    public LsaHeader ToHeader()
    {
        var age = (Age ?? 0) | (DoNotAge ? LsaHeader.DoNotAgeBit : 0u);
        var type = IsV3 ? Type!.Value : ((Options ?? 0) << 8) | Type!.Value;
        var sequence = (int?)Sequence ?? LsaHeader.FirstSequence;
        return new LsaHeader((ushort)age, (ushort)type, Id!.Value, Router!.Value, sequence);
    }

    private PrintedKind KindOf(uint? opaqueType) =>
        (Type, opaqueType) switch
        {
            (IgpLsa.V2Router or IgpLsa.V3Router, _) => PrintedKind.Router,
            (IgpLsa.V2Network or IgpLsa.V3Network, _) => PrintedKind.Network,
            (IgpLsa.V2Summary or IgpLsa.V2AsbrSummary or IgpLsa.V2External or IgpLsa.V2Nssa, _) => PrintedKind.Routes,
            (IgpLsa.V3Summary or IgpLsa.V3AsbrSummary or IgpLsa.V3External or IgpLsa.V3Nssa, _) => PrintedKind.Routes,
            (IgpLsa.V3IntraAreaPrefix or IgpLsa.V3Link, _) => PrintedKind.Routes,
            (V3IntraAreaTe, _) => PrintedKind.Te,
            (< V2LinkOpaque or > V2AsOpaque, _) => PrintedKind.Other,
            (_, null) => PrintedKind.Unknown,
            (_, LsaHeader.OpaqueTe or LsaHeader.OpaqueInterAs or LsaHeader.OpaqueDraft) => PrintedKind.Te,
            (null, _) when OpaqueType is null => PrintedKind.Unknown,
            (_, IgpLsa.OpaqueRouterInformation) => PrintedKind.RouterInformation,
            (_, IgpLsa.OpaqueExtendedPrefix) => PrintedKind.ExtendedPrefix,
            (V2AreaOpaque, IgpLsa.OpaqueExtendedLink) => PrintedKind.ExtendedLink,
            _ => PrintedKind.Other,
        };
}
