using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// The output of one command, for one OSPF process. It knows its dialect and the area that it has come to, and hands
/// each record on as an LSA or as an entry of a TE database.
/// </summary>
internal sealed class RouterOutput(RouterSession session)
{
    private readonly DialectChoice _dialect = new(session.Reader);
    private readonly PrintedPlace _place = new();
    private readonly StandInLsas _standIns = new(session.Lsas);
    private readonly CutOffCheck _cutOff = new();
    private PrintedDatabase? _database;
    private OspfProcess? _process;

    // Whether anything but banners has come, so that the next banner begins another output.
    private bool _hasContent;
    private bool _hasTitle;
    private bool _hasTe;
    private bool _wouldShowTe;
    private bool _isOtherOutput;

    private InputReport Report => session.Report;

    /// <summary>
    /// Returns the output that a banner belongs to: this one, if it has only had banners, or else the next.
    /// </summary>
    public RouterOutput AfterBanner(PrintedPlace banner, List<RouterDialect> dialects)
    {
        if (_hasContent)
        {
            Close();
            return new RouterOutput(session).AfterBanner(banner, dialects);
        }

        NoteTitle(dialects);
        _place.Viewer = banner.Viewer ?? _place.Viewer;
        _place.IsV3 |= banner.IsV3;
        if (banner.Process is not null || banner.Vrf is not null)
        {
            _place.Process = banner.Process ?? _place.Process;
            _place.Vrf = banner.Vrf;
        }

        if (banner.Viewer is { } viewer)
        {
            session.Processes.NoteViewer(viewer);
        }

        return this;
    }

    public void TakeHeading(PrintedPlace heading, List<RouterDialect> dialects)
    {
        _hasContent = true;
        NoteTitle(dialects);
        if (heading.Area is not null || heading.IsOutsideAreas)
        {
            _place.Area = heading.Area;
            _place.IsV3 |= heading.IsV3;
        }
    }

    public void TakeHeading(AreaHeading heading)
    {
        session.SawRouterOutput = true;
        _hasContent = true;
        _place.Area = heading.Area;
        _wouldShowTe |= heading.IsOverTe;
    }

    /// <summary>Notes that the command was one that prints no records.</summary>
    public void TakeOtherOutput(List<RouterDialect> dialects)
    {
        _hasContent = true;
        _isOtherOutput = true;
        NoteTitle(dialects);
    }

    /// <summary>Whether a record has all the octets that its header announces.</summary>
    public bool IsComplete(PrintedBlock block, List<RouterDialect> candidates) =>
        LsaRebuilder.IsComplete(_dialect.Read(block, candidates));

    public void TakeRecord(PrintedBlock block, List<RouterDialect> candidates) =>
        Take(_dialect.Read(block, candidates));

    /// <summary>Takes the record with which the text ends.</summary>
    public void TakeLastRecord(PrintedBlock block, List<RouterDialect> candidates)
    {
        var record = _dialect.Read(block, candidates);
        if (_cutOff.EndsEarly(record))
        {
            record.Omissions.Add(
                new TextOmission(record.FirstLine, "starts a link that the text ends in the middle of")
            );
        }

        Take(record);
    }

    /// <summary>
    /// Takes the record with which the text ends, where the last line has no line end and may be cut short.
    /// </summary>
    public void TakeUnendedRecord(PrintedBlock block, List<RouterDialect> candidates)
    {
        var record = _dialect.Read(block, candidates);
        var hasTrueLength = _dialect.Chosen!.HasTrueLengths;
        var isCutShort = hasTrueLength ? !LsaRebuilder.IsComplete(record) : _cutOff.EndsEarly(record);
        if (isCutShort && block.LineCount > 1)
        {
            block.RemoveLastLine();
        }
        else if (record.EndsInValue && !LsaRebuilder.IsProvedWhole(record))
        {
            var line = new LsaOrigin(Line: block[block.LineCount - 1].Number);
            Report.Damaged("last line without a line end, so check that its last value is whole", line);
        }

        TakeLastRecord(block, candidates);
    }

    /// <summary>Hands on the LSAs that were held back until the router had finished printing.</summary>
    public void EmitStandIns()
    {
        CloseDatabase();
        _standIns.Emit();
    }

    public void Close()
    {
        EmitStandIns();
        if (_hasTe)
        {
            session.Advice.NoteTe();
        }
        else if (_wouldShowTe && !_isOtherOutput)
        {
            session.Advice.NoteEmptyDatabase(_dialect.Likely);
        }
        else if (_hasContent || _hasTitle)
        {
            session.Advice.NoteOtherOutput(_dialect.Likely);
        }
    }

    private void NoteTitle(List<RouterDialect> dialects)
    {
        session.SawRouterOutput = true;
        _hasTitle = true;
        _dialect.NoteTitle(dialects);
        _wouldShowTe |= dialects.TrueForAll(dialect => dialect.ShowsOnlyTe);
    }

    private void Take(PrintedRecord record)
    {
        if (_dialect.Chosen is TeDatabaseDialect dialect)
        {
            TakeEntry(record, dialect);
        }
        else
        {
            session.SawRouterOutput = true;
            _hasContent = true;
            TakeLsa(record);
        }
    }

    private void TakeEntry(PrintedRecord record, TeDatabaseDialect dialect)
    {
        if (_database?.Dialect != dialect)
        {
            CloseDatabase();
            _database = new PrintedDatabase(dialect, Report);
        }

        // A line such as "Router ID: 192.0.2.1" is also in the output of many other commands.
        if (record.Entry.Protocol is not null || !record.Te.IsEmpty)
        {
            session.SawRouterOutput = true;
            _hasContent = true;
        }

        _cutOff.Note(record);
        _database!.Add(record, _place);
    }

    private void CloseDatabase()
    {
        if (_database is not { } database)
        {
            return;
        }

        _database = null;
        database.Close();
        var linksWithoutTe = new DatabaseLsas(database, Locate, _standIns).AddAll();
        Report.Held("link(s) without TE", linksWithoutTe);
        _hasTe |= database.HasLostLinks || database.Links.Count > linksWithoutTe;
        foreach (var link in database.Links)
        {
            session.Processes.NoteAdvertiser(link.Router);
        }
    }

    private void TakeLsa(PrintedRecord record)
    {
        var header = record.Header;
        var isStandIn = header.LacksInstance && !_dialect.Chosen!.HasTrueLengths;
        if (LsaRebuilder.HasNothingToKeep(record))
        {
            session.Lsas.NoteOther(header);
        }
        else if (_place.IsV3 && !header.IsV3)
        {
            Report.Held("OSPFv3 LSA(s) in a layout that is not read");
        }
        else if ((isStandIn ? header.MissingIdentity : header.MissingField) is { } field)
        {
            _hasTe = true;
            Report.Damaged("LSA(s) left out because the header is incomplete", PlaceOf(record), $"no {field}");
        }
        else if (header.Kind == PrintedKind.Te)
        {
            TakeTe(record);
        }
        else if (!isStandIn)
        {
            session.Lsas.TakeCompanion(record, OriginOf(record));
        }
        else if (header.Kind == PrintedKind.RouterInformation)
        {
            record.Omissions.Clear();
            _standIns.AddIgp(record, OriginOf(record), HostNameTlv.Write(record.HostName!));
        }
    }

    private void TakeTe(PrintedRecord record)
    {
        _hasTe = true;
        if (!LsaRebuilder.HasTeBody(record))
        {
            NoteHeaderOnly(record);
        }
        else if (_dialect.Chosen!.HasTrueLengths)
        {
            session.Lsas.TakeTe(record, OriginOf(record));
        }
        else
        {
            TakeAbridged(record);
        }
    }

    private void TakeAbridged(PrintedRecord record)
    {
        _cutOff.Note(record);
        if (!record.Te.IsOneLink())
        {
            Report.Damaged("link(s) left out because the text runs on into another link", PlaceOf(record));
        }
        else if (record.Header.LacksInstance)
        {
            _standIns.Add(record, OriginOf(record));
        }
        else
        {
            session.Lsas.Emit(record, OriginOf(record));
        }
    }

    private void NoteHeaderOnly(PrintedRecord record)
    {
        Report.Held("header(s) of TE LSAs");
        Report.Damaged("TE LSA(s) left out because only the header could be read", PlaceOf(record));
        Report.Advise(
            record.Header.Format == TeFormat.Draft
                ? "Routers do not print the body of opaque type 168, so take a capture."
                : session.Advice.ForHeadersOnly(_dialect.Chosen!)
        );
    }

    private static LsaOrigin PlaceOf(PrintedRecord record) => new(Line: record.FirstLine);

    private LsaOrigin OriginOf(PrintedRecord record)
    {
        session.Processes.NoteAdvertiser(record.Header.Router!.Value);
        return Locate(record.Place, record.FirstLine);
    }

    /// <summary>A record's own area and process count before those of the titles above it.</summary>
    private LsaOrigin Locate(PrintedPlace? own, int line)
    {
        var area = own?.Area ?? _place.Area;
        if (own?.Process is not null)
        {
            return new LsaOrigin(Report.Source, area, Line: line, Process: session.Processes.Find(own));
        }

        _process ??= session.Processes.Find(_place);
        return new LsaOrigin(Report.Source, area, Line: line, Process: _process);
    }
}
