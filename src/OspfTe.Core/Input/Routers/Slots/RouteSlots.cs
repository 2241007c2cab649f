using System.Globalization;
using OspfTe.Lsa;
using OspfTe.Wire;
using static OspfTe.Input.Notations;

namespace OspfTe.Input;

/// <summary>The fields of the LSAs that carry prefixes.</summary>
internal static class RouteSlots
{
    /// <summary>The number of a topology or type of service. The values of any but 0 are passed over.</summary>
    public static readonly Slot TopologyId = new(UpTo(255), (lsa, value) =>
        lsa.Routes.IsInOtherTopology = value.Number != 0
    );

    public static readonly Slot RouteMetric = new(UpTo(AdvertisedPrefix.LsInfinity), StoreMetric);

    public static readonly Slot MetricType = new(OneOf(("1", 1), ("2", 2), ("E1", 1), ("E2", 2)), (lsa, value) =>
        lsa.Routes.IsType2 ??= value.Number == 2
    );

    /// <summary>
    /// The flags E, F and T of an OSPFv3 external route. Only E says more than the lines that follow.
    /// </summary>
    public static readonly Slot ExternalFlagLetters = new(
        (text, value) => Word(text, value) && value.Span is ['E' or '-', 'F' or '-', 'T' or '-'],
        (lsa, value) => lsa.Routes.IsType2 ??= value.Span[0] == 'E'
    );

    public static readonly Slot ForwardingAddress = new(Address, (lsa, value) =>
        lsa.Routes.ForwardingAddress = lsa.Routes.Once(lsa.Routes.ForwardingAddress, value.Octets)
    );

    public static readonly Slot Tag = new(DottedOrNumber, (lsa, value) =>
        lsa.Routes.Tag = lsa.Routes.Once(lsa.Routes.Tag, value.Number)
    );

    public static readonly Slot Asbr = new(Dotted, (lsa, value) =>
        lsa.Routes.Asbr = lsa.Routes.Once(lsa.Routes.Asbr, value.Number)
    );

    public static readonly Slot ReferencedType = new(
        OneOf(
            ("Router", IgpLsa.V3Router),
            ("2001", IgpLsa.V3Router),
            ("Network", IgpLsa.V3Network),
            ("2002", IgpLsa.V3Network)
        ),
        (lsa, value) => lsa.Routes.ReferencedType = lsa.Routes.Once(lsa.Routes.ReferencedType, value.Number)
    );

    public static readonly Slot ReferencedId = new(DottedOrNumber, (lsa, value) =>
        lsa.Routes.ReferencedId ??= value.Number
    );

    public static readonly Slot ReferencedRouter = new(Dotted, (lsa, value) =>
        lsa.Routes.ReferencedRouter ??= value.Number
    );

    public static readonly Slot RouterPriority = new(UpTo(255), (lsa, value) =>
        lsa.Routes.RouterPriority ??= value.Number
    );

    public static readonly Slot LinkLocalAddress = new(IPv6, (lsa, value) =>
        lsa.Routes.LinkLocalAddress = lsa.Routes.Once(lsa.Routes.LinkLocalAddress, value.Octets)
    );

    public static readonly Slot NextPrefix = Slot.Mark((lsa, _) => lsa.Routes.Prefixes.Add(new PrintedPrefix()));

    public static readonly Slot PrefixAddress = new(IPv6, StoreAddress);

    public static readonly Slot PrefixLength = new(UpTo(IpPrefix.V6Bits), StoreLength);

    /// <summary>An address and its length, as in <c>2001:db8::/32</c>.</summary>
    public static readonly Slot Prefix = new(AddressAndLength, StorePrefix);

    /// <summary>Names such as <c>LA</c> or <c>--|P|--|--|--</c>, up to a comma or the end of the line.</summary>
    public static readonly Slot PrefixOptions = new(UpToComma, StoreOptions);

    private static bool Address(Scanner text, PrintedValue value) =>
        Word(text, value) && TryParseAddress(value.Text, value);

    // FRR prints the default route of an AS-external-LSA without its length.
    private static bool AddressAndLength(Scanner text, PrintedValue value)
    {
        if (
            !Word(text, value) || (value.Span is "::" ? "::/0" : value.Text).Split('/') is not [var address, var digits]
        )
        {
            return false;
        }

        var hasLength = byte.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var length);
        value.Number = length;
        return hasLength && length <= IpPrefix.V6Bits && IpText.IsV6(address) && TryParseAddress(address, value);
    }

    private static bool UpToComma(Scanner text, PrintedValue value)
    {
        text.SkipBlanks();
        var start = text.At;
        while (text.Current is not (',' or '\n'))
        {
            text.At++;
        }

        value.Characters = text.From(start);
        return text.At > start;
    }

    private static void StoreMetric(PrintedRecord lsa, PrintedValue value)
    {
        var routes = lsa.Routes;
        if (lsa.Header.Type != IgpLsa.V3IntraAreaPrefix)
        {
            routes.Metric = routes.Once(routes.Metric, value.Number);
        }
        else if (value.Number <= ushort.MaxValue)
        {
            routes.LastPrefix.Metric = routes.Once(routes.LastPrefix.Metric, value.Number);
        }
    }

    private static void StorePrefix(PrintedRecord lsa, PrintedValue value)
    {
        StoreAddress(lsa, value);
        StoreLength(lsa, value);
    }

    private static void StoreAddress(PrintedRecord lsa, PrintedValue value) =>
        lsa.Routes.LastPrefix.Address = lsa.Routes.Once(lsa.Routes.LastPrefix.Address, value.Octets);

    private static void StoreLength(PrintedRecord lsa, PrintedValue value) =>
        lsa.Routes.LastPrefix.Length = lsa.Routes.Once(lsa.Routes.LastPrefix.Length, value.Number);

    private static void StoreOptions(PrintedRecord lsa, PrintedValue value)
    {
        uint options = 0;
        var rest = value.Span;
        while (PrintedValue.NextWord(ref rest) is { IsEmpty: false } name)
        {
            options |= OptionBit(name);
        }

        lsa.Routes.LastPrefix.Options ??= options;
    }

    // RFC 5340 A.4.1.1 and RFC 8362 section 3.1.
    private static uint OptionBit(ReadOnlySpan<char> name) =>
        name switch
        {
            "NU" => 0x01,
            "LA" => 0x02,
            "MC" => 0x04,
            "P" => 0x08,
            "DN" => 0x10,
            "N" => 0x20,
            _ => 0,
        };
}
