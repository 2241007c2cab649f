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
                Text("Rule", TextWidth).Showing<TeFinding>(Heading),
                Text("Message").ShowingValue<string>(message => Lines.Indent(message, "    ", TextWidth))
            ),
            View.Table<TeFinding>(Text("Severity", 11), Text("Rule", 30), Text("Lsa", 15), "Message"),
            View.Table<TeRule>(Text("Name", 30), Text("Severity", 11), "Reference"),
        ];

    private static string Heading(TeFinding finding)
    {
        List<string> places = [$"LSA {finding.Lsa}"];
        if (finding.Lsa.Origin.Place.Length > 0)
        {
            places.Add(finding.Lsa.Origin.Place);
        }

        if (finding.Offset is { } offset)
        {
            places.Add($"offset {offset}");
        }

        return $"{finding.Severity} {finding.Rule}: {string.Join(", ", places)} ({finding.Reference})";
    }
}
