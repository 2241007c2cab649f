using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Ways of sending a TLV that its printed values do not show. Only the checksum can tell.</summary>
[Flags]
internal enum WireHabits
{
    None = 0,

    /// <summary>FRR pads its algorithms with ones.</summary>
    PadsWithOnes = 1,

    /// <summary>FRR sends its MSD with the type 0, and counts the padding in the length.</summary>
    UntypedMsd = 2,

    /// <summary>The code from before RFC 8379, which FRR sends.</summary>
    EarlyRemoteAddress = 4,
}

/// <summary>A TLV of segment routing that is being put together from the values that a router printed.</summary>
internal sealed class SegmentTlv(TlvShape shape)
{
    private const int HeaderSize = 4;
    private const int EarlyRemoteAddress = 32768;

    private readonly Dictionary<TlvPart, uint> _values = [];
    private readonly List<uint> _items = [];

    public TlvShape Shape { get; private set; } = shape;
    public List<SegmentTlv> SubTlvs { get; } = [];
    public bool HasLabel { get; set; }

    /// <summary>The length that the router printed, for a TLV that has no sub-TLVs.</summary>
    public uint? PrintedLength { get; set; }

    /// <summary>Whether each of its own values was printed.</summary>
    public bool IsWhole =>
        Array.TrueForAll(Shape.Fields, each => each.Part == TlvPart.Reserved || _values.ContainsKey(each.Part))
        && OwnLength > 0
        && (DueLength ?? (uint)OwnLength) == OwnLength;

    /// <summary>The octets that it takes with its whole sub-TLVs.</summary>
    public int Size =>
        HeaderSize + WireWriter.Aligned(OwnLength) + SubTlvs.Where(each => each.IsWhole).Sum(each => each.Size);

    private int OwnLength => Shape.Fields.Sum(each => SizeOf(each.Part, each.Size)) + (_items.Count * Shape.ItemSize);

    private uint? DueLength =>
        Shape == TlvShape.Attributes ? sizeof(uint) + _values[TlvPart.First] + _values[TlvPart.Second] : PrintedLength;

    /// <summary>False if it has no room for the value, which then is of a TLV that lost its first line.</summary>
    public bool TrySet(TlvPart part, uint value)
    {
        if (Shape.SizeOf(part) == 0 && Shape.Variant?.SizeOf(part) > 0)
        {
            Shape = Shape.Variant;
        }

        if (_values.ContainsKey(part) || !Fits(value, Shape.SizeOf(part)))
        {
            return false;
        }

        _values[part] = value;
        return true;
    }

    /// <summary>For flags that are printed one to a line.</summary>
    public bool TryAddCapability(uint bits)
    {
        if (Shape != TlvShape.Capabilities)
        {
            return false;
        }

        _values.TryGetValue(TlvPart.Flags, out var before);
        _values[TlvPart.Flags] = before | bits;
        return true;
    }

    public bool TryAddItem(uint item)
    {
        if (!Fits(item, Shape.ItemSize))
        {
            return false;
        }

        _items.Add(item);
        return true;
    }

    /// <summary>Writes a TLV that is whole, and whose size an LSA can hold.</summary>
    public void WriteTo(WireWriter writer, WireHabits habits)
    {
        var value = ValueWith(habits);
        var padding = Shape == TlvShape.Algorithms && habits.HasFlag(WireHabits.PadsWithOnes) ? byte.MaxValue : 0;
        writer.UInt16(TypeWith(habits)).UInt16(value.Length).Bytes(value.Written);
        while (writer.Length != WireWriter.Aligned(writer.Length))
        {
            writer.Byte(padding);
        }
    }

    private static bool Fits(uint value, int size) => size > 0 && (ulong)value >> (8 * size) == 0;

    private static void Write(WireWriter writer, uint value, int size)
    {
        for (var octet = size - 1; octet >= 0; octet--)
        {
            writer.Byte((int)((value >> (8 * octet)) & byte.MaxValue));
        }
    }

    private int SizeOf(TlvPart part, int size) => part == TlvPart.Sid && HasLabel ? size - 1 : size;

    private int TypeWith(WireHabits habits) =>
        Shape == TlvShape.RemoteAddress && habits.HasFlag(WireHabits.EarlyRemoteAddress)
            ? EarlyRemoteAddress
            : Shape.Type;

    private WireWriter ValueWith(WireHabits habits)
    {
        var value = new WireWriter();
        if (Shape == TlvShape.NodeMsd && habits.HasFlag(WireHabits.UntypedMsd) && _items is [_, var depth])
        {
            return value.UInt16((int)depth).Zeros(2);
        }

        foreach (var (part, size) in Shape.Fields)
        {
            Write(value, part == TlvPart.Reserved ? 0 : _values[part], SizeOf(part, size));
        }

        _items.ForEach(item => Write(value, item, Shape.ItemSize));
        foreach (var subTlv in SubTlvs.Where(each => each.IsWhole))
        {
            subTlv.WriteTo(value, habits);
        }

        return value;
    }
}
