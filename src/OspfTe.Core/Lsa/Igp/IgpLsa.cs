using OspfTe.Wire;

namespace OspfTe.Lsa;

internal enum IgpKind
{
    Router,
    Network,

    /// <summary>A prefix of another area: LS type 3, or an Inter-Area-Prefix-LSA.</summary>
    Summary,

    /// <summary>An AS boundary router of another area: LS type 4, or an Inter-Area-Router-LSA.</summary>
    AsbrSummary,
    External,
    Nssa,

    /// <summary>OSPFv3 only.</summary>
    IntraAreaPrefix,

    /// <summary>OSPFv3 only.</summary>
    Link,
    RouterInformation,

    /// <summary>No LSA that routers send. See <see cref="NeighborPacketLsa"/>.</summary>
    NeighborPacket,

    /// <summary>OSPFv2 only, RFC 7684 section 2.</summary>
    ExtendedPrefix,

    /// <summary>OSPFv2 only, RFC 7684 section 3.</summary>
    ExtendedLink,
}

/// <summary>
/// An LSA that is read beside the TE LSAs, because it says which links work, where prefixes are, or what a
/// router is called.
/// </summary>
internal sealed class IgpLsa(byte[] bytes, TeFormat format, LsaOrigin origin)
{
    public const ushort V2Router = 1,
        V2Network = 2,
        V2Summary = 3,
        V2AsbrSummary = 4,
        V2External = 5,
        V2Nssa = 7,
        V3Link = 0x0008,
        V3Router = 0x2001,
        V3Network = 0x2002,
        V3Summary = 0x2003,
        V3AsbrSummary = 0x2004,
        V3External = 0x4005,
        V3Nssa = 0x2007,
        V3IntraAreaPrefix = 0x2009,
        V3AreaRouterInformation = 0xA00C;
    public const int OpaqueRouterInformation = 4;
    public const int OpaqueExtendedPrefix = 7;
    public const int OpaqueExtendedLink = 8;
    public const int ExternalOption = 0x02;

    private const int FunctionRouterInformation = 12;

    // The LS type of an extended LSA is that of the classic one with the U bit and 32 more, RFC 8362 section 2.
    private const int ExtendedTypeBits = 0x8020;

    private readonly SharedOrigin _sharedOrigin = SharedOrigin.Of(origin);
    private readonly long _frame = origin.Frame;
    private readonly long _ticks = origin.Ticks;
    private readonly int _line = origin.Line;

    public byte[] Bytes => bytes;

    /// <summary>OspfV2 or OspfV3.</summary>
    public TeFormat Format => format;

    public LsaOrigin Origin => _sharedOrigin.At(_frame, _line, _ticks);

    /// <summary>
    /// Null unless it was rebuilt from router text. With any omission, its list of links may be incomplete.
    /// </summary>
    public PrintedFacts? Printed { get; init; }

    public bool HasBadChecksum => Printed is null && !LsaChecksum.IsValid(bytes);

    /// <summary>False if it is malformed, or was rebuilt from text that did not show all of it.</summary>
    public bool IsComplete => Printed is not { Omissions.Count: > 0 } && IsWellFormed(Kind, bytes, format);

    /// <summary>
    /// The E option of a Router-LSA, which is clear in a stub area or an NSSA. Null if the input does not show it.
    /// </summary>
    public bool? HasExternalOption
    {
        get
        {
            var offset = format == TeFormat.OspfV3 ? LsaHeader.Size + 3 : 2;
            if (Printed is { AssumesExternalOption: true } || offset >= bytes.Length)
            {
                return null;
            }

            return (bytes[offset] & ExternalOption) != 0;
        }
    }

    public IgpKind Kind => Classify(bytes, format == TeFormat.OspfV3)!.Value;

    public LsaHeader Header => LsaHeader.Read(bytes);

    public ReadOnlySpan<byte> Body => bytes.AsSpan(LsaHeader.Size);

    /// <summary>Whether it is an extended LSA of OSPFv3. Its kind is that of the classic LSA that it replaces.</summary>
    public bool IsExtended => IsExtendedType(bytes, format);

    /// <summary>Whether it is the classic form of an extended LSA, which no router sent.</summary>
    public bool IsTranslated { get; private init; }

    /// <summary>The LSA itself, or for an extended LSA the classic one that says the same.</summary>
    public IgpLsa Classic => IsExtended ? Translate() : this;

    public bool IsMadeOfTlvs =>
        IsExtended || Kind is IgpKind.RouterInformation or IgpKind.ExtendedPrefix or IgpKind.ExtendedLink;

    /// <summary>The tree of an LSA that is made of TLVs. It is read anew each time.</summary>
    public TeList<Tlv> Tlvs => IsMadeOfTlvs ? IgpTlvs.Read(bytes, Kind) : TeList<Tlv>.Empty;

    public static ushort ClassicTypeOf(ushort v3Type) =>
        (v3Type & ExtendedTypeBits) == ExtendedTypeBits ? (ushort)(v3Type & ~ExtendedTypeBits) : v3Type;

    /// <summary>Null for every other kind of LSA.</summary>
    [MethodImpl(Jit.Hot)]
    public static IgpKind? Classify(ReadOnlySpan<byte> lsa, bool isV3) => isV3 ? ClassifyV3(lsa) : ClassifyV2(lsa);

    /// <summary>Whether the body of an LSA of this kind can be read to its end.</summary>
    public static bool IsWellFormed(IgpKind kind, ReadOnlySpan<byte> lsa, TeFormat format)
    {
        if (IsExtendedType(lsa, format))
        {
            return new IgpLsa(lsa.ToArray(), format, default).Translate().IsComplete;
        }

        var body = lsa.Slice(LsaHeader.Size);
        return kind switch
        {
            IgpKind.ExtendedPrefix or IgpKind.ExtendedLink => IgpTlvs.AreSound(IgpTlvs.Read(lsa.ToArray(), kind)),
            IgpKind.Router => RouterLsaBody.IsWellFormed(body, format),
            IgpKind.Network => NetworkLsaBody.IsWellFormed(body),
            IgpKind.Summary => SummaryLsaBody.ReadPrefix(lsa, format) is not null,
            IgpKind.AsbrSummary => SummaryLsaBody.ReadAsbr(lsa, format) is not null,
            IgpKind.External or IgpKind.Nssa => ExternalLsaBody.Read(lsa, format) is not null,
            IgpKind.IntraAreaPrefix => IntraAreaPrefixLsaBody.Read(body) is { IsWhole: true },
            IgpKind.Link => LinkLsaBody.Read(body) is { IsWhole: true },
            IgpKind.RouterInformation => HostNameTlv.IsWellFormed(body),
            _ => true,
        };
    }

    [MethodImpl(Jit.Hot)]
    private static IgpKind? ClassifyV2(ReadOnlySpan<byte> lsa) =>
        (Type: (ushort)lsa[3], OpaqueType: lsa[4]) switch
        {
            (V2Router, _) => IgpKind.Router,
            (V2Network, _) => IgpKind.Network,
            (V2Summary, _) => IgpKind.Summary,
            (V2AsbrSummary, _) => IgpKind.AsbrSummary,
            (V2External, _) => IgpKind.External,
            (V2Nssa, _) => IgpKind.Nssa,
            (>= 9 and <= 11, OpaqueRouterInformation) => IgpKind.RouterInformation,
            (>= 9 and <= 11, OpaqueExtendedPrefix) => IgpKind.ExtendedPrefix,
            (10, OpaqueExtendedLink) => IgpKind.ExtendedLink,
            _ => null,
        };

    private static IgpKind? ClassifyV3(ReadOnlySpan<byte> lsa) =>
        ClassicTypeOf(lsa.UInt16At(2)) switch
        {
            V3Router => IgpKind.Router,
            V3Network => IgpKind.Network,
            V3Summary => IgpKind.Summary,
            V3AsbrSummary => IgpKind.AsbrSummary,
            V3External => IgpKind.External,
            V3Nssa => IgpKind.Nssa,
            V3IntraAreaPrefix => IgpKind.IntraAreaPrefix,
            V3Link => IgpKind.Link,
            _ when lsa.UInt16At(2) == NeighborPacketLsa.Type => IgpKind.NeighborPacket,
            _ when (lsa.UInt16At(2) & 0x1FFF) == FunctionRouterInformation => IgpKind.RouterInformation,
            _ => null,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsExtendedType(ReadOnlySpan<byte> lsa, TeFormat format) =>
        format == TeFormat.OspfV3 && (lsa.UInt16At(2) & ExtendedTypeBits) == ExtendedTypeBits;

    private IgpLsa Translate()
    {
        var header = Header with { TypeField = ClassicTypeOf(Header.TypeField) };
        return new IgpLsa(header.Write(ClassicForm.BodyOf(this)), format, Origin)
        {
            Printed = Printed,
            IsTranslated = true,
        };
    }
}
