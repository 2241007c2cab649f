using static OspfTe.Lsa.LinkSubTlvs;

namespace OspfTe.Input;

/// <summary>Junos, detail and extensive. Each TLV is a name, its type and length, then its value. Bandwidths are in bits per second with a unit.</summary>
internal static class JunosText
{
    private const string Rate = @"{f} ([kMGT]?)bps";
    private const string Row = @"(Router|Network|Summary|ASBRSum|Extern|NSSA|Opaq(?:Area|Loc|AS)\w*) \*? {a}\s";

    public static readonly RegexDialect Dialect = new()
    {
        Command = "'show ospf database opaque-area detail' on Junos",
        Start = RegexPhrase.Pattern("^" + Row),
        Inside = RegexPhrase.Pattern(@"^(?:RtrAddr \(1\)|Link \(2\)|LinkID \(2\)|TEMetric \(5\)) , length"),
        Heading = RegexPhrase.Pattern(
            @"^OSPF [\w\s-]{0,30}database(?:,.* Area (?<area>[0-9.]+)|(?<noarea>,.*|))$|^Type ID Adv Rtr|^Instance : \S+$"
        ),
        OtherOutput = RegexPhrase.Pattern(@"^(?:TED database :|Address Interface State ID|<rpc-reply)"),
        Phrases =
        [
            new(@"Priority {n} , " + Rate, (lsa, p) => Bandwidth(lsa, Unreserved, p, 2, p.Number(1, 7))),
            new(Row + @"{a}\s0x{x}\s\*?{n}\s{n}\s0x([0-9a-f]{1,4})\s{n}", (lsa, p) =>
            {
                lsa.Type =
                    p.Says("OpaqArea") ? 10u
                    : p.Says("OpaqLoc") ? 9u
                    : p.Says("OpaqAS") ? 11u
                    : 0u;
                (lsa.LinkStateId, lsa.Router, lsa.Sequence, lsa.Options) = (
                    p.Address(2),
                    p.Address(3),
                    p.Hex(4),
                    p.Number(6, 255)
                );
                (lsa.Age, lsa.Checksum, lsa.Length) = (
                    p.Number(5, ushort.MaxValue),
                    p.Hex(7),
                    p.Number(8, ushort.MaxValue)
                );
            }),
            new(Tlv("RtrAddr", "1") + "{a}", (lsa, p) => lsa.RouterAddress(p.Address(3))),
            new(Tlv("Link", "2"), (lsa, _) => lsa.BeginLink()),
            new(Tlv("Linktype", "1") + "{n}", (lsa, p) => lsa.LinkType(p.Number(3, 255))),
            new(Tlv(@"[\w/-]+", "2|3|4|22") + "{a}", (lsa, p) => lsa.Word((int)p.Number(1), p.Address(3))),
            new("{a}", (lsa, p) =>
                (
                    lsa.LastSubTlv is LocalAddress or RemoteAddress
                        ? lsa.Continue(lsa.LastSubTlv.Value)
                        : throw new Wire.TeValueException("stray")
                ).UInt32(p.Address(1))
            ),
            new(Tlv(@"[\w/-]+", "5|9|16|21|26") + "{n}", (lsa, p) => lsa.Word((int)p.Number(1), p.Number(3))),
            new("{n}", (lsa, p) =>
                (
                    lsa.LastSubTlv is Srlg or ExtendedGroup
                        ? lsa.Continue(lsa.LastSubTlv.Value)
                        : throw new Wire.TeValueException("stray")
                ).UInt32(p.Number(1))
            ),
            new(Tlv(@"[\w/-]+", "6|7|31|32|33") + Rate, (lsa, p) => Bandwidth(lsa, (int)p.Number(1), p, 3)),
            new(Tlv(@"[\w/-]+", "8"), (lsa, _) => lsa.Begin(Unreserved)),
            new(Tlv(@"[\w/-]+", "11") + "Local {n} , Remote {n}", (lsa, p) =>
                lsa.Begin(Identifiers).UInt32(p.Number(3)).UInt32(p.Number(4))
            ),
            new(Tlv(@"[\w/-]+", "[0-9]{1,5}"), (lsa, p) =>
                lsa.Raw(p.Number(1, ushort.MaxValue), p.Number(2, ushort.MaxValue), [])
            ),
            new(
                @"(?:Area-opaque|AS-opaque|Link-opaque|Opaque)(?: TE)? LSA|(?:Aging timer|Gen timer|Installed|Last changed)\s.*|(?:expires in|sent|Change count|Ours|TE Link ID)\b.*"
            ),
        ],
    };

    private static string Tlv(string name, string types) => $@"{name} \(({types})\) , length ([0-9]{{1,5}}) : ";

    private static void Bandwidth(PrintedLsa lsa, int type, Printed p, int group, uint priority = 0)
    {
        var bits =
            p.Decimal(group)
            * Math.Pow(1000, p.Has(group + 1) ? "KMGT".IndexOf(char.ToUpperInvariant(p[group + 1][0])) + 1 : 0);
        lsa.Bandwidth(type, bits, Printed.SixDigits(bits), priority);
    }
}
