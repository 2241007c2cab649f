using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// The output of one command, for one OSPF process. It has each record read in its one dialect, and at its end it says
/// what kind of output it was, so that the user can be given the right advice.
/// </summary>
internal sealed class RouterOutput
{
    private readonly RouterSession _session;
    private readonly DialectChoice _dialect;
    private readonly OutputPlace _place;
    private readonly RecordIntake _records;

    // Whether anything but banners has come, so that the next banner begins another output.
    private bool _hasContent;
    private bool _hasTitle;
    private bool _wouldShowTe;
    private bool _isOtherOutput;

    public RouterOutput(RouterSession session)
    {
        _session = session;
        _dialect = new DialectChoice(session.Reader);
        _place = new OutputPlace(session);
        _records = new RecordIntake(session, _place);
    }

    /// <summary>
    /// Returns the output that a banner belongs to: this one, if it has only had banners, or else the next.
    /// </summary>
    public RouterOutput AfterBanner(PrintedPlace banner, List<RouterDialect> dialects)
    {
        if (_hasContent)
        {
            Close();
            return new RouterOutput(_session).AfterBanner(banner, dialects);
        }

        NoteTitle(dialects);
        _place.TakeBanner(banner);
        return this;
    }

    public void TakeHeading(PrintedPlace heading, List<RouterDialect> dialects)
    {
        _hasContent = true;
        NoteTitle(dialects);
        Enter(heading);
    }

    public void TakeHeading(AreaHeading heading)
    {
        _session.SawRouterOutput = true;
        _hasContent = true;
        Enter(new PrintedPlace { Area = heading.Area, IsOutsideAreas = heading.Area is null });
        _wouldShowTe |= heading.IsOverTe;

        // In OSPFv2 the options of each LSA tell, so it does no harm there if a heading is lost.
        ExpectType(heading.IsOverNssa ? Lsa.IgpLsa.V3Nssa : null);
    }

    /// <inheritdoc cref="OutputPlace.ListedType"/>
    public void ExpectType(uint? type) => _place.ListedType = type;

    /// <summary>Notes that the command was one that prints no records.</summary>
    public void TakeOtherOutput(List<RouterDialect> dialects)
    {
        _hasContent = true;
        _isOtherOutput = true;
        NoteTitle(dialects);
    }

    /// <summary>Whether a record has all the octets that its header announces.</summary>
    public bool IsComplete(PrintedBlock block, List<RouterDialect> candidates) =>
        PrintedBody.IsComplete(Read(block, candidates));

    public void TakeRecord(PrintedBlock block, List<RouterDialect> candidates) => Take(Read(block, candidates));

    /// <summary>Takes the record before a prompt or the end of the text, which may be cut short.</summary>
    public void TakeLastRecord(PrintedBlock block, List<RouterDialect> candidates)
    {
        var record = Read(block, candidates);
        if (_records.EndsEarly(record))
        {
            record.Omissions.Add(
                new TextOmission(record.FirstLine, "starts a link that the end of the output seems to cut short")
            );
        }

        Take(record);
    }

    /// <summary>
    /// Takes the record with which the text ends, where the last line has no line end and may be cut short.
    /// </summary>
    public void TakeUnendedRecord(PrintedBlock block, List<RouterDialect> candidates)
    {
        var record = Read(block, candidates);
        var hasTrueLength = _dialect.Chosen!.HasTrueLengths;
        var isCutShort = hasTrueLength ? !PrintedBody.IsComplete(record) : _records.EndsEarly(record);
        if ((isCutShort || PrintedBody.EndsInDoubtfulRoute(record)) && block.LineCount > 1)
        {
            block.RemoveLastLine();
        }
        else if (record.EndsInValue && !PrintedBody.IsProvedWhole(record))
        {
            var line = new LsaOrigin(Line: block[block.LineCount - 1].Number);
            _session.Report.Damaged("last line without a line end, so check that its last value is whole", line);
        }

        TakeLastRecord(block, candidates);
    }

    /// <inheritdoc cref="PrintedDatabase.ForgetNode"/>
    public void ForgetNode() => _records.ForgetNode();

    /// <summary>Hands on the LSAs that were held back until the router had finished printing.</summary>
    public void EmitStandIns() => _records.EmitStandIns();

    public void Close()
    {
        EmitStandIns();
        if (_records.HasTe)
        {
            _session.Advice.NoteTe();
        }
        else if (_wouldShowTe && !_isOtherOutput)
        {
            _session.Advice.NoteEmptyDatabase(_dialect.Likely);
        }
        else if (_hasContent || _hasTitle)
        {
            _session.Advice.NoteOtherOutput(_dialect.Likely);
        }
    }

    private PrintedRecord Read(PrintedBlock block, List<RouterDialect> candidates)
    {
        var record = _dialect.Read(block, candidates);
        record.Header.NarrowerType ??= _place.ListedType;
        return record;
    }

    // The links of a TE database are held, and must get their area before the next heading changes it.
    private void Enter(PrintedPlace heading)
    {
        if (heading.Area is not null)
        {
            _records.CloseDatabase();
        }

        _place.TakeHeading(heading);
    }

    private void NoteTitle(List<RouterDialect> dialects)
    {
        _session.SawRouterOutput = true;
        _hasTitle = true;
        _dialect.NoteTitle(dialects);
        _wouldShowTe |= dialects.TrueForAll(dialect => dialect.ShowsOnlyTe);
    }

    private void Take(PrintedRecord record)
    {
        // A line such as "Router ID: 192.0.2.1" opens a node, but is also in the output of many other commands.
        var dialect = _dialect.Chosen!;
        if (dialect is not TeDatabaseDialect || record.Entry.Protocol is not null || !record.Te.IsEmpty)
        {
            _session.SawRouterOutput = true;
            _hasContent = true;
        }

        _records.Take(record, dialect);
    }
}
