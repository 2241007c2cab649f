using OspfTe.Lsa;
using static OspfTe.Input.Notations;
using static OspfTe.Input.PrintedHeader;

namespace OspfTe.Input;

/// <summary>
/// The fields of the LSA header. The first value stands: a second belongs to a TLV or to the next LSA.
/// </summary>
internal static class HeaderSlots
{
    public const uint Summary = IgpLsa.V2Summary,
        AsbrSummary = IgpLsa.V2AsbrSummary,
        External = IgpLsa.V2External,
        Nssa = IgpLsa.V2Nssa;

    public static readonly Slot Age = new(UpTo(ushort.MaxValue), (lsa, value) => lsa.Header.Age ??= value.Number);
    public static readonly Slot DoNotAge = Slot.Mark((lsa, _) => lsa.Header.DoNotAge = true);
    public static readonly Slot LinkStateId = new(Dotted, (lsa, value) => lsa.Header.LinkStateId ??= value.Number);
    public static readonly Slot AdvertisingRouter = new(Dotted, (lsa, value) => lsa.Header.Router ??= value.Number);
    public static readonly Slot Sequence = new(Hex, (lsa, value) => lsa.Header.Sequence ??= value.Number);
    public static readonly Slot Checksum = new(Hex16, (lsa, value) => lsa.Header.Checksum ??= value.Number);
    public static readonly Slot Length = new(UpTo(ushort.MaxValue), (lsa, value) => lsa.Header.Length ??= value.Number);
    public static readonly Slot OpaqueType = new(UpTo(255), (lsa, value) => lsa.Header.OpaqueType ??= value.Number);
    public static readonly Slot OpaqueId = new(UpTo(0xFF_FFFF), (lsa, value) => lsa.Header.OpaqueId ??= value.Number);

    public static readonly Slot Options = new(UpTo(255), (lsa, value) => lsa.Header.Options ??= value.Number);

    /// <summary>The names of the options that are set, to the end of the line.</summary>
    public static readonly Slot OptionNames = new(RestOfLine, StoreOptionNames);

    /// <summary>The same, up to a closing bracket.</summary>
    public static readonly Slot OptionList = new(UpToBracket, StoreOptionNames);

    /// <inheritdoc cref="PrintedHeader.HidesOptions"/>
    public static readonly Slot SomeOptions = Slot.Mark((lsa, _) => lsa.Header.HidesOptions = true);

    /// <inheritdoc cref="PrintedHeader.HasNameForRouter"/>
    public static readonly Slot LookedUpName = new(
        (text, value) => Word(text, value) && char.IsLetter(value.Span[0]),
        (lsa, _) => lsa.Header.HasNameForRouter = true
    );

    public static readonly Slot OfAsbr = Slot.Mark((lsa, _) => lsa.Header.NarrowerType = AsbrSummary);

    /// <summary>The whole body, from a router that prints it as hex.</summary>
    public static readonly Slot BodyInHex = new(Octets, (lsa, value) => lsa.Body ??= value.Octets);

    /// <summary>The LS type, in the words of the routers that begin an LSA with "LS age".</summary>
    public static readonly Slot LsType = LsTypes(
        ("Opaque Area Link", V2AreaOpaque),
        ("Area-Local Opaque-LSA", V2AreaOpaque),
        ("Opaque Area Router", V2AreaOpaque),
        ("Opaque Type 10 Links", V2AreaOpaque),
        ("Router Links", IgpLsa.V2Router),
        ("router-LSA", IgpLsa.V2Router),
        ("Network Links", IgpLsa.V2Network),
        ("network-LSA", IgpLsa.V2Network),
        ("Link-Local Opaque-LSA", V2LinkOpaque),
        ("Opaque Link-Local Link", V2LinkOpaque),
        ("Opaque Local Link", V2LinkOpaque),
        ("Opaque Link Local", V2LinkOpaque),
        ("Opaque Type 9 Links", V2LinkOpaque),
        ("AS-external Opaque-LSA", V2AsOpaque),
        ("Opaque AS Link", V2AsOpaque),
        ("Opaque Type 11 Links", V2AsOpaque),
        ("Summary Links (Network)", Summary),
        ("Summary Links (AS Boundary Router)", AsbrSummary),
        ("Summary Links", Summary),
        ("summary-LSA", Summary),
        ("Network Summary", Summary),
        ("ASBR Summary", AsbrSummary),
        ("ASBR-summary-LSA", AsbrSummary),
        ("AS External Links", External),
        ("AS External Link", External),
        ("AS-external-LSA", External),
        ("Type-5 AS-External", External),
        ("Type-7 AS-External", Nssa),
        ("NSSA-LSA", Nssa)
    );

    /// <summary>The LS type, in a dialect's own words.</summary>
    public static Slot LsTypes(params (string Name, uint Type)[] names) =>
        new(OneOf(names), (lsa, value) => lsa.Header.Type ??= value.Number);

    // Huawei lists the flags of a Router-LSA among the options. Cisco lists a clear option too, as in "No DC".
    private static void StoreOptionNames(PrintedRecord lsa, PrintedValue value)
    {
        uint options = 0;
        var isNegated = false;
        var rest = value.Span;
        while (PrintedValue.NextWord(ref rest) is { IsEmpty: false } name)
        {
            if (!isNegated)
            {
                options |= OptionBit(name);
            }

            var flag = IgpSlots.FlagNamed(name);
            if (flag != 0)
            {
                lsa.Igp.Flags |= flag;
            }

            // Cisco prints the P option of an NSSA-LSA as "Type 7/5 translation", and of no other LSA.
            if (name is "7/5")
            {
                lsa.Header.NarrowerType = Nssa;
            }

            isNegated = name is "No" || (isNegated && name is "Type");
        }

        lsa.Header.Options ??= options;
    }

    // RFC 2328 A.2, RFC 4576, RFC 4915, RFC 5250 and RFC 5613.
    public static uint OptionBit(ReadOnlySpan<char> name) =>
        name switch
        {
            "DN" or "Downward" => 0x80,
            "O" => 0x40,
            "DC" => 0x20,
            "EA" or "L" => 0x10,
            "NP" or "N/P" or "N" or "P" or "7/5" => 0x08,
            "MC" => 0x04,
            "E" => 0x02,
            "MT" or "M/T" => 0x01,
            _ => 0,
        };
}
