namespace OspfTe.Input;

/// <summary>
/// Cuts cleaned lines into one output for each command, and each output into records. A prompt or a banner ends an
/// output, and any landmark but a record's own lines ends a record. What the lines of a record mean is no concern here:
/// <see cref="RouterOutput"/> chooses the dialect, and <see cref="RecordReader"/> reads them.
/// </summary>
internal sealed class RouterText
{
    /// <summary>No router prints more characters for the largest LSA.</summary>
    public const int LongestRecord = 1 << 20;

    public const int LongestTitle = 400;

    private readonly RouterSession _session;
    private readonly Scanner _scanner = new();
    private readonly WrappedTitle _wrappedTitle = new();
    private readonly PrintedBlock _block = new();
    private readonly List<Phrase> _headerFields = [];
    private readonly JsonCutter _json;
    private RouterOutput _output;

    // The dialects that could have begun the open record. Null between records.
    private List<RouterDialect>? _candidates;
    private Gap _gap;
    private string? _unfinishedTitle;

    public RouterText(LsaIntake intake)
    {
        _session = new RouterSession(intake);
        _json = new JsonCutter(_session, onStart: EndOutput);
        _output = new RouterOutput(_session);
    }

    /// <summary>What the lines between two records are.</summary>
    private enum Gap
    {
        Unknown,

        /// <summary>The last lines of a record that was handed on as soon as it was complete.</summary>
        TailOfRecord,

        /// <summary>
        /// The output of a command that prints no records, though some of its lines look like theirs.
        /// </summary>
        OtherOutput,
    }

    public bool SawRouterOutput => _session.SawRouterOutput;

    public bool SawPrompt { get; private set; }

    /// <summary>Whether the output is known to be no database, until a title or an LSA shows otherwise.</summary>
    public bool IsInUnrelatedOutput { get; private set; }

    /// <summary>The commands to run, for a text in which nothing was recognised.</summary>
    public string Advice => _session.Advice.ForNoLsas();

    /// <summary>Takes a line that is not empty. False if it is no part of a router's OSPF database.</summary>
    public bool Take(CleanLine line)
    {
        if (_json.TryTake(line))
        {
            return true;
        }

        var wrapped = _wrappedTitle.Join(line);
        if (_unfinishedTitle is not null)
        {
            line = JoinTitle(_unfinishedTitle, line);
            _unfinishedTitle = null;
        }
        else if (wrapped is { } title)
        {
            _block.TakeBack(title.Number);
            line = title;
        }

        _scanner.Start(line.Text, RateStyle.WithUnit);
        if (Landmarks.Find(_scanner, _candidates) is { } landmark)
        {
            return TakeLandmark(landmark, line);
        }

        if (line.Span.Length < LongestTitle && TryTakeAreaHeading(line))
        {
            return true;
        }

        if (Elision.IsMark(line.Span))
        {
            return TakeElision(line);
        }

        if (Prompt.Read(line.Span) is { } prompt)
        {
            TakePrompt(prompt);
            return false;
        }

        if (_candidates is null && UnreadOutputs.AdviceFor(_scanner) is { } advice)
        {
            IsInUnrelatedOutput = true;
            _session.Advice.NoteUnreadOutput(advice);
        }

        return TryAddToRecord(line);
    }

    /// <summary>Hands on the open record if no more of it can come.</summary>
    public void EndRecordIfComplete()
    {
        if (_candidates is not null && _output.IsComplete(_block, _candidates))
        {
            EndRecord();
            _gap = Gap.TailOfRecord;
        }
    }

    /// <summary>Ends the text.</summary>
    /// <param name="unendedLine">The number of the last line, if it has no line end.</param>
    public void Close(int? unendedLine)
    {
        _json.Close();
        var endsInsideLine = _block.LineCount > 0 && _block[_block.LineCount - 1].Number == unendedLine;
        EndRecord(endsInsideLine ? _output.TakeUnendedRecord : _output.TakeLastRecord);
        _output.Close();
        var report = _session.Report;
        if (SawRouterOutput && report.LsaCount == 0 && !report.HasAdvice)
        {
            report.Advise(Advice);
        }
    }

    /// <summary>A terminal wraps a title anywhere, and a mail program between two words.</summary>
    private CleanLine JoinTitle(string start, in CleanLine rest)
    {
        var tight = rest.WithText($"{start}{rest}");
        _scanner.Start(tight.Text, RateStyle.WithUnit);
        var isTitle = Landmarks.Find(_scanner, likely: null) is not null || AreaHeading.Read(tight.Span) is not null;
        return isTitle ? tight : rest.WithText($"{start} {rest}");
    }

    private bool TakeLandmark(Landmark landmark, in CleanLine line)
    {
        if (landmark.Role is LineRole.Banner or LineRole.Heading or LineRole.OtherOutput)
        {
            TakeTitle(landmark, line.Number);
            return true;
        }

        if (IsInUnrelatedOutput && !landmark.OpensLsa)
        {
            return false;
        }

        if (BeginsRecord(landmark))
        {
            EndRecord();
            IsInUnrelatedOutput = false;
            _candidates = landmark.Dialects;
            _gap = Gap.Unknown;
        }

        if (landmark.Role == LineRole.HeaderField && _candidates is not null)
        {
            _headerFields.Add(landmark.Phrase);
        }

        return TryAddToRecord(line);
    }

    // A record that lost its first lines must neither run into the one before it nor pass in silence.
    private bool BeginsRecord(Landmark landmark) =>
        landmark.Role switch
        {
            LineRole.HeaderField when _candidates is not null => _headerFields.Contains(landmark.Phrase),
            LineRole.HeaderField => _gap != Gap.OtherOutput,
            LineRole.BodyMark => _candidates is null && _gap == Gap.Unknown,
            _ => true,
        };

    private void TakeTitle(Landmark landmark, int lineNumber)
    {
        var title = new PrintedRecord(lineNumber);
        _scanner.StoreValues(title);
        EndRecord();
        _gap = Gap.Unknown;
        IsInUnrelatedOutput &= landmark.Role == LineRole.OtherOutput;
        switch (landmark.Role)
        {
            case LineRole.Banner:
                _output = _output.AfterBanner(title.Place, landmark.Dialects);
                break;
            case LineRole.Heading:
                _output.TakeHeading(title.Place, landmark.Dialects);
                break;
            default:
                _output.TakeOtherOutput(landmark.Dialects);
                _gap = Gap.OtherOutput;
                break;
        }
    }

    private bool TryTakeAreaHeading(in CleanLine line)
    {
        if (AreaHeading.IsUnfinished(line.Span))
        {
            _unfinishedTitle = line.ToString();
            return true;
        }

        if (AreaHeading.Read(line.Span) is not { } heading)
        {
            return false;
        }

        EndRecord();
        _gap = Gap.Unknown;
        IsInUnrelatedOutput = false;
        _output.TakeHeading(heading);
        return true;
    }

    /// <summary>
    /// The lines after the mark may be of another record and another node. The mark itself joins the open record, which
    /// then reports it as a line that is not understood.
    /// </summary>
    private bool TakeElision(in CleanLine line)
    {
        var isInRecord = TryAddToRecord(line);
        EndRecord();
        _output.ForgetNode();
        return isInRecord;
    }

    private void TakePrompt(Prompt prompt)
    {
        // The user may have stopped the pager in the middle of a link.
        EndRecord(_output.TakeLastRecord);
        _gap = Gap.Unknown;
        IsInUnrelatedOutput = TypedCommand.ShowsSomethingElse(prompt.Command);
        SawPrompt = true;
        if (prompt.Command.Length == 0)
        {
            _output.EmitStandIns();
            return;
        }

        // The next output may be another router's, and may have no heading to give its area.
        EndOutput();
        _session.Processes.NotePrompt(prompt.Host);
        _session.Advice.NoteCommand(prompt.Command);
    }

    private bool TryAddToRecord(in CleanLine line)
    {
        if (_candidates is null)
        {
            return false;
        }

        if (_block.LineCount > 0 && _block.Length + line.Span.Length > LongestRecord)
        {
            _session.NoteOverlongRecord(_block);
            EndRecord();
            _gap = Gap.TailOfRecord;
            return false;
        }

        _block.Add(line);
        return true;
    }

    private void EndRecord() => EndRecord(_output.TakeRecord);

    private void EndRecord(Action<PrintedBlock, List<RouterDialect>> take)
    {
        if (_candidates is { } candidates)
        {
            _candidates = null;
            take(_block, candidates);
            _block.Clear();
            _headerFields.Clear();
        }
    }

    private void EndOutput()
    {
        EndRecord();
        _output.Close();
        _output = new RouterOutput(_session);
    }
}
