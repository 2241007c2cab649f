using OspfTe.Wire;

namespace OspfTe.Lsa;

internal enum LinkDirection
{
    Bidirectional,
    Input,
    Output,
}

/// <summary>
/// A Link Set field, RFC 7579 section 2.3: action (8 bits), direction (2), format (6), length with header (16), identifiers.
/// A range has two, and 0 at either end means unbounded.
/// </summary>
internal sealed record LinkSet(LinkDirection Direction, bool IsRange, Port[] Ports)
{
    public int Size => 4 + (Ports.Length * PortSize);

    public int PortSize => SizeOf(Ports[0].Format);

    public Interval Range => new(Ports[0].Id, Ports[1].Id == 0 ? uint.MaxValue : Ports[1].Id);

    public static LinkSet Read(WireReader reader)
    {
        var (start, header) = (reader.Offset, reader.ReadUInt32());
        var (action, direction, format, body) = (
            header >> 24,
            (LinkDirection)((header >> 22) & 3),
            (PortFormat)((header >> 16) & 63),
            (int)(header & 0xFFFF) - 4
        );
        var problem =
            action > 1 ? $"the unknown action {action}"
            : direction > LinkDirection.Output ? "the undefined direction 3"
            : format > PortFormat.IPv6 ? $"the unknown format {format}"
            : body > reader.Remaining ? $"length {body + 4}, where {reader.Remaining + 4} octets remain"
            : body <= 0 || body % SizeOf(format) != 0
                ? $"length {body + 4}, which is not 4 plus one or more identifiers"
            : action == 1 && (format != PortFormat.Id || body != 8) ? "a range that is not two link-local identifiers"
            : null;
        if (problem is not null)
        {
            throw Malformed(problem);
        }

        reader.Trace?.Field("Link set", $"{direction} {(action == 1 ? "range" : "list")}");
        var ports = new Port[body / SizeOf(format)];
        for (var i = 0; i < ports.Length; i++)
        {
            ports[i] =
                format == PortFormat.Id
                    ? new Port(reader.ReadUInt32())
                    : new Port(0, IpText.Format(reader.ReadBytes(SizeOf(format))));
        }

        var set = new LinkSet(direction, action == 1, ports);
        reader.Trace?.Field("Ports", set.ToString());
        return set.IsRange && set.Range.Count <= 0
            ? throw Malformed($"a range from {ports[0]} down to {ports[1]}")
            : set;

        OspfFormatException Malformed(string what) =>
            reader.Malformed($"holds a link set at offset {start} with {what}");
    }

    public void Write(WireWriter writer)
    {
        writer.Byte(IsRange ? 1 : 0).Byte(((int)Direction << 6) | (int)Ports[0].Format).Length16(Size, "A link set");
        foreach (var port in Ports)
        {
            _ = port.Address is null ? writer.UInt32(port.Id) : writer.Bytes(IpText.Parse(port.Address));
        }
    }

    public bool Contains(Port port) =>
        IsRange
            ? port.Address is null && port.Id >= Range.First && port.Id <= Range.Last
            : Array.IndexOf(Ports, port) >= 0;

    public bool ContainsAny(Port[] names) => Array.Exists(names, Contains);

    public bool Overlaps(LinkSet other) =>
        !other.IsRange ? ContainsAny(other.Ports)
        : !IsRange ? other.ContainsAny(Ports)
        : Range.First <= other.Range.Last && other.Range.First <= Range.Last;

    public override string ToString() =>
        !IsRange ? string.Join(",", Ports)
        : Ports is [{ Id: 0 }, { Id: 0 }] ? "*"
        : string.Join("-", Ports.Select(end => end.Id == 0 ? "*" : end.ToString()));

    private static int SizeOf(PortFormat format) => format == PortFormat.IPv6 ? 16 : 4;
}
