using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>What a platform writes to: the settings of one link, or of the router, within some mode.</summary>
internal readonly record struct ConfigScope(
    ConfigDraft Draft,
    ConfigPlatform Platform,
    string Subject,
    string[] Context
)
{
    public ConfigScope In(params string[] modes) => this with { Context = [.. Context, .. modes] };

    /// <summary>A command that stays when the link's TE settings are removed. With neither command nor <paramref name="clear"/>, nothing.</summary>
    public void Ensure(string key, string? command, ConfigLine? clear = null)
    {
        if (command is not null || clear is not null)
        {
            Add(new ConfigSetting(key, Line(command)) { Clear = clear });
        }
    }

    /// <summary>A keyword and its value, undone by its keyword. Nothing for a null value.</summary>
    public void Set(string keyword, object? value, bool mustClear = false, bool isParent = false)
    {
        if (value is not null)
        {
            var undo = Line(Platform.Negate(keyword));
            Add(
                new ConfigSetting(
                    $"{Context.FirstOrDefault()?.Split(' ')[0]} {keyword}",
                    Line($"{keyword} {Units.Plain(value)}".TrimEnd())
                )
                {
                    Undo = undo,
                    Clear = mustClear ? undo : null,
                    IsParent = isParent,
                }
            );
        }
    }

    /// <summary>Says what the platform cannot do, as a warning and as a comment.</summary>
    public void Cannot(TeField field, object? value, string reason) => Warn($"{field} {field.Show(value)} {reason}");

    public void Warn(string problem) =>
        Add(
            new ConfigSetting(problem, Line($"{Platform.Comment} {Subject}: {problem}."))
            {
                Warning = $"{Subject}: {problem}.",
            }
        );

    public void Remark(string text) =>
        Add(new ConfigSetting(text, Line($"{Platform.Comment} {text}")) { IsRemark = true });

    public ConfigLine Line(string? text) => new(Context, text);

    public void Add(ConfigSetting setting)
    {
        setting = setting with { Subject = Subject };
        if (!Draft.Settings.Exists(other => other.Id == setting.Id))
        {
            Draft.Settings.Add(setting);
        }
    }
}
