using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>One instance of an LSA, of which several copies may have been seen.</summary>
internal struct LsaInstance(in StoredCopy copy, TeLsa? given)
{
    // Null while the best copy is also the one that was sent last.
    private StrongBox<StoredCopy>? _latest;

    /// <summary>The copy to show: bytes before text, then the youngest, then the first seen.</summary>
    public StoredCopy Best { get; private set; } = copy;

    /// <summary>The best copy as an object, if it came as one.</summary>
    public TeLsa? Given { get; private set; } = given;

    /// <summary>The copy that was sent last.</summary>
    public readonly StoredCopy Latest => _latest is null ? Best : _latest.Value;

    public readonly Recency Recency => Recency.Of(Latest);

    /// <summary>Takes note of another copy. The result does not depend on the order of the copies.</summary>
    public void SeenAgain(in StoredCopy copy, TeLsa? given)
    {
        var latest = WasSentLater(copy, Latest) ? copy : Latest;
        if (IsBetter(copy, Best))
        {
            Best = copy;
            Given = given;
        }

        var isBest = latest.Bytes == Best.Bytes && latest.Origin == Best.Origin;
        _latest = isBest ? null : new StrongBox<StoredCopy>(latest);
    }

    private static bool WasSentLater(in StoredCopy a, in StoredCopy b)
    {
        var bySent = Recency.Of(a).Sent.CompareTo(Recency.Of(b).Sent);
        return bySent != 0 ? bySent > 0 : IsBetter(a, b);
    }

    private static bool IsBetter(in StoredCopy a, in StoredCopy b)
    {
        var byMerit = Merit(a).CompareTo(Merit(b));
        if (byMerit != 0)
        {
            return byMerit < 0;
        }

        var bySource = string.CompareOrdinal(a.Context.Origin.Source, b.Context.Origin.Source);
        if (bySource != 0)
        {
            return bySource < 0;
        }

        var byPlace = Place(a).CompareTo(Place(b));
        if (byPlace != 0)
        {
            return byPlace < 0;
        }

        var byBytes = a.Bytes.AsSpan().SequenceCompareTo(b.Bytes);
        if (byBytes != 0)
        {
            return byBytes < 0;
        }

        // A copy with an interface name is worth more than one without.
        return string.CompareOrdinal(a.Context.Interface, b.Context.Interface) > 0;
    }

    // Lower is better.
    private static (int Omissions, int Age, long Time) Merit(in StoredCopy copy)
    {
        var omissions = copy.Context.Printed?.Omissions.Count ?? -1;
        var age = Math.Min(copy.Header.Age, LsaHeader.MaxAge);
        var time = copy.Ticks == 0 ? long.MaxValue : copy.Ticks;
        return (omissions, age, time);
    }

    private static (long Frame, int Line, long Area) Place(in StoredCopy copy) =>
        (copy.Frame, copy.Line, copy.Context.Origin.Area ?? long.MaxValue);
}
