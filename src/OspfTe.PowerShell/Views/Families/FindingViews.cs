using OspfTe.Validation;
using static OspfTe.Commands.Cell;

namespace OspfTe.Commands;

/// <summary>The views of findings and rules.</summary>
internal static class FindingViews
{
    private const int TextWidth = View.LineWidth - 1;

    public static View[] All =>
        [
            View.Paragraph<TeFinding>(
                new Cell("Rule", Heading).Wide(TextWidth),
                Text("Message").ShowingValue<string>(Indented).Showing<TeFinding>(MessageAndReminder)
            ),
            View.Table<TeFinding>(Text("Severity", 11), Text("Rule", 30), Text("Location", 15), "Message"),
            View.Table<TeFindingSummary>(
                Text("Severity", 11),
                Text("Rule", 24),
                Number("Count", 6),
                Text("Example", 35)
            ),
            View.Table<TeRule>(Text("Name", 30), Text("Severity", 11), Text("Reference", 36)),
        ];

    private static string Indented(string message) => Lines.Indent(message, "    ", TextWidth);

    private static string MessageAndReminder(TeFinding finding)
    {
        var message = Indented(ValueText.Of(nameof(finding.Message), finding.Message));
        return finding.Reminder is null ? message : $"{message}\n\n{Lines.Wrap(finding.Reminder, TextWidth)}";
    }

    private static string Heading(object finding)
    {
        return $"{Part("Severity")} {Part("Rule")}: {Part("Location")} ({Part("Reference")})";

        string Part(string property) => Text(property).Show(finding);
    }
}
