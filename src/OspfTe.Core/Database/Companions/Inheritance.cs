namespace OspfTe.Database;

/// <summary>What a store takes over from the readings that its TE LSAs came from.</summary>
internal sealed class Inheritance
{
    private readonly List<Reading> _pending = [];
    private readonly HashSet<Reading> _isPending = [];

    public AdvertisedLinks AdvertisedLinks { get; } = new();

    /// <summary>By router ID or TE router address.</summary>
    public Dictionary<string, string> GivenNames { get; } = [];

    public bool HasOverflowed { get; private set; }

    /// <summary>Notes a reading for <see cref="Settle"/>. A stream may still be adding to it.</summary>
    public void Expect(Reading? reading)
    {
        if (reading is not null && _isPending.Add(reading))
        {
            _pending.Add(reading);
        }
    }

    /// <summary>Takes over the readings that were expected, and hands their IGP LSAs to the store.</summary>
    public void Settle(LsaSink store)
    {
        var readings = _pending.ToArray();
        _pending.Clear();
        _isPending.Clear();
        foreach (var reading in readings)
        {
            foreach (var lsa in reading.IgpCopies)
            {
                store(new LsaCopy(lsa));
            }

            foreach (var name in reading.GivenNames)
            {
                GivenNames[name.Key] = name.Value;
            }

            AdvertisedLinks.Note(reading.AdvertisedLinks);
            HasOverflowed |= reading.HasOverflowed;
        }
    }
}
