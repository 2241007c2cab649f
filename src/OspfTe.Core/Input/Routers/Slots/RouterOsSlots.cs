using System.Globalization;
using OspfTe.Lsa;
using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.Notations;

namespace OspfTe.Input;

/// <summary>The values of RouterOS, which prints pairs such as <c>area=backbone</c>, some of them in quotes.</summary>
internal static class RouterOsSlots
{
    private const uint MaxAge = 3600;

    private static readonly Slot BareTypeName = LsTypes(
        ("router", IgpLsa.V2Router),
        ("network", IgpLsa.V2Network),
        ("inter-area-prefix", Summary),
        ("summary-network", Summary),
        ("inter-area-router", AsbrSummary),
        ("summary-asbr", AsbrSummary),
        ("external", External),
        ("as-external", External),
        ("nssa-external", Nssa),
        ("nssa", Nssa),
        ("type-7", Nssa),
        ("opaque-link", PrintedHeader.V2LinkOpaque),
        ("opaque-area", PrintedHeader.V2AreaOpaque),
        ("opaque-as", PrintedHeader.V2AsOpaque)
    );

    /// <summary>
    /// The number of a row and its flags, as in <c>0 SD</c>, perhaps neither. F is an LSA being flushed.
    /// </summary>
    public static readonly Slot RowStart = new(NumberAndFlags, StoreRowFlags);

    public static readonly Slot Instance = new(Name, (record, value) => record.Place.Process ??= value.Text);
    public static readonly Slot AreaName = new(Name, (record, value) => record.Place.AreaName ??= value.Text);
    public static readonly Slot TypeName = BareTypeName with { Notation = TypeInQuotes };

    /// <summary>As in <c>E|DC</c>, perhaps none. Options for which the router has no name are in hex.</summary>
    public static readonly Slot OptionWords = new(Value, StoreOptions);

    /// <summary>The flags of a Router-LSA, as in <c>B|E</c> or <c>BORDER|EXTERNAL</c>, perhaps none.</summary>
    public static readonly Slot FlagWords = new(Value, StoreFlags);

    public static readonly Slot OwnInterface = IgpSlots.LinkData with { Notation = DottedOrNumber };
    public static readonly Slot FarInterface = IgpSlots.NeighborInterface with { Notation = DottedOrNumber };
    public static readonly Slot LinkName = IgpSlots.LinkKind with
    {
        Notation = OneOf(
            ("p2p", (uint)RouterLinkType.PointToPoint),
            ("Point-To-Point", (uint)RouterLinkType.PointToPoint),
            ("network", (uint)RouterLinkType.Transit),
            ("Transit", (uint)RouterLinkType.Transit),
            ("stub", (uint)RouterLinkType.Stub),
            ("virtual-link", (uint)RouterLinkType.Virtual),
            ("virtual", (uint)RouterLinkType.Virtual)
        ),
    };

    /// <summary>A setting of an area that we have no use for.</summary>
    public static readonly Slot OtherSetting = new(Setting);

    private static readonly Notation SettingName = OneOf(
        ("type=default", 0),
        ("type=stub", 0),
        ("type=nssa", 0),
        ("disabled=no", 0),
        ("no-summaries", 0)
    );

    private static readonly Notation SettingWithValue = OneOf(
        ("default-cost", 0),
        ("nssa-translator", 0),
        ("translator-role", 0),
        ("inject-summary-lsas", 0),
        ("comment", 0)
    );

    private static bool Setting(Scanner text, PrintedValue value) =>
        SettingName(text, value) || (SettingWithValue(text, value) && text.TryTake("=") && Value(text, value));

    private static bool NumberAndFlags(Scanner text, PrintedValue value)
    {
        var start = text.At;
        while (IsDigit(text.Current) || text.Current is ' ' or '*' or (>= 'A' and <= 'Z'))
        {
            text.At++;
        }

        value.Characters = text.From(start);
        return true;
    }

    private static bool TypeInQuotes(Scanner text, PrintedValue value)
    {
        var isQuoted = text.TryTake("\"");
        return BareTypeName.Notation(text, value) && (!isQuoted || text.TryTake("\""));
    }

    private static bool Name(Scanner text, PrintedValue value) => Value(text, value) && !value.Span.IsEmpty;

    /// <summary>What stands right after an equals sign, without its quotes.</summary>
    private static bool Value(Scanner text, PrintedValue value)
    {
        var isQuoted = text.Current == '"';
        if (isQuoted)
        {
            text.At++;
        }

        var start = text.At;
        while (text.Current is not ('"' or '\n') && (isQuoted || !Scanner.IsSpace(text.Current)))
        {
            text.At++;
        }

        value.Characters = text.From(start);
        return !isQuoted || (text.Current == '"' && text.TryTake("\""));
    }

    private static void StoreRowFlags(PrintedRecord lsa, PrintedValue value)
    {
        if (value.Span.IndexOf('F') >= 0)
        {
            lsa.Header.Age ??= MaxAge;
        }
    }

    // The types of the two versions have the same names. Only OSPFv3 has the options V6 and R.
    private static void StoreOptions(PrintedRecord lsa, PrintedValue value)
    {
        var header = lsa.Header;
        var names = value.Text.Split('|', ',');
        if (names.Contains("V6") || names.Contains("R"))
        {
            header.Type = V3TypeOf(header.Type);
            lsa.Place.IsV3 = true;
            IgpSlots.V3OptionNames.Store!(lsa, value);
            return;
        }

        uint options = 0;
        foreach (var name in names)
        {
            options |= OptionBit(name.AsSpan()) is > 0 and var bit ? bit : HexOctet(name);
        }

        header.Options ??= options;
    }

    private static uint? V3TypeOf(uint? v2Type) =>
        v2Type switch
        {
            IgpLsa.V2Router => IgpLsa.V3Router,
            IgpLsa.V2Network => IgpLsa.V3Network,
            _ => null,
        };

    private static uint HexOctet(string text) =>
        byte.TryParse(text, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var octet) ? octet : 0u;

    // RFC 2328 A.4.2 and RFC 3101 appendix B.
    private static void StoreFlags(PrintedRecord lsa, PrintedValue value)
    {
        foreach (var name in value.Text.ToUpperInvariant().Split('|', ','))
        {
            lsa.Igp.Flags |= name switch
            {
                "B" or "BORDER" => 0x01u,
                "E" or "EXTERNAL" => 0x02u,
                "V" or "VIRTUAL" => 0x04u,
                "NT" => 0x10u,
                _ => 0u,
            };
        }
    }
}
