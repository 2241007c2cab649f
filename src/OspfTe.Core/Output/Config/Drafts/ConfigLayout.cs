using System.Text;
using System.Text.RegularExpressions;

namespace OspfTe.Output;

/// <summary>Turns lines into the text that is pasted into a router.</summary>
internal abstract class ConfigLayout(char commentMark)
{
    // Comments hold router names and values from the input. In a terminal a control code would act, a question mark
    // asks for help, and a backslash joins lines. A line that is too long is cut, so comments are wrapped.
    private static readonly Regex UnsafeInComment = new(@"[^ -~]|[?\\]");
    private static readonly Regex CommentLine = new(@"\S.{0,95}(?= |$)|\S{96}");

    protected StringBuilder Text { get; } = new();

    public string Write(List<ConfigLine> lines)
    {
        Text.Clear();
        WriteLines(lines.FindAll(line => !line.ComesLast));
        WriteLines(lines.FindAll(line => line.ComesLast));
        return Text.ToString();
    }

    protected abstract void WriteLines(List<ConfigLine> lines);

    protected void WriteLine(int depth, string text) => Text.Append(' ', depth).Append(text).Append('\n');

    protected void WriteComment(int depth, string comment)
    {
        foreach (Match part in CommentLine.Matches(UnsafeInComment.Replace(comment, "_")))
        {
            WriteLine(depth, $"{commentMark} {part.Value}");
        }
    }

    /// <summary>The mark has a line of its own, because not every platform allows a comment after a command.</summary>
    protected void WriteCaution(int depth, RoutingRisk? risk)
    {
        if (risk is not null)
        {
            WriteComment(depth, $"CAUTION, can disturb routing: {risk.Harm}.");
        }
    }
}

/// <summary>The layout of Cisco and FRR: each mode is entered once, and its commands are indented.</summary>
internal sealed class NestedLayout() : ConfigLayout('!')
{
    protected override void WriteLines(List<ConfigLine> lines) => WriteMode(lines, depth: 0);

    private void WriteMode(List<ConfigLine> lines, int depth)
    {
        foreach (var line in lines.Where(line => line.Modes.Length == depth && line.Text is not null))
        {
            WriteOwn(line, depth);
        }

        foreach (var mode in lines.Where(line => line.Modes.Length > depth).GroupBy(line => line.Modes[depth]))
        {
            var entry = mode.FirstOrDefault(line => line.Modes.Length == depth + 1 && line.Text is null);
            WriteCaution(depth, entry?.Risk);
            WriteLine(depth, mode.Key);
            WriteMode([.. mode], depth + 1);
            WriteLine(depth, mode.Key == "link-params" ? "exit-link-params" : "exit");
        }
    }

    private void WriteOwn(ConfigLine line, int depth)
    {
        if (line.IsComment)
        {
            WriteComment(depth, line.Text!);
            return;
        }

        WriteCaution(depth, line.Risk);
        WriteLine(depth, line.Kind == ConfigLineKind.Removal ? $"no {line.Text}" : line.Text!);
    }
}

/// <summary>The layout of Junos: each line is a <c>set</c> or <c>delete</c> with the whole path.</summary>
internal sealed class SetLayout() : ConfigLayout('#')
{
    protected override void WriteLines(List<ConfigLine> lines)
    {
        foreach (var line in lines)
        {
            if (line.IsComment)
            {
                WriteComment(0, line.Text!);
                continue;
            }

            var verb = line.Kind == ConfigLineKind.Removal ? "delete" : "set";
            WriteCaution(0, line.Risk);
            WriteLine(0, $"{verb} {string.Join(" ", line.Modes)} {line.Text}".TrimEnd());
        }
    }
}
