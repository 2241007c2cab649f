using OspfTe.Wire;

namespace OspfTe.Output;

internal enum ConfigLineKind
{
    /// <summary>A command. With no text, it only enters its modes.</summary>
    Command,

    /// <summary>The <c>no</c> or <c>delete</c> form of a command.</summary>
    Removal,

    /// <summary>A comment, which is no reason by itself to touch a router.</summary>
    Remark,

    /// <summary>A comment that is also given as a warning.</summary>
    Warning,

    /// <summary>A fault. If this line would have to be written, the router gets an error and no text.</summary>
    Refusal,
}

/// <summary>One line of a configuration.</summary>
/// <param name="Kind">What the line does.</param>
/// <param name="Modes">
/// The modes that it is in, outermost first. On Junos these are the levels of the hierarchy.
/// </param>
/// <param name="Text">The command or comment.</param>
internal sealed record ConfigLine(ConfigLineKind Kind, string[] Modes, string? Text)
{
    public RoutingRisk? Risk { get; init; }

    /// <summary>What goes with this line whenever it is written: the names that it uses, and notes on it.</summary>
    public IReadOnlyList<ConfigLine> Needs { get; init; } = [];

    /// <summary>It is written after all ordinary lines, even if its modes must then be entered again.</summary>
    public bool ComesLast { get; init; }

    public TeException? Error { get; private init; }

    public bool IsComment => Kind is ConfigLineKind.Remark or ConfigLineKind.Warning;

    /// <summary>Equal for two lines only if they, and all that they need, say the same.</summary>
    public string Identity =>
        $"{Kind}\n{string.Join("\n", Modes)}\n{Text}\n{string.Concat(Needs.Select(need => need.Identity))}";

    public static ConfigLine Remark(string text) => new(ConfigLineKind.Remark, [], text);

    public static ConfigLine Warning(string subject, string problem) =>
        new(ConfigLineKind.Warning, [], $"{subject}: {problem}.");

    public static ConfigLine Refusal(TeException error) =>
        new(ConfigLineKind.Refusal, [], error.Message) { Error = error };
}
