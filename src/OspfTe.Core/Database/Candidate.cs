using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>An instance that may turn out to be current. Until someone asks for its LSA, a newer one can take over its memory.</summary>
internal sealed class Candidate
{
    private byte[] _bytes = [];
    private TeFormat _format;
    private LsaOrigin _origin;
    private TeLsa? _lsa;
    private (ushort AgeField, LsaOrigin Origin) _latest;

    public long Rank { get; private set; }
    public long Moment { get; private set; }
    public Candidate? Next { get; set; }

    /// <summary>The best copy: bytes before text, then the youngest, then the first seen.</summary>
    public TeLsa Lsa => _lsa ??= new TeLsa(_bytes, _format, _origin);

    /// <summary>The copy that was originated last.</summary>
    public TeLsa Latest => _latest.Origin == _origin ? Lsa : Lsa.SeenAgain(_latest.AgeField, _latest.Origin);

    public Candidate Become(in LsaCopy copy, long rank, long moment)
    {
        (Rank, Moment, _latest) = (rank, moment, (copy.Header.AgeField, copy.Origin));
        Keep(copy);
        return this;
    }

    public Candidate SeenAgain(in LsaCopy copy, long moment)
    {
        if (moment > Moment || (moment == Moment && CompareOrigins(copy.Origin, _latest.Origin) < 0))
        {
            (Moment, _latest) = (moment, (copy.Header.AgeField, copy.Origin));
        }

        var order = (copy.Printed?.Omissions.Count ?? -1).CompareTo(_lsa?.Printed?.Omissions.Count ?? -1);
        order =
            order != 0
                ? order
                : Math.Min(copy.Header.Age, LsaHeader.MaxAge) - Math.Min(LsaHeader.Read(_bytes).Age, LsaHeader.MaxAge);
        order = order != 0 ? order : CompareOrigins(copy.Origin, _origin);
        order = order != 0 ? order : copy.Bytes.SequenceCompareTo(_bytes);
        if (order < 0 || (order == 0 && string.CompareOrdinal(copy.Interface, _lsa?.Interface) > 0))
        {
            Keep(copy);
        }

        return this;
    }

    // An unknown time, 0, wraps round to sort last.
    private static int CompareOrigins(in LsaOrigin a, in LsaOrigin b) =>
        a.Ticks != b.Ticks ? ((ulong)a.Ticks - 1).CompareTo((ulong)b.Ticks - 1)
        : string.CompareOrdinal(a.Source, b.Source) is not 0 and var bySource ? bySource
        : (a.Frame, a.Line, a.Area is null, a.Area ?? 0).CompareTo((b.Frame, b.Line, b.Area is null, b.Area ?? 0));

    private void Keep(in LsaCopy copy)
    {
        if (copy.Ready is null && _lsa is null && _bytes.Length == copy.Bytes.Length)
        {
            copy.Bytes.CopyTo(_bytes);
        }
        else
        {
            _bytes = copy.Ready?.Bytes ?? copy.Bytes.ToArray();
        }

        (_lsa, _format, _origin) = (copy.Ready, copy.Format, copy.Origin);
    }
}
