using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>What has been read of one LSA from router text, and the bytes that follow from it. TLVs keep their printed order.</summary>
internal sealed class PrintedLsa
{
    private readonly List<Part> _top = [];
    private readonly Dictionary<(TeField Field, int Index), double> _rounding = [];

    public uint? Age { get; set; }

    /// <summary>The first stands: a second is the next LSA's, whose first line was lost.</summary>
    public uint? Options
    {
        get;
        set => field ??= value;
    }
    public uint? Type { get; set; }
    public uint? LinkStateId { get; set; }
    public uint? OpaqueType { get; set; }
    public uint? OpaqueId { get; set; }
    public uint? Router { get; set; }
    public uint? Sequence { get; set; }
    public uint? Checksum { get; set; }
    public uint? Length { get; set; }

    /// <summary>The body, from a router that prints it as hex.</summary>
    public byte[]? Body { get; set; }

    /// <summary>The octets of the sub-TLVs that were named without their value.</summary>
    public int Unprinted { get; private set; }

    /// <summary>The line being read.</summary>
    public int Line { get; set; }
    public List<TextOmission> Omissions { get; } = [];

    public bool HasBody => _top.Count > 0 || Body is { Length: > 0 } || Unprinted > 0 || Length == LsaHeader.Size;
    public bool IsOtherType =>
        Type is < 9 or > 11
        || OpaqueType is not (null or LsaHeader.OpaqueTe or LsaHeader.OpaqueInterAs or LsaHeader.OpaqueDraft);

    /// <summary>The type of the sub-TLV read last.</summary>
    public int? LastSubTlv => Link?.LastOrDefault()?.Type;

    public string? MissingHeaderField =>
        Age is null ? "age"
        : Type is null ? "LS type"
        : (LinkStateId ?? (OpaqueType + OpaqueId)) is null ? "Link State ID"
        : Router is null ? "advertising router"
        : Sequence is null ? "sequence number"
        : Checksum is null ? "checksum"
        : Length is null ? "length"
        : null;

    private List<Part>? Link => _top.LastOrDefault()?.Children;

    public void RouterAddress(uint address) =>
        _top.Add(new Part(TopLevelTlvs.RouterAddress, Line) { Value = new WireWriter().UInt32(address) });

    public void BeginLink() => _top.Add(new Part(TopLevelTlvs.Link, Line) { Children = [] });

    public void LinkType(uint type) => Begin(LinkSubTlvs.LinkType).Byte((int)type);

    /// <summary>Starts a sub-TLV, and a link for it if need be.</summary>
    public WireWriter Begin(int type)
    {
        if (Link is null)
        {
            BeginLink();
        }

        Link!.Add(new Part(type, Line));
        return Link[Link.Count - 1].Value;
    }

    /// <summary>Goes on with the last sub-TLV if it has this type.</summary>
    public WireWriter Continue(int type) => LastSubTlv == type ? Link![Link.Count - 1].Value : Begin(type);

    public void Word(int type, uint value) => Begin(type).UInt32(value);

    /// <summary>One word of a sub-TLV that is printed in parts. A part out of turn is refused, lest it take another's place.</summary>
    public void Item(int type, uint index, uint value) =>
        _ =
            Continue(type) is var writer && writer.Length == 4 * index
                ? writer.UInt32(value)
                : throw new TeValueException("out of turn");

    public void Measure(int type, bool isAnomalous, params uint[] values) =>
        _ = values.Aggregate(Begin(type), (writer, value) =>
            writer.UInt32(value | (isAnomalous && writer.Length == 0 ? 0x8000_0000 : 0))
        );

    public void Bandwidth(int type, double bitsPerSecond, double rounding, uint index = 0)
    {
        var bits = Float32.ToBits(Float32.FromBandwidth(bitsPerSecond));
        if (type == LinkSubTlvs.Unreserved)
        {
            Item(type, index, bits);
        }
        else
        {
            Word(type, bits);
        }

        Rounded(LinkSubTlvs.Table.Find(type)!.Fields[0], rounding, (int)index);
    }

    public void Rounded(TeField field, double rounding, int index = 0) => _rounding[(field, index)] = rounding;

    /// <summary>A sub-TLV that the router names, with its value if it printed all of it.</summary>
    public void Raw(uint type, uint length, byte[] value)
    {
        if (value.Length == length || (value.Length == WireWriter.Aligned((int)length) && length > 0))
        {
            Begin((int)type).Bytes(value.AsSpan(0, (int)length));
            Link![Link.Count - 1].IsRaw = true;
        }
        else
        {
            Omit((int)type, (int)length, Line, "names");
        }
    }

    public TeLsa Build(in LsaOrigin origin)
    {
        var body = Body ?? WriteBody();
        if (
            Omissions.TrueForAll(omission => omission.SubTlvType is not null)
            && LsaHeader.Size + body.Length + Unprinted is var size
            && size < Length
        )
        {
            Omissions.Add(
                new TextOmission(origin.Line, $"starts an LSA of {Length} octets, of which the text shows {size}")
            );
        }

        // Where the two disagree, the opaque type and ID are the ones that a scrubber of addresses leaves alone.
        var id = (OpaqueType, OpaqueId) is ({ } type, { } instance) ? (type << 24) | instance : LinkStateId!.Value;
        var header = new LsaHeader(
            (ushort)Age!.Value,
            (ushort)(((Options ?? 0) << 8) | Type!.Value),
            id,
            Router!.Value,
            (int)Sequence!.Value
        );
        return new TeLsa(
            header.Write(body),
            id >> 24 == LsaHeader.OpaqueDraft ? TeFormat.Draft : TeFormat.OspfV2,
            origin
        )
        {
            Printed = new PrintedFacts((ushort)Checksum!.Value, (int)Length!.Value, Omissions, _rounding),
        };
    }

    // A repeat, or a further TLV, that the length has no room for is another LSA's, whose header was lost from the log.
    private byte[] WriteBody()
    {
        var tlvs = _top.ConvertAll(Finish);
        if (LsaHeader.Size + tlvs.Sum(tlv => tlv.Size) > Length)
        {
            var own = tlvs.TakeWhile(
                    (tlv, i) =>
                        i == 0
                        || (
                            tlv.Type != tlvs[i - 1].Type
                            && LsaHeader.Size + tlvs.Take(i).Sum(each => each.Size) < Length
                        )
                )
                .Count();
            var repeat = _top.Take(own)
                .SelectMany(part => part.Children ?? [])
                .Where(sub => !sub.IsRaw)
                .GroupBy(sub => sub.Type)
                .SelectMany(same => same.Skip(1))
                .FirstOrDefault();
            Omissions.AddRange(
                (repeat ?? _top.ElementAtOrDefault(own)) is { } stray
                    ? [new TextOmission(stray.Line, "is part of another LSA, whose header is missing")]
                    : []
            );
            tlvs.RemoveRange(own, tlvs.Count - own);
        }

        return RawTlv.Write(tlvs);
    }

    private RawTlv Finish(Part part) =>
        new(
            part.Type,
            part.Children is null ? part.Value.ToArray() : RawTlv.Write(part.Children.Where(IsWhole).Select(Finish))
        );

    private bool IsWhole(Part sub)
    {
        var isWhole =
            sub.IsRaw
            || (sub.Value.Length > 0 && LinkSubTlvs.Table.Find(sub.Type)?.Length.Allows(sub.Value.Length) != false);
        if (!isWhole)
        {
            Omit(
                sub.Type,
                Math.Max(sub.Value.Length, LinkSubTlvs.Table.Find(sub.Type)?.Length.Min ?? 0),
                sub.Line,
                "starts"
            );
        }

        return isWhole;
    }

    private void Omit(int type, int length, int line, string verb)
    {
        Unprinted += 4 + WireWriter.Aligned(length);
        Omissions.Add(new TextOmission(line, $"{verb} sub-TLV {type} without all of its value", type));
    }

    private sealed class Part(int type, int line)
    {
        public int Type => type;
        public int Line => line;
        public WireWriter Value { get; init; } = new();
        public List<Part>? Children { get; init; }
        public bool IsRaw { get; set; }
    }
}
