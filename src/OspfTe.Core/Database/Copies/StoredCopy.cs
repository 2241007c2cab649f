using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>All that is known of a copy but its bytes, place and time. Most copies of one input share one.</summary>
/// <param name="Origin">The origin, with no frame, line or time.</param>
/// <param name="Format">The format of the LSA.</param>
/// <param name="HasBadChecksum">Whether the copy is damaged.</param>
/// <param name="Interface">The name that the user gave.</param>
/// <param name="Printed">What router text said beside the bytes.</param>
internal sealed record CopyContext(
    LsaOrigin Origin,
    TeFormat Format,
    bool HasBadChecksum,
    string? Interface,
    PrintedFacts? Printed
)
{
    [MethodImpl(Jit.Hot)]
    public bool Fits(in LsaCopy copy)
    {
        var origin = copy.Origin;
        return Format == copy.Format
            && HasBadChecksum == copy.HasBadChecksum
            && ReferenceEquals(Printed, copy.Printed)
            && Interface == copy.Interface
            && Origin.Area == origin.Area
            && Origin.Source == origin.Source
            && Origin.Process == origin.Process
            && Origin.StandIn == origin.StandIn
            && Origin.Table == origin.Table;
    }
}

/// <summary>Hands out one <see cref="CopyContext"/> for all the copies that it fits.</summary>
internal sealed class ContextPool
{
    private readonly Dictionary<CopyContext, CopyContext> _known = [];
    private CopyContext? _last;

    [MethodImpl(Jit.Hot)]
    public CopyContext For(in LsaCopy copy)
    {
        if (_last is not null && _last.Fits(copy))
        {
            return _last;
        }

        var origin = copy.Origin with { Frame = 0, Line = 0, Ticks = 0 };
        var context = new CopyContext(origin, copy.Format, copy.HasBadChecksum, copy.Interface, copy.Printed);

        // What router text printed belongs to one LSA, so there is nothing to share.
        if (copy.Printed is not null)
        {
            return context;
        }

        if (!_known.TryGetValue(context, out _last))
        {
            _known[context] = context;
            _last = context;
        }

        return _last;
    }
}

/// <summary>A copy of an LSA in the least memory, for a store that may hold millions.</summary>
internal readonly struct StoredCopy
{
    // A frame number, or a line number with a minus sign. No copy has both.
    private readonly long _place;

    public StoredCopy(byte[] bytes, CopyContext context, in LsaOrigin origin)
    {
        Bytes = bytes;
        Context = context;
        Ticks = origin.Ticks;
        _place = origin.Frame > 0 ? origin.Frame : -origin.Line;
    }

    public byte[] Bytes { get; init; }
    public CopyContext Context { get; }
    public long Ticks { get; }

    public long Frame => Math.Max(_place, 0);
    public int Line => (int)Math.Max(-_place, 0);
    public LsaHeader Header => LsaHeader.Read(Bytes);
    public LsaKey Key => LsaKey.Of(Bytes, Context.Format, Context.Origin);
    public LsaOrigin Origin => Context.Origin with { Frame = Frame, Line = Line, Ticks = Ticks };
    public ushort Checksum => Context.Printed?.Checksum ?? LsaHeader.ChecksumOf(Bytes);
    public bool IsTe => IgpLsa.Classify(Bytes, Context.Format == TeFormat.OspfV3) is null;

    public TeLsa ToLsa(Companions? companions) =>
        new(Bytes, Context.Format, Origin)
        {
            Interface = Context.Interface,
            Printed = Context.Printed,
            Companions = companions,
        };

    public IgpLsa ToIgpLsa() => new(Bytes, Context.Format, Origin) { Printed = Context.Printed };

    /// <summary>The copy as a reader would hand it over.</summary>
    public LsaCopy ToCopy() => IsTe ? new LsaCopy(ToLsa(companions: null)) : new LsaCopy(ToIgpLsa());
}
