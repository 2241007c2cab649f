namespace OspfTe.Input;

/// <summary>Whether the printed checksums of a text are true. They are not in a log whose addresses were replaced.</summary>
internal sealed class ChecksumTrust
{
    // By how many the LSAs that fit their checksum outnumber those that do not.
    private int _lead;

    /// <summary>Counts an LSA. True if it does not fit its checksum, though most of those before it did.</summary>
    public bool ShowsDamage(bool fits)
    {
        var isDamaged = !fits && _lead > 0;
        _lead += fits ? 1 : -1;
        return isDamaged;
    }
}
