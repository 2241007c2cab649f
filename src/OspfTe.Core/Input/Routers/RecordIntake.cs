using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// Takes the records of one output. An LSA is rebuilt at once. The entries of a TE database are held until the output
/// ends, and so are LSAs without a sequence number. What cannot be used is reported.
/// </summary>
internal sealed class RecordIntake(RouterSession session, OutputPlace place)
{
    // A record that is held takes about 4 kB.
    private const int MostHeld = 250_000;

    private readonly StandInLsas _standIns = new(session.Lsas);
    private readonly CutOffCheck _cutOff = new();
    private readonly RouterOsIntake _routerOs = new(session, place);
    private PrintedDatabase? _database;
    private int _heldCount;

    /// <summary>Whether the output showed TE, even if none of it could be used.</summary>
    public bool HasTe { get; private set; }

    private InputReport Report => session.Report;

    /// <inheritdoc cref="CutOffCheck"/>
    public bool EndsEarly(PrintedRecord record) => _cutOff.EndsEarly(record);

    public void Take(PrintedRecord record, RouterDialect dialect)
    {
        if (dialect is TeDatabaseDialect database)
        {
            TakeEntry(record, database);
        }
        else if (dialect is RouterOsLsas)
        {
            _routerOs.Take(record);
        }
        else
        {
            TakeLsa(record, dialect);
        }
    }

    /// <inheritdoc cref="PrintedDatabase.ForgetNode"/>
    public void ForgetNode() => _database?.ForgetNode();

    public void EmitStandIns()
    {
        CloseDatabase();
        _standIns.Emit();
        _heldCount = 0;
    }

    private void TakeEntry(PrintedRecord record, TeDatabaseDialect dialect)
    {
        if (_database?.Dialect != dialect)
        {
            CloseDatabase();
            _database = new PrintedDatabase(dialect, Report);
        }

        _cutOff.Note(record);
        if (HasRoomFor(record))
        {
            _database!.Add(record, place.Viewer);
        }
    }

    /// <summary>Settles the entries so far, in the area that the titles now name.</summary>
    public void CloseDatabase()
    {
        if (_database is not { } database)
        {
            return;
        }

        _database = null;
        database.Close();
        _standIns.MayLackLinks |= database.Dialect.MayLackLinks;
        var linksWithoutTe = new DatabaseLsas(database, place.Locate, _standIns).AddAll();
        Report.Held("link(s) without TE", linksWithoutTe);
        HasTe |= database.HasLostLinks || database.Links.Count > linksWithoutTe;
        foreach (var link in database.Links)
        {
            session.Processes.NoteAdvertiser(link.Router);
        }
    }

    private void TakeLsa(PrintedRecord record, RouterDialect dialect)
    {
        var header = record.Header;
        var isStandIn = header.LacksInstance && !dialect.HasTrueLengths;
        if (PrintedBody.HasNothingToKeep(record))
        {
            session.Lsas.NoteOther(header);
        }
        else if (place.IsV3 && !header.IsV3)
        {
            Report.Held("OSPFv3 LSA(s) in a layout that is not read");
        }
        else if ((isStandIn ? header.MissingIdentity : header.MissingField) is { } field)
        {
            NoteIncompleteHeader(record, field);
        }
        else if (header.Kind == PrintedKind.Te)
        {
            TakeTe(record, dialect);
        }
        else if (!isStandIn)
        {
            session.Lsas.TakeCompanion(record, place.OriginOf(record));
        }
        else if (header.Kind == PrintedKind.RouterInformation)
        {
            record.Omissions.Clear();
            _standIns.AddIgp(record, place.OriginOf(record), HostNameTlv.Write(record.HostName!));
        }
    }

    private void TakeTe(PrintedRecord record, RouterDialect dialect)
    {
        HasTe = true;
        if (!PrintedBody.HasTeBody(record))
        {
            NoteHeaderOnly(record, dialect);
        }
        else if (dialect.HasTrueLengths)
        {
            session.Lsas.TakeTe(record, place.OriginOf(record));
        }
        else
        {
            TakeAbridged(record);
        }
    }

    /// <summary>Takes a TE LSA from a layout that leaves sub-TLVs out, so that its length proves nothing.</summary>
    private void TakeAbridged(PrintedRecord record)
    {
        _cutOff.Note(record);
        if (!record.Te.IsOneLink())
        {
            Report.Damaged("link(s) left out because the text runs on into another link", PlaceOf(record));
        }
        else if (!record.Header.LacksInstance)
        {
            session.Lsas.Emit(record, place.OriginOf(record));
        }
        else if (HasRoomFor(record))
        {
            _standIns.Add(record, place.OriginOf(record));
        }
    }

    private void NoteIncompleteHeader(PrintedRecord record, string missingField)
    {
        HasTe = true;
        if (record.Header.HasNameForRouter)
        {
            Report.Damaged("LSA(s) left out because the advertising router is a name", PlaceOf(record));
            Report.Advise(CommandAdvice.ForNameLookup);
        }
        else
        {
            Report.Damaged("LSA(s) left out because the header is incomplete", PlaceOf(record), $"no {missingField}");
        }
    }

    private void NoteHeaderOnly(PrintedRecord record, RouterDialect dialect)
    {
        Report.Held("header(s) of TE LSAs");
        Report.Damaged("TE LSA(s) left out because only the header could be read", PlaceOf(record));
        Report.Advise(
            record.Header.Format == TeFormat.Draft
                ? "Routers do not print the body of opaque type 168, so take a capture."
                : session.Advice.ForHeadersOnly(dialect)
        );
    }

    private bool HasRoomFor(PrintedRecord record)
    {
        _heldCount++;
        if (_heldCount == MostHeld + 1)
        {
            Report.Damaged(
                "TE database(s) of more than 250,000 nodes and links; the rest is passed over",
                PlaceOf(record)
            );
        }

        return _heldCount <= MostHeld;
    }

    private static LsaOrigin PlaceOf(PrintedRecord record) => new(Line: record.FirstLine);
}
