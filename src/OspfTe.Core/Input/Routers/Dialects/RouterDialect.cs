namespace OspfTe.Input;

/// <summary>
/// One layout of router output, as tables of what the router prints. The short tables are landmarks, by which the text
/// is cut into outputs and records. <see cref="Lines"/> says what the lines of a record mean.
/// </summary>
internal abstract class RouterDialect
{
    private PhraseTable? _table;

    /// <summary>Where two read a record equally well, the earlier takes it.</summary>
    public static RouterDialect[] All { get; } =
    [
        new CiscoLsas(),
        new FrrLsas(),
        new NxOsLsas(),
        new AristaLsas(),
        new ZebOsLsas(),
        new FrrV3Lsas(),
        new JunosLsas(),
        new HuaweiLsas(),
        new NokiaLsas(),
    ];

    /// <summary>Built when the dialect is first needed.</summary>
    public PhraseTable Table => _table ??= new PhraseTable(Lines);

    /// <summary>The routers that print it.</summary>
    public abstract Platform[] Platforms { get; }

    public virtual RateStyle Rates => RateStyle.WithUnit;

    /// <summary>The lines with which an output begins.</summary>
    public virtual Phrase[] Banners => [];

    /// <summary>The lines between records. <see cref="AreaHeading"/> has those that many vendors share.</summary>
    public virtual Phrase[] Headings => [];

    /// <summary>Lines which show that the output is from a command that prints no records.</summary>
    public virtual Phrase[] OtherOutput => [];

    /// <summary>How a record begins.</summary>
    public abstract Phrase[] Openers { get; }

    /// <summary>
    /// How lines begin that a record has only once. A second shows that the next record lost its opener.
    /// </summary>
    public virtual Phrase[] HeaderFields => [];

    /// <summary>How lines begin that only a record has. Outside one, they show that a record lost its start.</summary>
    public virtual Phrase[] BodyMarks => [];

    /// <summary>All that a record may hold.</summary>
    protected abstract Phrase[] Lines { get; }
}
