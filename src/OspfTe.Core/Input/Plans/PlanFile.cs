using System.Text;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Tells a plan from other text, and reads it.</summary>
internal sealed class PlanFile(LsaIntake intake, CancellationToken cancel)
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    private TableFile Tables => field ??= new TableFile(new LinkTable(), cancel);

    /// <summary>A quick test that spares hex and most router output the search for headings.</summary>
    public static bool MayHaveHeadings(string text) => Array.Exists(text.Split('\n', '\r'), MayBeHeadings);

    /// <summary>Whether a text that begins so is a plan.</summary>
    public bool Starts(string head)
    {
        if (!MayHaveHeadings(head) || Tables.FindHeader(head) is not { } header)
        {
            return false;
        }

        // Export-Csv writes the octets of each LSA, and those say more than the other columns can.
        if (header.Headings.Any(heading => heading.Key == "HEX"))
        {
            intake.Report.Advise(
                "The LSAs are read from the Hex column. To build them from the other columns, remove that one."
            );
            return false;
        }

        return true;
    }

    public void ReadWorkbook(ByteSource source) => Read(() => Tables.ReadWorkbook(source));

    public void ReadText(ByteSource source, Encoding encoding) => Read(() => Tables.ReadText(source, encoding));

    public void ReadText(string text) => Read(() => Tables.ReadText(text));

    /// <summary>
    /// If text that could not be read was meant as a table, the error says which headings a plan needs.
    /// </summary>
    public void ExplainRefusal(string head)
    {
        var report = intake.Report;
        if (report is not { LsaCount: 0, Errors: [{ ErrorId: "UnrecognizedInput" }] })
        {
            return;
        }

        var isNamedAsTable = IsNamed(".csv") || IsNamed(".tsv");
        if (isNamedAsTable || (MayHaveHeadings(head) && Tables.IsNearMiss(head)))
        {
            report.ReplaceErrors(Tables.NotFound(head));
        }
    }

    private static bool MayBeHeadings(string line)
    {
        var separator = line.IndexOfAny(Separators);
        if (separator < 0)
        {
            return line.IndexOf("sep=", StringComparison.OrdinalIgnoreCase) >= 0;
        }

        var isLabelAndValue = line.IndexOf(": ", 0, separator, StringComparison.Ordinal) >= 0;
        return !isLabelAndValue && line.Any(c => char.IsLetter(c) && !HexLine.IsDigit(c) && c is not ('x' or 'X'));
    }

    private bool IsNamed(string extension) =>
        intake.Report.Source?.EndsWith(extension, StringComparison.OrdinalIgnoreCase) == true;

    private void Read(Func<Table> find)
    {
        try
        {
            new PlanReader(find(), intake, cancel).Read();
        }
        catch (OspfFormatException e)
        {
            intake.Report.Fail(e);
        }
    }
}
