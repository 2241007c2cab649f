using System.Text;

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
