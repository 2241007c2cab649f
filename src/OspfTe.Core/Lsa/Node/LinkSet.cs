using OspfTe.Wire;

namespace OspfTe.Lsa;

internal enum LinkDirection
{
    Bidirectional,
    Input,
    Output,
}

/// <summary>
/// A Link Set field, RFC 7579 section 2.3: action (8 bits), direction (2), format (6), length with header (16), then
/// identifiers. A range has two of them.
/// </summary>
internal sealed record LinkSet(LinkDirection Direction, bool IsRange, Port[] Ports)
{
    /// <summary>The identifier that leaves one end of a range open.</summary>
    public const uint Unbounded = 0;

    private const int ListAction = 0;
    private const int RangeAction = 1;

    public int Size => 4 + (Ports.Length * PortSize);

    public int PortSize => SizeOf(Ports[0].Format);

    public Interval Range => new(Ports[0].Id, Ports[1].Id == Unbounded ? uint.MaxValue : Ports[1].Id);

    public static LinkSet Read(WireReader reader)
    {
        var start = reader.Offset;
        var header = new Header(reader.ReadUInt32());
        if (header.ProblemWith(reader.Remaining) is { } problem)
        {
            throw Malformed(reader, start, problem);
        }

        reader.Trace?.Field("Link set", $"{header.Direction} {(header.IsRange ? "range" : "list")}");
        var ports = new Port[header.BodyLength / SizeOf(header.Format)];
        for (var i = 0; i < ports.Length; i++)
        {
            ports[i] = ReadPort(reader, header.Format);
        }

        var set = new LinkSet(header.Direction, header.IsRange, ports);
        reader.Trace?.Field("Ports", set.ToString());
        if (set.IsRange && set.Range.Count <= 0)
        {
            throw Malformed(reader, start, $"a range from {ports[0]} down to {ports[1]}");
        }

        return set;
    }

    public void Write(WireWriter writer)
    {
        writer.Byte(IsRange ? RangeAction : ListAction);
        writer.Byte(((int)Direction << 6) | (int)Ports[0].Format);
        writer.Length16(Size, "A link set");
        foreach (var port in Ports)
        {
            if (port.Address is null)
            {
                writer.UInt32(port.Id);
            }
            else
            {
                writer.Bytes(IpText.Parse(port.Address));
            }
        }
    }

    public bool Contains(Port port) =>
        IsRange
            ? port.Address is null && port.Id >= Range.First && port.Id <= Range.Last
            : Array.IndexOf(Ports, port) >= 0;

    public bool ContainsAny(Port[] names) => Array.Exists(names, Contains);

    public bool Overlaps(LinkSet other)
    {
        if (IsRange && other.IsRange)
        {
            return Range.First <= other.Range.Last && other.Range.First <= Range.Last;
        }

        return other.IsRange ? other.ContainsAny(Ports) : ContainsAny(other.Ports);
    }

    public override string ToString()
    {
        if (!IsRange)
        {
            return string.Join(",", Ports);
        }

        var ends = Ports.Select(end => end.Id == Unbounded ? "*" : end.ToString());
        return Ports is [{ Id: Unbounded }, { Id: Unbounded }] ? "*" : string.Join("-", ends);
    }

    private static int SizeOf(PortFormat format) => format == PortFormat.IPv6 ? 16 : 4;

    private static Port ReadPort(WireReader reader, PortFormat format) =>
        format == PortFormat.Id
            ? new Port(reader.ReadUInt32())
            : new Port(0, IpText.Format(reader.ReadBytes(SizeOf(format))));

    private static OspfFormatException Malformed(WireReader reader, int start, string problem) =>
        reader.Malformed($"holds a link set at offset {start} with {problem}");

    private readonly struct Header(uint word)
    {
        public bool IsRange => Action == RangeAction;
        public LinkDirection Direction => (LinkDirection)((word >> 22) & 3);
        public PortFormat Format => (PortFormat)((word >> 16) & 63);
        public int BodyLength => Length - 4;

        private uint Action => word >> 24;
        private int Length => (int)(word & 0xFFFF);

        /// <param name="room">The octets that remain after the header.</param>
        public string? ProblemWith(int room)
        {
            if (Action > RangeAction)
            {
                return $"the unknown action {Action}";
            }

            if (Direction > LinkDirection.Output)
            {
                return "the undefined direction 3";
            }

            if (Format > PortFormat.IPv6)
            {
                return $"the unknown format {Format}";
            }

            if (BodyLength > room)
            {
                return $"length {Length}, where {room + 4} octets remain";
            }

            if (BodyLength <= 0 || BodyLength % SizeOf(Format) != 0)
            {
                return $"length {Length}, which is not 4 plus one or more identifiers";
            }

            var isTwoIds = Format == PortFormat.Id && BodyLength == 8;
            return IsRange && !isTwoIds ? "a range that is not two link-local identifiers" : null;
        }
    }
}
