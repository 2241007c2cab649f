using OspfTe.Wire;

namespace OspfTe.Lsa;

internal enum IgpKind
{
    Router,
    Network,
    RouterInformation,

    /// <summary>RFC 7684. Its body is not read, but its presence explains link attributes that TE LSAs lack.</summary>
    ExtendedLink,
}

/// <summary>
/// An LSA that is read beside the TE LSAs, because it says which links work or what a router is called.
/// </summary>
internal sealed class IgpLsa(byte[] bytes, TeFormat format, LsaOrigin origin)
{
    public const ushort V2Router = 1,
        V2Network = 2,
        V3Router = 0x2001,
        V3Network = 0x2002,
        V3AreaRouterInformation = 0xA00C;
    public const int OpaqueRouterInformation = 4;
    public const int OpaqueExtendedLink = 8;

    private const int FunctionRouterInformation = 12;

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
    public bool IsComplete => Printed is not { Omissions.Count: > 0 } && IsWellFormed(Kind, Body, format);

    public IgpKind Kind => Classify(bytes, format == TeFormat.OspfV3)!.Value;

    public LsaHeader Header => LsaHeader.Read(bytes);

    public ReadOnlySpan<byte> Body => bytes.AsSpan(LsaHeader.Size);

    /// <summary>Null for every other kind of LSA.</summary>
    [MethodImpl(Jit.Hot)]
    public static IgpKind? Classify(ReadOnlySpan<byte> lsa, bool isV3) => isV3 ? ClassifyV3(lsa) : ClassifyV2(lsa);

    /// <summary>Whether the body of an LSA of this kind can be read to its end.</summary>
    public static bool IsWellFormed(IgpKind kind, ReadOnlySpan<byte> body, TeFormat format) =>
        kind switch
        {
            IgpKind.Router => RouterLsaBody.IsWellFormed(body, format),
            IgpKind.Network => NetworkLsaBody.IsWellFormed(body),
            IgpKind.RouterInformation => HostNameTlv.IsWellFormed(body),
            _ => true,
        };

    [MethodImpl(Jit.Hot)]
    private static IgpKind? ClassifyV2(ReadOnlySpan<byte> lsa) =>
        (Type: (ushort)lsa[3], OpaqueType: lsa[4]) switch
        {
            (V2Router, _) => IgpKind.Router,
            (V2Network, _) => IgpKind.Network,
            (>= 9 and <= 11, OpaqueRouterInformation) => IgpKind.RouterInformation,
            (10, OpaqueExtendedLink) => IgpKind.ExtendedLink,
            _ => null,
        };

    private static IgpKind? ClassifyV3(ReadOnlySpan<byte> lsa) =>
        lsa.UInt16At(2) switch
        {
            V3Router => IgpKind.Router,
            V3Network => IgpKind.Network,
            var type when (type & 0x1FFF) == FunctionRouterInformation => IgpKind.RouterInformation,
            _ => null,
        };
}
