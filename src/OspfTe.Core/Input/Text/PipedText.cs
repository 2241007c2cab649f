using System.Text;
using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// Text that arrives a piece at a time. It is read as hex or router output straight away, so that LSAs flow while
/// a command still runs. If its first lines turn out to have the headings of a plan, it is gathered as a table instead.
/// </summary>
internal sealed class PipedText(LsaIntake intake, CancellationToken cancel)
{
    private readonly TextInput _lines = new(intake, cancel);
    private readonly PlanFile _plan = new(intake, cancel);

    // The start of the text, or all of it once it is known to be a plan.
    private readonly StringBuilder _kept = new();
    private int _pieces;
    private bool _isPlan;
    private string _lastPiece = "";

    /// <summary>Takes one string of several. It ends a line, with or without a line end.</summary>
    public void WritePiece(string text)
    {
        if (_lines.SawRouterOutput && TextSeam.MayCutLine(_lastPiece, text))
        {
            var line = new LsaOrigin(Line: _lines.LineNumber - 1);
            intake.Report.Damaged("piped string(s) that may end in the middle of a line, and so cut a value", line);
            intake.Report.Advise("If the strings are pieces of one text, put them together with -join first.");
        }

        _lastPiece = text;
        Write(text.EndsWith("\n", StringComparison.Ordinal) ? text : text + "\n");
    }

    /// <param name="text">One or more whole lines.</param>
    public void Write(string text)
    {
        if (!_isPlan && _kept.Length < TableFile.HeadLength && _pieces++ < HeaderRow.SearchDepth)
        {
            LookForHeadings(text);
        }
        else if (_isPlan && _kept.Length <= Sheet.MostBytes)
        {
            _kept.Append(text);
        }

        if (!_isPlan)
        {
            _lines.Write(text.AsSpan());
        }
    }

    public InputReport Close()
    {
        if (!_isPlan)
        {
            _lines.Close();
            _plan.ExplainRefusal(_kept.ToString());
        }
        else if (_kept.Length > Sheet.MostBytes)
        {
            intake.Report.Fail(Sheet.TooLarge("The text is past the limit of 128 MiB for a table."));
        }
        else
        {
            _plan.ReadText(_kept.ToString());
        }

        return intake.Report;
    }

    private void LookForHeadings(string text)
    {
        var start = text.Substring(0, Math.Min(text.Length, TableFile.HeadLength));
        _isPlan = intake.Report.LsaCount == 0 && PlanFile.MayHaveHeadings(start) && _plan.Starts($"{_kept}{start}");
        _kept.Append(_isPlan ? text : start);
    }
}
