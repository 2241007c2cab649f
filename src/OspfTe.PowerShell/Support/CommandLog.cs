using System.Runtime.CompilerServices;
using OspfTe.Output;

namespace OspfTe.Commands;

/// <summary>
/// The warnings and errors of one run of a cmdlet. They do not travel down a pipeline, so a report finds them by the
/// results that the run gave.
/// </summary>
internal sealed class CommandLog(string command)
{
    // A run may give millions of routes or findings, and remembering each would slow it down.
    private const int MostRemembered = 10_000;

    private static readonly ConditionalWeakTable<object, CommandLog> ByResult = new();

    public string Command => command;
    public List<string> Warnings { get; } = [];
    public List<string> Errors { get; } = [];

    /// <summary>How many results lead back to this log.</summary>
    public int RememberedCount { get; private set; }

    public static CommandLog? Of(object result) => ByResult.TryGetValue(result, out var log) ? log : null;

    public void AddOutput(object? output)
    {
        var item = output is PSObject wrapped ? wrapped.BaseObject : output;
        if (RememberedCount < MostRemembered && Results.IsResult(item))
        {
            ByResult.GetValue(item!, _ => this);
            RememberedCount++;
        }
    }

    public void AddWarning(string text) => Keep(text, Warnings);

    public void AddError(string text) => Keep(text, Errors);

    private static void Keep(string text, List<string> texts)
    {
        if (texts.Count < MostRemembered)
        {
            texts.Add(text);
        }
    }
}
