using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// The output of one command, for one OSPF process. It knows its dialect and the area that it has come to.
/// </summary>
internal sealed class RouterOutput(RouterSession session)
{
    private readonly DialectChoice _dialect = new(session.Reader);
    private readonly PrintedPlace _place = new();
    private OspfProcess? _process;
    private bool _hasTe;
    private bool _wouldShowTe;
    private bool _isOtherOutput;

    /// <summary>Whether anything but banners has come, so that the next banner begins another output.</summary>
    public bool HasContent { get; private set; }

    private InputReport Report => session.Report;

    public void TakeBanner(PrintedPlace banner, List<RouterDialect> dialects)
    {
        _dialect.NoteTitle(dialects);
        _place.Viewer = banner.Viewer ?? _place.Viewer;
        _place.Process = banner.Process ?? _place.Process;
        _place.IsV3 |= banner.IsV3;
        if (banner.Process is not null || banner.Vrf is not null)
        {
            _place.Vrf = banner.Vrf;
        }

        if (banner.Viewer is { } viewer)
        {
            session.Processes.NoteViewer(viewer);
        }
    }

    public void TakeHeading(PrintedPlace heading, List<RouterDialect> dialects)
    {
        HasContent = true;
        _dialect.NoteTitle(dialects);
        if (heading.Area is not null || heading.IsOutsideAreas)
        {
            _place.Area = heading.Area;
            _place.IsV3 |= heading.IsV3;
        }
    }

    public void TakeHeading(AreaHeading heading)
    {
        HasContent = true;
        _place.Area = heading.Area;
        _wouldShowTe |= heading.IsOverTe;
    }

    /// <summary>Notes that the command was one that prints no records.</summary>
    public void TakeOtherOutput(List<RouterDialect> dialects)
    {
        HasContent = true;
        _isOtherOutput = true;
        _dialect.NoteTitle(dialects);
    }

    /// <summary>Whether no more lines can belong to a record.</summary>
    public bool IsComplete(PrintedBlock block, List<RouterDialect> candidates) =>
        LsaRebuilder.IsComplete(_dialect.Read(block, candidates));

    public void TakeRecord(PrintedBlock block, List<RouterDialect> candidates)
    {
        HasContent = true;
        TakeLsa(_dialect.Read(block, candidates));
    }

    public void Close()
    {
        if (_hasTe || (!HasContent && _dialect.Likely.Count == 0))
        {
            return;
        }

        if (_wouldShowTe && !_isOtherOutput)
        {
            session.Advice.NoteEmptyDatabase(_dialect.Likely);
        }
        else
        {
            session.Advice.NoteOtherOutput(_dialect.Likely);
        }
    }

    private void TakeLsa(PrintedRecord record)
    {
        var header = record.Header;
        if (LsaRebuilder.HasNothingToKeep(record))
        {
            session.Lsas.NoteOther(header);
        }
        else if (_place.IsV3 && !header.IsV3)
        {
            Report.Held("OSPFv3 LSA(s) in a layout that is not read");
        }
        else if (header.MissingField is { } field)
        {
            var where = new LsaOrigin(Line: record.FirstLine);
            Report.Damaged("LSA(s) left out because the header is incomplete", where, $"no {field}");
        }
        else if (header.Kind == PrintedKind.Te)
        {
            TakeTe(record);
        }
        else
        {
            session.Lsas.TakeCompanion(record, OriginOf(record));
        }
    }

    private void TakeTe(PrintedRecord record)
    {
        _hasTe = true;
        if (LsaRebuilder.HasTeBody(record))
        {
            session.Lsas.TakeTe(record, OriginOf(record));
            return;
        }

        Report.Held("header(s) of TE LSAs");
        Report.Damaged(
            "TE LSA(s) left out because only the header could be read",
            new LsaOrigin(Line: record.FirstLine)
        );
        Report.Advise(
            record.Header.Format == TeFormat.Draft
                ? "Routers do not print the body of opaque type 168, so take a capture."
                : session.Advice.ForHeadersOnly(_dialect.Chosen!)
        );
    }

    private LsaOrigin OriginOf(PrintedRecord record)
    {
        session.Processes.NoteAdvertiser(record.Header.Router!.Value);
        _process ??= session.Processes.Find(_place);
        return new LsaOrigin(
            Report.Source,
            record.Place.Area ?? _place.Area,
            Line: record.FirstLine,
            Process: _process
        );
    }
}

/// <summary>What the outputs in one text share.</summary>
internal sealed class RouterSession(LsaIntake intake)
{
    public InputReport Report => intake.Report;
    public RecordReader Reader { get; } = new();
    public LsaRebuilder Lsas { get; } = new(intake);
    public ProcessTable Processes { get; } = new();
    public CommandAdvice Advice { get; } = new();
}
