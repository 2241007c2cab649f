using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>Huawei VRP: a header in words, then the body in hex.</summary>
internal static class HuaweiText
{
    private static readonly (string Name, uint Bit)[] OptionBits =
    [
        ("DN", 0x80),
        ("O", 0x40),
        ("DC", 0x20),
        ("EA", 0x10),
        ("NP", 0x08),
        ("N", 0x08),
        ("P", 0x08),
        ("MC", 0x04),
        ("E", 0x02),
    ];

    public static readonly RegexDialect Dialect = new()
    {
        Command = "'display ospf lsdb opaque-area' on Huawei",
        Start = RegexPhrase.Pattern(@"^Type : (?:Opq-\w+|Router|Network|Sum-\w+|External|NSSA)$"),
        Inside = RegexPhrase.Pattern(@"^(?<once>Ls id|Adv rtr|chksum) :"),
        Heading = RegexPhrase.Pattern(
            @"^(?<noarea>OSPF Process [0-9]+ with Router ID)|^Area : (?<area>[0-9.]+)$|^Link State Database$"
        ),
        OtherOutput = RegexPhrase.Pattern(@"^Type LinkState ID AdvRouter"),
        Phrases = [new(@"Type : \S+", (lsa, p) => lsa.Type =
                    p.Says("Opq-Area") ? 10u
                    : p.Says("Opq-Link") ? 9u
                    : p.Says("Opq-As") ? 11u
                    : 0u), new(@"Ls id : {a}", (lsa, p) => lsa.LinkStateId = p.Address(1)), new(@"Adv rtr : {a}", (lsa, p) => lsa.Router = p.Address(1)), new(@"Ls age : {n}( \(DoNotAge\))?", (lsa, p) => lsa.Age = p.Number(1, ushort.MaxValue) | (p.Has(2) ? LsaHeader.DoNotAgeBit : 0u)), new(@"Len : {n}", (lsa, p) => lsa.Length = p.Number(1, ushort.MaxValue)), new(@"Options :(.*)", (lsa, p) => lsa.Options = OptionBits.Where(option => p[1].Split(' ').Contains(option.Name)).Aggregate(0u, (all, option) => all | option.Bit)), new(@"seq\# : {x}", (lsa, p) => lsa.Sequence = p.Hex(1)), new(@"chksum : (?:0x)?([0-9a-f]{1,4})", (lsa, p) => lsa.Checksum = p.Hex(1)), new(@"Opaque Type : {n}", (lsa, p) => lsa.OpaqueType = p.Number(1, 255)), new(@"Opaque Id : {n}", (lsa, p) => lsa.OpaqueId = p.Number(1, 0xFF_FFFF)), new(@"Opaque lsa information :{bytes}", (lsa, p) => lsa.Body = p.Bytes(1))],
    };
}
