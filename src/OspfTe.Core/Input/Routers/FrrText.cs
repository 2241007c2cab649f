using OspfTe.Lsa;
using static OspfTe.Lsa.LinkSubTlvs;

namespace OspfTe.Input;

/// <summary>FRRouting and Quagga. Bandwidths are in bytes per second, to six digits.</summary>
internal static class FrrText
{
    // FRR cuts the line short after a negative number.
    private const string Bytes = @"{f}(?: \(Bytes/sec\)|(?<=-[0-9.e+]+|-inf|-nan))";
    private const string Micro = @" \(micro-sec\)";

    public static readonly RegexDialect Dialect = new()
    {
        Command = "'show ip ospf database opaque-area' (without json) on FRR",
        Start = RegexPhrase.Pattern(@"^(?-i:LS) age : [0-9]"),
        Inside = RegexPhrase.Pattern(
            @"^(?:(?<once>(?-i:LS) Type) : .*Opaque-LSA|Link-(?:Type|ID) : |Traffic Engineering Metric :)"
        ),
        Mark = RegexPhrase.Pattern(@"LS Flags|Opaque-(?:Type|LSA)|Link-(?:Type|ID) : |Traffic Engineering Metric"),
        Heading = RegexPhrase.Pattern(
            @"^(?:Area|Link)-Local Opaque-LSA \((?:.*, )?Area (?<area>[0-9.]+).*\)$|^(?<noarea>AS-external Opaque-LSA$|OSPF Instance :|VRF Name :)"
        ),
        OtherOutput = RegexPhrase.Pattern(
            @"^(?:(?:Opaque-Type/Id|Link ID) ADV Router Age|Neighbor ID Pri State|Traffic Engineering Database|-- MPLS-TE link parameters|\{? ""(?:routerId|ted)"" :)"
        ),
        Phrases =
        [
            new(@"\[{n}\] : " + Bytes, (lsa, p) => Bandwidth(lsa, Unreserved, p.Decimal(2), p.Number(1, 7))),
            .. CiscoText.Header,
            new(@"Options : {n}(?: : \S+)?", (lsa, p) => lsa.Options = p.Number(1, 255)),
            new(@"Router-Address : {a}", (lsa, p) => lsa.RouterAddress(p.Address(1))),
            new(@"Link : {n} octets of data", (lsa, _) => lsa.BeginLink()),
            new(@"Link-Type : [\w-]+ \({n}\)", (lsa, p) => lsa.LinkType(p.Number(1, 255))),
            new(@"Link-ID : {a}", (lsa, p) => lsa.Word(LinkId, p.Address(1))),
            new(@"(?:Local|Remote) Interface IP Address\(es\) : {n}", (lsa, p) =>
                lsa.Begin(p.Says("Local") ? LocalAddress : RemoteAddress)
            ),
            new(@"\#{n} : {a}", (lsa, p) =>
                lsa.Item(
                    lsa.LastSubTlv is LocalAddress or RemoteAddress
                        ? lsa.LastSubTlv.Value
                        : throw new Wire.TeValueException("stray"),
                    p.Number(1),
                    p.Address(2)
                )
            ),
            new(@"Traffic Engineering Metric : {n}", (lsa, p) => lsa.Word(TeMetric, p.Number(1))),
            new(@"Maximum Bandwidth : " + Bytes, (lsa, p) => Bandwidth(lsa, MaxBandwidth, p.Decimal(1))),
            new(@"Maximum Reservable Bandwidth : " + Bytes, (lsa, p) => Bandwidth(lsa, MaxReservable, p.Decimal(1))),
            new(@"Unidirectional (?:Residual|Available|Utilized) Bandwidth : " + Bytes, (lsa, p) => Bandwidth(
                    lsa,
                    p.Says("Residual") ? Residual
                        : p.Says("Available") ? Available
                        : Utilized,
                    p.Decimal(1)
                )),
            new(@"Resource class/color : {x}", (lsa, p) => lsa.Word(AdminGroup, p.Hex(1))),
            new(@"(?:Normal|Anomalous) Average Link Delay : {n}" + Micro, (lsa, p) =>
                lsa.Measure(Delay, p.Says("Anomalous"), p.Number(1, 0xFF_FFFF))
            ),
            new(@"(?:Normal|Anomalous) Min/Max Link Delay : {n}/{n}" + Micro, (lsa, p) =>
                lsa.Measure(MinMaxDelay, p.Says("Anomalous"), p.Number(1, 0xFF_FFFF), p.Number(2, 0xFF_FFFF))
            ),
            new(@"Delay Variation : {n}" + Micro, (lsa, p) =>
                lsa.Measure(DelayVariation, false, p.Number(1, 0xFF_FFFF))
            ),
            new(@"(?:Normal|Anomalous) Link Loss : {f} \(%\)", (lsa, p) =>
            {
                lsa.Measure(Loss, p.Says("Anomalous"), MetricWord.LossUnits(p.Decimal(1)));
                lsa.Rounded(TeField.Loss, Printed.SixDigits(p.Decimal(1)) + (p.Decimal(1) < 1 ? 0 : 0.000003));
            }),
            new(@"(?:Local|Remote) TE Router ID : {a}", (lsa, p) =>
                lsa.Item(TeRouterIds, p.Says("Local") ? 0u : 1u, p.Address(1))
            ),
            new(@"Link (?:Local|Remote) ID : {n}", (lsa, p) =>
                lsa.Item(Identifiers, p.Says("Local") ? 0u : 1u, p.Number(1))
            ),
            new(@"Inter-AS TE Remote ASBR IP address : {a}", (lsa, p) => lsa.Word(RemoteAsbrIPv4, p.Address(1))),
            new(@"Inter-AS TE Remote AS number : {n}", (lsa, p) => lsa.Word(RemoteAs, p.Number(1))),
            new(@"Unknown TLV : \[type\({n}\), length\({n}\)\]", (lsa, p) =>
                lsa.Raw(p.Number(1, ushort.MaxValue), p.Number(2, ushort.MaxValue), [])
            ),
            new(
                @"LS Flags : {n}(?: \(.*\))?|Opaque-Info : {n} octets of data|Unreserved Bandwidth(?: per Class Type in Byte/s)? :"
            ),
        ],
    };

    private static void Bandwidth(PrintedLsa lsa, int type, double bytesPerSecond, uint priority = 0) =>
        lsa.Bandwidth(type, 8 * bytesPerSecond, 8 * Printed.SixDigits(bytesPerSecond), priority);
}
