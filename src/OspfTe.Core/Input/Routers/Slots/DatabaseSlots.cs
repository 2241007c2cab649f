using OspfTe.Lsa;
using static OspfTe.Input.Notations;

namespace OspfTe.Input;

/// <summary>The nodes and links of a TE database. Where an LSA would lack a value, a database often prints 0.</summary>
internal static class DatabaseSlots
{
    public static readonly Slot OpensNode = Kind(EntryKind.Node);
    public static readonly Slot OpensProtocol = Kind(EntryKind.Protocol);
    public static readonly Slot OpensEntry = Kind(EntryKind.Link);
    public static readonly Slot OfOspf = Protocol(EntryProtocol.Ospf);
    public static readonly Slot OfIsIs = Protocol(EntryProtocol.IsIs);
    public static readonly Slot OfOtherProtocol = Protocol(EntryProtocol.Other);

    public static readonly Slot NodeId = new(Dotted, (node, value) => node.Entry.NodeId ??= value.Number);
    public static readonly Slot IsLan = Slot.Mark((node, _) => node.Entry.IsLan = true);
    public static readonly Slot TeAddress = UnlessZero(Dotted, (node, value) => node.Entry.TeAddress ??= value.Number);
    public static readonly Slot NodeLinkCount = new(Bits32, (node, value) => node.Entry.LinkCount ??= value.Number);

    /// <summary>An IS-IS system ID with its pseudonode number, as in 1921.6800.0014.00.</summary>
    public static readonly Slot SystemId = new((text, value) => Word(text, value) && IsSystemId(value.Text));

    /// <summary>A node's host name, or else its router ID or system ID, which names nothing.</summary>
    public static readonly Slot NodeName = new(Word, StoreNodeName);

    public static readonly Slot LinkNumber = new(Bits32, (link, value) => link.Entry.LinkNumber ??= value.Number);
    public static readonly Slot IsOwnLink = Slot.Mark((link, _) => link.Entry.IsOwnLink = true);
    public static readonly Slot IsInactive = Slot.Mark((link, _) => link.Entry.IsInactive = true);
    public static readonly Slot ToRouter = Slot.Mark((link, _) => link.Te.SetLinkType((uint)TeLinkType.PointToPoint));
    public static readonly Slot ToLan = Slot.Mark((link, _) => link.Te.SetLinkType((uint)TeLinkType.MultiAccess));
    public static readonly Slot PeerTeAddress = new(Dotted, (link, value) => link.Entry.PeerTeAddress = value.Number);

    /// <summary>Cisco's word for the opaque ID of the LSA that carried the link.</summary>
    public static readonly Slot Fragment = UnlessZero(Bits32, (link, value) =>
        link.Header.OpaqueId ??= value.Number & 0xFF_FFFF
    );

    public static readonly Slot LocalAddressOrZero = UnlessZero(LinkSlots.LocalAddress);
    public static readonly Slot RemoteAddressOrZero = UnlessZero(LinkSlots.RemoteAddress);
    public static readonly Slot IgpMetricOrZero = UnlessZero(LinkSlots.IgpMetric);
    public static readonly Slot LocalIdOrZero = new(Bits32, (link, value) => link.Entry.LocalId = value.Number);
    public static readonly Slot RemoteIdOrZero = new(Bits32, (link, value) => link.Entry.RemoteId = value.Number);
    public static readonly Slot HasNoSrlg = Slot.Mark((link, _) => link.Entry.HasNoSrlg = true);

    /// <summary>
    /// The names of the link's administrative groups, each perhaps with its bit: <c>red(1) blue(4)</c>.
    /// </summary>
    public static readonly Slot GroupNames = new(RestOfLine, StoreGroupNames);

    /// <summary>
    /// The bandwidth of the TE-class at <see cref="PlainSlots.ItemIndex"/>. Huawei has eight more, in a sub-pool.
    /// </summary>
    public static readonly Slot ClassRate = new(RateStyle.Rate, StoreClassRate);

    private static Slot Kind(EntryKind kind) => Slot.Mark((record, _) => record.Entry.Kind = kind);

    private static Slot Protocol(EntryProtocol protocol) => Slot.Mark((record, _) => record.Entry.Protocol = protocol);

    private static Slot UnlessZero(Slot slot) => UnlessZero(slot.Notation, slot.Store!);

    private static Slot UnlessZero(Notation notation, Action<PrintedRecord, PrintedValue> store)
    {
        return new Slot(notation, Store);

        void Store(PrintedRecord record, PrintedValue value)
        {
            if (value.Number != 0)
            {
                store(record, value);
            }
        }
    }

    private static bool IsSystemId(string word) =>
        word.Split('.') is [{ Length: 4 }, { Length: 4 }, { Length: 4 }, ..]
        && word.All(c => c == '.' || Wire.HexText.Digit(c) >= 0);

    private static void StoreNodeName(PrintedRecord node, PrintedValue value)
    {
        const string IsIsRouter = ".00";
        var name = value.Text;
        if (IsSystemId(name) || Wire.IpText.TryParseV4(name, out _))
        {
            return;
        }

        var hasSuffix = name.EndsWith(IsIsRouter, StringComparison.Ordinal);
        node.HostName ??= hasSuffix ? name.Substring(0, name.Length - IsIsRouter.Length) : name;
    }

    private static void StoreGroupNames(PrintedRecord link, PrintedValue value)
    {
        foreach (var word in value.Text.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries))
        {
            // A group without a name is printed as its number.
            var parts = word.Split('(', ')');
            if (parts[0] == "<none>" || parts[0].All(IsDigit))
            {
                continue;
            }

            int? bit = parts.Length > 1 && ushort.TryParse(parts[1], out var number) ? number : null;
            link.Entry.Groups.Add(new PrintedGroup(Wire.SafeText.Escape(parts[0]), bit));
        }
    }

    private static void StoreClassRate(PrintedRecord link, PrintedValue rate)
    {
        if (link.Index < LinkSlots.PriorityCount)
        {
            LinkSlots.StoreUnreserved(link, rate);
        }
    }
}
