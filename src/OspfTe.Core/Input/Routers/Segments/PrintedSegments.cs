using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The body of a Router Information, Extended Prefix or Extended Link LSA, as far as it has been read.</summary>
internal sealed class PrintedSegments(PrintedRecord record)
{
    private const int TlvHeaderSize = 4;

    private static readonly WireHabits[] KnownHabits =
    [
        WireHabits.None,
        WireHabits.PadsWithOnes | WireHabits.UntypedMsd,
        WireHabits.UntypedMsd,
        WireHabits.EarlyRemoteAddress,
    ];

    private readonly List<SegmentTlv> _topLevel = [];

    // The TLV that is being read and those around it, the outermost first. Null stands for one that is passed over.
    private readonly List<SegmentTlv?> _open = [];

    // Whether a line came that fits no open TLV. Nothing then shows where the lines after it belong.
    private bool _hasLostPlace;

    public bool IsEmpty => _topLevel.Count == 0 && Unread.Count == 0 && !_hasLostPlace;

    /// <summary>The TLVs that the text names with their length, but whose values we do not have.</summary>
    public List<TextOmission> Unread { get; } = [];

    public long UnreadSize { get; private set; }

    /// <summary>Whether one of those could hold attributes of a link.</summary>
    public bool MayLackAttributes { get; private set; }

    /// <summary>The octets of the TLVs that are whole.</summary>
    public int Size => Whole.Sum(tlv => tlv.Size);

    public bool HasHostName => Whole.Any(tlv => tlv.Shape == TlvShape.HostName);

    /// <summary>Without a length of its own, a LAN Adj-SID that lost its neighbor would pass for an Adj-SID.</summary>
    public bool HasSidWithoutLength =>
        Whole
            .SelectMany(tlv => tlv.SubTlvs)
            .Any(tlv => tlv.Shape == TlvShape.AdjacencySid && tlv.PrintedLength is null);

    private IEnumerable<SegmentTlv> Whole => _topLevel.Where(tlv => tlv.IsWhole);

    public bool IsIn(TlvShape shape) => _open is [.., { } tlv] && tlv.Shape == shape;

    public void Begin(TlvShape shape)
    {
        if (_hasLostPlace || IsInsideUnread(shape.Depth))
        {
            return;
        }

        var parent = shape.Depth > 0 && _open.Count >= shape.Depth ? _open[shape.Depth - 1] : null;
        if (shape.Depth > 0 && (parent is null || !shape.Parents.Contains(parent.Shape)))
        {
            LosePlace();
            return;
        }

        var tlv = new SegmentTlv(shape);
        (parent?.SubTlvs ?? _topLevel).Add(tlv);
        Open(tlv, shape.Depth);
    }

    /// <summary>Begins a TLV that we cannot read, so that its lines go to no other.</summary>
    public void BeginUnread(int depth, uint length)
    {
        MayLackAttributes |= record.Header.Kind == PrintedKind.ExtendedLink;
        BeginUnread(depth, length, "names a TLV whose value is not read");
    }

    /// <summary>Notes an Adj-SID that the router refuses to print.</summary>
    public void BeginHiddenSid(uint length) =>
        BeginUnread(TlvShape.AdjacencySid.Depth, length, "names an Adj-SID without its value");

    /// <summary>Gives a value to the TLV that is being read.</summary>
    /// <param name="tryStore">False if the value does not fit that TLV.</param>
    public void Store(Func<SegmentTlv, bool> tryStore)
    {
        if (_hasLostPlace || _open is [.., null])
        {
            return;
        }

        if (_open is not [.., { } tlv] || !tryStore(tlv))
        {
            LosePlace();
        }
    }

    /// <summary>The whole TLVs, in the form that has the printed checksum if there is one.</summary>
    /// <remarks>Their <see cref="Size"/> must be no more than the printed length.</remarks>
    public byte[] Write() =>
        KnownHabits.Select(Write).FirstOrDefault(body => PrintedChecksum.FindHeader(record.Header, body) is not null)
        ?? Write(WireHabits.None);

    private byte[] Write(WireHabits habits)
    {
        var body = new WireWriter();
        foreach (var tlv in Whole)
        {
            tlv.WriteTo(body, habits);
        }

        return body.ToArray();
    }

    private void BeginUnread(int depth, uint length, string problem)
    {
        if (_hasLostPlace || IsInsideUnread(depth))
        {
            return;
        }

        UnreadSize += TlvHeaderSize + WireWriter.Aligned((int)length);
        Unread.Add(new TextOmission(record.Line, problem));
        Open(null, Math.Min(depth, _open.Count));
    }

    private bool IsInsideUnread(int depth) => _open is [.., null] && _open.Count <= depth;

    private void Open(SegmentTlv? tlv, int depth)
    {
        _open.RemoveRange(depth, _open.Count - depth);
        _open.Add(tlv);
    }

    private void LosePlace()
    {
        _hasLostPlace = true;
        record.NoteStrayValue();
    }
}
