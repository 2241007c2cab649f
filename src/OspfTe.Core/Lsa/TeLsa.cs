using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// A Traffic Engineering LSA. It is immutable and keeps its bytes; fields are decoded when first asked for.
/// The link properties are those of its one link, and are absent if it has none or several.
/// </summary>
public sealed partial class TeLsa : LinkProperties
{
    private readonly SharedOrigin _sharedOrigin;
    private readonly long _frame;
    private readonly long _ticks;
    private readonly int _line;

    // Null for most LSAs, which have neither an interface name nor printed facts.
    private readonly Remarks? _remarks;
    private LsaContent? _content;

    internal TeLsa(byte[] bytes, TeFormat format, in LsaOrigin origin)
    {
        Bytes = bytes;
        Format = format;
        _sharedOrigin = SharedOrigin.Of(origin);
        _frame = origin.Frame;
        _ticks = origin.Ticks;
        _line = origin.Line;
    }

    public TeFormat Format { get; }

    public TeKind Kind => Sent.IsPresent ? TeKind.Link : Content.Kind;

    /// <summary>The area of the packet or listing that held it; null where the input does not say.</summary>
    public string? Area => Origin.Area is { } area ? IpText.Format(area) : null;

    /// <summary>
    /// The OSPF process that router text names, or the instance ID of the packet; null where the input does not say.
    /// </summary>
    public string? Process => Origin.Process?.Name;

    public string AdvertisingRouter => IpText.Format(Header.Router);

    public string LinkStateId => IpText.Format(Header.LinkStateId);

    /// <summary>
    /// The part of the Link State ID that the router chooses: 24 bits in OSPFv2, 32 in OSPFv3, and the 16-bit TE LSA ID
    /// in the draft format.
    /// </summary>
    public uint Instance => InstanceLayout.Of(Format).InstanceIn(Header.LinkStateId);

    /// <summary>Draft format only: the LSA number within its TE LSA ID.</summary>
    public int? Fragment => Format == TeFormat.Draft ? Bytes[7] : null;

    public int Sequence => Header.Sequence;

    /// <summary>Seconds, without the DoNotAge bit.</summary>
    public int Age => Header.Age;

    public bool DoNotAge => (Header.AgeField & LsaHeader.DoNotAgeBit) != 0;

    public bool IsWithdrawn => Header.IsWithdrawn;

    /// <summary>Null in OSPFv3, whose LSA header has no options.</summary>
    public int? Options => Format == TeFormat.OspfV3 ? null : Bytes[2];

    public TeScope Scope => (TeScope)(Format == TeFormat.OspfV3 ? (Bytes[2] >> 5) & 3 : Bytes[3] - 9);

    public bool IsInterAs =>
        Format == TeFormat.OspfV3 ? Bytes[3] == LsaHeader.FunctionInterAs : Bytes[4] == LsaHeader.OpaqueInterAs;

    /// <summary>As sent, or as the router printed it.</summary>
    public int Checksum => Printed?.Checksum ?? LsaHeader.ChecksumOf(Bytes);

    /// <summary>Null for an LSA rebuilt from text, whose original bytes are not known.</summary>
    public bool? ChecksumValid => IsRebuilt ? null : LsaChecksum.IsValid(Bytes);

    /// <summary>In octets, as sent or as the router printed it.</summary>
    public int Length => Printed?.Length ?? Bytes.Length;

    public string? Source => Origin.Source;

    public long? Frame => _frame > 0 ? _frame : null;

    public int? Line => _line > 0 ? _line : null;

    /// <summary>When it was captured, in UTC.</summary>
    public DateTime? Time => _ticks > 0 ? new DateTime(_ticks, DateTimeKind.Utc) : null;

    /// <summary>Whether it was made from router text.</summary>
    public bool IsRebuilt => Printed is not null;

    /// <summary>The row of a plan that it was made from, or null. The two directions of a row have the same one.</summary>
    public string? PlanRow => Origin.Row?.ToString();

    /// <summary>
    /// Whether Router-LSAs or Network-LSAs travel with it. Null where that is not known, because it is from a stream
    /// or they were lost. This tells a saved LSA that lost them from one that never had any.
    /// </summary>
    public bool? HasRouterLsas => Companions is null ? false : Companions.HasRouterLsas;

    /// <summary>An interface name that the user gave. It is not on the wire.</summary>
    public string? Interface
    {
        get => _remarks?.Interface;
        internal init => _remarks = Remarks.Of(value, Printed);
    }

    public string? RouterAddress => (string?)Content.Node[TeField.RouterAddress];

    public TeList<string> NodeAddress => Content.Node.List<string>(TeField.NodeAddress);

    public TeList<ConnectivityMatrix> ConnectivityMatrix =>
        Content.Node.List<ConnectivityMatrix>(TeField.ConnectivityMatrix);

    public TeList<Tlv> Tlv => Content.Tree ?? Content.Keep(ReadTree());

    public TeList<LsaLink> Link => Content.Links;

    /// <summary>The wire form, in lower case.</summary>
    public string Hex => HexText.Encode(Bytes);

    internal byte[] Bytes { get; }

    internal LsaOrigin Origin => _sharedOrigin.At(_frame, _line, _ticks);

    internal PrintedFacts? Printed
    {
        get => _remarks?.Printed;
        init => _remarks = Remarks.Of(Interface, value);
    }

    /// <summary>Null for an LSA that was built, not read. An edited copy keeps those of its original.</summary>
    internal Companions? Companions { get; init; }

    internal bool HasFaults
    {
        get
        {
            if (Format != TeFormat.Draft && TopLevelTlvs.Table.IsPlainlySound(Body))
            {
                return false;
            }

            return Content.IsForeign || Content.Faults.Length > 0;
        }
    }

    internal LsaHeader Header => LsaHeader.Read(Bytes);

    internal ReadOnlySpan<byte> Body => Bytes.AsSpan(LsaHeader.Size);

    internal LsaContent Content => _content ?? Once.Publish(ref _content, LsaContent.Of(Bytes, Format));

    internal override LinkBytes Sent => LinkBytes.OfLsa(Body, Format);

    internal override FieldValues Values =>
        Link.Count switch
        {
            0 => Content.Node,
            1 => Link[0].Values,
            _ => FieldValues.None,
        };

    /// <summary>Decodes exactly one LSA. A malformed sub-TLV is no error: it is marked in <see cref="Tlv"/>.</summary>
    /// <exception cref="OspfFormatException">The bytes are not one whole TE LSA.</exception>
    public static TeLsa Decode(byte[] bytes)
    {
        LsaHeader.RequireWhole(bytes);
        if (LsaHeader.Classify(bytes, LsaVersion.IsV3(bytes)) is not { } format)
        {
            throw new OspfFormatException(
                "NotTeLsa",
                2,
                $"The octets at offset 2 ({HexText.Encode(bytes.AsSpan(2, 3))}) do not give the type of a TE LSA."
            );
        }

        return new TeLsa([.. bytes], format, default);
    }

    public byte[] ToBytes() => [.. Bytes];

    public override string ToString() => $"{AdvertisingRouter} {LinkStateId}";

    /// <summary>The tree, without keeping it.</summary>
    internal TeList<Tlv> ReadTree() =>
        _content?.Tree ?? TlvTree.Read(new WireReader(Bytes, LsaHeader.Size), Format) ?? TeList<Tlv>.Empty;

    /// <summary>A new LSA in the same area, for the same interface and moment.</summary>
    internal TeLsa With(LsaHeader header, ReadOnlySpan<byte> body, TeFormat? format = null) =>
        new(header.Write(body), format ?? Format, Origin.OfEditedCopy())
        {
            Interface = Interface,
            Companions = Companions,
        };

    /// <summary>The same copy, with another origin.</summary>
    internal TeLsa From(in LsaOrigin origin) =>
        new(Bytes, Format, origin)
        {
            Interface = Interface,
            Printed = Printed,
            Companions = Companions,
        };

    /// <summary>Another copy of the same instance.</summary>
    internal TeLsa SeenAgain(ushort ageField, in LsaOrigin origin)
    {
        var bytes = ToBytes();
        bytes.AsSpan().SetUInt16(0, ageField);
        return new TeLsa(bytes, Format, origin)
        {
            Interface = Interface,
            Printed = Printed,
            Companions = Companions,
        };
    }

    /// <summary>The same copy, as part of another reading.</summary>
    internal TeLsa With(Companions companions) =>
        new(Bytes, Format, Origin)
        {
            Interface = Interface,
            Printed = Printed,
            Companions = companions,
            _content = _content,
        };

    /// <summary>What is known of an LSA that is not on the wire.</summary>
    private sealed record Remarks(string? Interface, PrintedFacts? Printed)
    {
        public static Remarks? Of(string? name, PrintedFacts? printed) =>
            name is null && printed is null ? null : new Remarks(name, printed);
    }
}
