using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>
/// The place in a configuration where a platform writes, such as under <c>router ospf 1</c> and <c>area 0</c>. The
/// method that writes a command decides what happens if only the baseline has it: after <see cref="Set"/> it is
/// removed, and after <see cref="Ensure"/> it stays.
/// </summary>
/// <param name="Draft">Gets the settings.</param>
/// <param name="Subject">The router, or the router and interface, as messages name it.</param>
internal sealed record ConfigScope(ConfigDraft Draft, string Subject)
{
    private string[] Modes { get; init; } = [];
    private ConfigLine[] Needs { get; init; } = [];
    private RoutingRisk? Risk { get; init; }
    private string? ParentKey { get; init; }

    public ConfigScope In(params string[] modes) => this with { Modes = [.. Modes, .. modes] };

    /// <summary>A scope whose commands can disturb routing.</summary>
    public ConfigScope Risking(RoutingRisk risk) => this with { Risk = risk };

    /// <summary>A scope whose lines, removals too, all bring a note or a refusal along.</summary>
    public ConfigScope Needing(ConfigLine? need) => need is null ? this : this with { Needs = [.. Needs, need] };

    /// <summary>A command that is never removed. With no text, it only enters the scope's modes.</summary>
    public void Ensure(string? command, params ConfigLine[] needs) => Add(Command(command, needs));

    /// <summary>A keyword and its value, which is removed if only the baseline has a value.</summary>
    public void Set(string keyword, object? value, params ConfigLine[] needs)
    {
        if (value is not null)
        {
            Draft.Add(Setting(keyword, value, needs));
        }
    }

    /// <summary>Like <see cref="Set"/>, where the old value must be removed before a new one is entered.</summary>
    public void Replace(string keyword, object value, params ConfigLine[] needs) =>
        Draft.Add(Setting(keyword, value, needs) with { Clear = Removal(keyword) });

    /// <summary>Like <see cref="Set"/>, but with no value the router keeps what it has.</summary>
    public void SetOrKeep(string keyword, object? value, params ConfigLine[] needs)
    {
        if (value is null)
        {
            Keep(keyword);
        }
        else
        {
            Set(keyword, value, needs);
        }
    }

    /// <summary>Leaves the router's value as it is, so that a value which cannot be written is no removal.</summary>
    public void Keep(string keyword) =>
        Draft.Add(new ConfigSetting(Subject, keyword, null) { Undo = Removal(keyword), ParentKey = ParentKey });

    /// <summary>A command without a value, such as one member of a list.</summary>
    public void Include(string command, params ConfigLine[] needs) => Set(command, "", needs);

    /// <summary>Creates a mode. Its removal takes along all that is set through the scope that is returned.</summary>
    public ConfigScope Create(string mode)
    {
        var inside = In(mode);
        var key = string.Join(" ", inside.Modes);
        Draft.Add(new ConfigSetting(Subject, key, inside.Command(null)) { Undo = Removal(mode) });
        return inside with { ParentKey = key };
    }

    /// <summary>
    /// Turns a feature on. Its removal takes along all that is set through the scope that is returned.
    /// </summary>
    public ConfigScope Enable(string command)
    {
        Replace(command, "");
        return this with { ParentKey = command };
    }

    /// <summary>
    /// Puts an interface in its area. It stays there when its TE settings go, and leaves only to move.
    /// </summary>
    public void JoinArea(ConfigLine join, ConfigLine leave) =>
        Draft.Add(new ConfigSetting(Subject, nameof(JoinArea), join) { Clear = leave });

    /// <summary>Says what the platform cannot do with a value, as a warning and as a comment.</summary>
    public void Cannot(TeField field, object? value, string reason) => Warn($"{field} {field.Show(value)} {reason}");

    public void Warn(string problem) => Add(ConfigLine.Warning(Subject, problem) with { Needs = Needs });

    /// <summary>Fails the router, unless its baseline has the very same fault, which then needs no command.</summary>
    public void Refuse(string problem) => Add(ConfigLine.Refusal(new TeValueException($"{problem}.", Subject)));

    /// <summary>A line that is written unless the baseline has it too.</summary>
    public void Add(ConfigLine line) => Draft.Add(new ConfigSetting(Subject, line.Identity, line));

    /// <summary>A command in this scope. Of its own needs, a remark stands right above it.</summary>
    public ConfigLine Command(string? text, params ConfigLine[] needs)
    {
        var own = needs.Select(need => need.Kind == ConfigLineKind.Remark ? need with { Modes = Modes } : need);
        return new ConfigLine(ConfigLineKind.Command, Modes, text) { Risk = Risk, Needs = [.. Needs, .. own] };
    }

    public ConfigLine Removal(string keyword) => Command(keyword) with { Kind = ConfigLineKind.Removal };

    private ConfigSetting Setting(string keyword, object value, ConfigLine[] needs)
    {
        var command = Command($"{keyword} {Units.Plain(value)}".TrimEnd(), needs);
        return new ConfigSetting(Subject, keyword, command) { Undo = Removal(keyword), ParentKey = ParentKey };
    }
}
