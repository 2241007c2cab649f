using OspfTe.Lsa;
using static OspfTe.Lsa.LinkSubTlvs;

namespace OspfTe.Input;

/// <summary>IOS, IOS XE, IOS XR and NX-OS. Bandwidths are in whole bytes per second.</summary>
internal static class CiscoText
{
    /// <summary>The header lines, which FRR prints in the same words.</summary>
    public static readonly RegexPhrase[] Header =
    [
        new(@"LS age : (?:MAXAGE \( )?{n}\)?( \(DoNotAge\))?", (lsa, p) =>
            lsa.Age = p.Number(1, ushort.MaxValue) | (p.Has(2) ? LsaHeader.DoNotAgeBit : 0u)
        ),
        new(@"LS Type : .+", (lsa, p) => lsa.Type =
                !p.Says("Opaque") ? 0u
                : p.Says("Area") ? 10u
                : p.Says("Local") || p.Says("Type-9") ? 9u
                : p.Says("AS") ? 11u
                : 9u),
        new(@"Link State ID : {a}(?: \(.*\))?", (lsa, p) => lsa.LinkStateId = p.Address(1)),
        new(@"Advertising Router : {a}", (lsa, p) => lsa.Router = p.Address(1)),
        new(@"LS Seq Number : {x}", (lsa, p) => lsa.Sequence = p.Hex(1)),
        new(@"Checksum : (?:0x)?([0-9a-f]{1,4})", (lsa, p) => lsa.Checksum = p.Hex(1)),
        new(@"Length : {n}", (lsa, p) => lsa.Length ??= p.Number(1, ushort.MaxValue)),
        new(@"Opaque[-\s]Type :? {n}(?: \(.*\))?", (lsa, p) => lsa.OpaqueType = p.Number(1, 255)),
        new(@"Opaque[-\s]ID :? {n}", (lsa, p) => lsa.OpaqueId = p.Number(1, 0xFF_FFFF)),
    ];

    private const string Unit = @"(?: (?:(?-i:Bps)|bytes/sec))?";
    private const string Anomaly = @"(?: , Anomalous : (?:yes|no))?";
    private const double OneByte = 8;

    public static readonly RegexDialect Dialect = new()
    {
        Command =
            "'show ip ospf database opaque-area' on IOS and IOS XE, 'show ospf database opaque-area' on IOS XR, 'show ip ospf database opaque-area detail' on NX-OS",
        Start = RegexPhrase.Pattern(@"^(?-i:LS) age : (?:[0-9]|MAXAGE|$)"),
        Inside = RegexPhrase.Pattern(
            @"^(?:(?<once>(?-i:LS) Type|Link State ID|Advertising Router|LS Seq Number) :[^,]*$|Link connected to \S+ network|Number of Links : [0-9]+$)"
        ),
        Heading = RegexPhrase.Pattern(
            @"^(?<noarea>OSPF(?:v3)? Router with ID)|^[\w\s-]{0,60}Link States(?: \((?:.*, )?Area (?<area>[0-9.]+).*\)|(?<noarea>))$"
        ),
        OtherOutput = RegexPhrase.Pattern(
            @"^(?:Link ID ADV Router Age|My_System_id|IGP Id :|Neighbor ID Pri State|OSPF Router with ID.*Area.*MPLS TE|Area \S+ has \S+ MPLS TE links)"
        ),
        Phrases =
        [
            new(@"Priority {n} : {f}" + Unit, (lsa, p) =>
                lsa.Bandwidth(Unreserved, 8 * p.Decimal(2), OneByte, p.Number(1, 7))
            ),
            .. Header,
            new(@"Options : (?:{n} )?\(.*\)", (lsa, p) =>
                lsa.Options = p.Has(1)
                    ? p.Number(1, 255)
                    : (p.Says("DC") && !p.Says("No DC") ? 0x20u : 0) | (p.Says("Downward") ? 0x80u : 0)
            ),
            new(@"(?:MPLS TE router ID|Router Address(?: TLV)?) : {a}", (lsa, p) => lsa.RouterAddress(p.Address(1))),
            new(
                @"Link connected to (?:Point-to-Point|Broadcast|Multi-?access) network|Link Type : (?:Point-to-Point|Broadcast|Multi-?access)",
                (lsa, p) =>
                {
                    lsa.BeginLink();
                    lsa.LinkType(p.Says("Point") ? 1u : 2u);
                }
            ),
            new(@"Link ID : (?:Neighbor Router-id |DR address )?{a}", (lsa, p) => lsa.Word(LinkId, p.Address(1))),
            new(@"(?:Local )?Interface Address : {a}", (lsa, p) => lsa.Continue(LocalAddress).UInt32(p.Address(1))),
            new(@"(?:Neighbor|Remote Interface) Address : {a}", (lsa, p) =>
                lsa.Continue(RemoteAddress).UInt32(p.Address(1))
            ),
            new(@"(?:Admin|TE) Metric : {n}", (lsa, p) => lsa.Word(TeMetric, p.Number(1))),
            new(@"IGP Metric : {n}", (lsa, p) => lsa.Word(IgpMetric, p.Number(1))),
            new(@"Maximum bandwidth : {f}" + Unit, (lsa, p) => lsa.Bandwidth(MaxBandwidth, 8 * p.Decimal(1), OneByte)),
            new(@"Maximum reservable bandwidth(?: global)? : {f}" + Unit, (lsa, p) =>
                lsa.Bandwidth(MaxReservable, 8 * p.Decimal(1), OneByte)
            ),
            new(@"(?:Affinity Bit|Admin(?:istrative)? Group) : (?:0x ([0-9a-f]{1,8})|([0-9]))", (lsa, p) =>
                lsa.Word(AdminGroup, p.Hex(p.Has(1) ? 1 : 2))
            ),
            new(@"Extended Affinity : 0x {x}", (lsa, p) => lsa.Continue(ExtendedGroup).UInt32(p.Hex(1))),
            new(@"0x {x}", (lsa, p) =>
                (
                    lsa.LastSubTlv == ExtendedGroup
                        ? lsa.Continue(ExtendedGroup)
                        : throw new Wire.TeValueException("stray")
                ).UInt32(p.Hex(1))
            ),
            new(@"EAG \[{n}\] : {n}", (lsa, p) => lsa.Item(ExtendedGroup, p.Number(1), p.Number(2))),
            new(@"Local Interface ID : {n}", (lsa, p) => lsa.Item(Identifiers, 0, p.Number(1))),
            new(@"(?:Remote|Neighbor) Interface ID : {n}", (lsa, p) => lsa.Item(Identifiers, 1, p.Number(1))),
            new(@"Unidir Link (?:Avg )?Delay :? {n}(?: micro sec)?" + Anomaly, (lsa, p) =>
                lsa.Measure(Delay, p.Says("yes"), p.Number(1, 0xFF_FFFF))
            ),
            new(
                @"Unidir Link Min Delay :? {n}(?: micro sec)? , (?:Unidir Link )?Max Delay :? {n}(?: micro sec)?"
                    + Anomaly,
                (lsa, p) => lsa.Measure(MinMaxDelay, p.Says("yes"), p.Number(1, 0xFF_FFFF), p.Number(2, 0xFF_FFFF))
            ),
            new(@"Unidir Link Delay Varia(?:nce|tion) :? {n}(?: micro sec)?", (lsa, p) =>
                lsa.Measure(DelayVariation, false, p.Number(1, 0xFF_FFFF))
            ),
            new(@"Number of SRLGs \({n}\)", (lsa, _) => lsa.Begin(Srlg)),
            new(@"\[{n}\] : {n}", (lsa, p) =>
                (lsa.LastSubTlv == Srlg ? lsa.Continue(Srlg) : throw new Wire.TeValueException("stray")).UInt32(
                    p.Number(2)
                )
            ),
            new(@"Unknown Sub-?TLV :? Type [=:]? {n} ,? Length [=:]? {n}(?: ,? Value [=:]{bytes})?", (lsa, p) =>
                lsa.Raw(p.Number(1, ushort.MaxValue), p.Number(2, ushort.MaxValue), p.Bytes(3))
            ),
            new(
                @"(?:Fragment number|Number of (?:Links|Priority)|Extended Administrative Group : Length) : {n}|\(all bandwidths in bytes/sec\)|GMPLS Shared Risk(?:ed)? Link Group :(?: Length : {n})?"
            ),
            new(@"Routing Bit Set on this LSA.*|Delete flag is set for this LSA|Adv Router is not-reachable.*"),
        ],
    };
}
