namespace OspfTe.Input;

/// <summary>
/// One layout of router output, as tables of what the router prints. The short tables are landmarks, by which the text
/// is cut into outputs and records. <see cref="Lines"/> says what the lines of a record mean.
/// </summary>
internal abstract class RouterDialect
{
    private PhraseTable? _table;
    private PhraseTable? _segmentTable;

    /// <summary>Where two read a record equally well, the earlier takes it.</summary>
    public static RouterDialect[] All { get; } =
    [
        new CiscoLsas(),
        new FrrLsas(),
        new NxOsLsas(),
        new AristaLsas(),
        new ZebOsLsas(),
        new DellLsas(),
        new CiscoV3Lsas(),
        new FrrV3Lsas(),
        new JunosLsas(),
        new JunosV3Lsas(),
        new HuaweiLsas(),
        new HuaweiTeLsas(),
        new H3cLsas(),
        new NokiaLsas(),
        new RouterOsLsas(),
        new CiscoTopology(),
        new CiscoOwnLinks(),
        new JunosTed(),
        new HuaweiTedb(),
        new H3cTedb(),
        new FrrTed(),
    ];

    /// <summary>Built when the dialect is first needed.</summary>
    public PhraseTable Table => _table ??= new PhraseTable(Lines);

    /// <inheritdoc cref="SegmentLines"/>
    public PhraseTable SegmentTable => _segmentTable ??= new PhraseTable(SegmentLines);

    /// <summary>The routers that print it.</summary>
    public abstract Platform[] Platforms { get; }

    public virtual RateStyle Rates => RateStyle.WithUnit;

    /// <summary>Whether a record has a length, and prints all that the length counts.</summary>
    public virtual bool HasTrueLengths => true;

    /// <summary>Whether it lists nothing but TE, so that an empty output shows that the router has none.</summary>
    public virtual bool ShowsOnlyTe => false;

    /// <inheritdoc cref="Lsa.PrintedFacts.HiddenFields"/>
    public virtual Lsa.TeField[] HiddenFields => [];

    /// <summary>The lines with which an output begins.</summary>
    public virtual Phrase[] Banners => [];

    /// <summary>The lines between records. <see cref="AreaHeading"/> has those that many vendors share.</summary>
    public virtual Phrase[] Headings => [];

    /// <summary>Lines which show that the output is from a command that prints no records.</summary>
    public virtual Phrase[] OtherOutput => [];

    /// <summary>How a record begins.</summary>
    public virtual Phrase[] Openers => [];

    /// <summary>How further records begin, in words too common to count unless one of this dialect is open.</summary>
    public virtual Phrase[] Parts => [];

    /// <summary>
    /// How lines begin that a record has only once. A second shows that the next record lost its opener.
    /// </summary>
    public virtual Phrase[] HeaderFields => [];

    /// <summary>How lines begin that only a record has. Outside one, they show that a record lost its start.</summary>
    public virtual Phrase[] BodyMarks => [];

    /// <summary>All that a record may hold.</summary>
    protected abstract Phrase[] Lines { get; }

    /// <summary>
    /// The bodies of Router Information, Extended Prefix and Extended Link LSAs. There these come before <see cref="Lines"/>,
    /// in which the same words mean other things.
    /// </summary>
    protected virtual Phrase[] SegmentLines => [];

    /// <summary>Works out what the layout does not print, once all the lines of a record are read.</summary>
    public virtual void Finish(PrintedRecord record) { }
}
