using System.Text;

namespace OspfTe.Output;

/// <summary>A command within nested modes. With no text, it only enters them.</summary>
internal sealed record ConfigLine(string[] Context, string? Text)
{
    public bool IsSame(ConfigLine other) => Text == other.Text && Context.SequenceEqual(other.Context);
}

/// <summary>One thing that is configured. Two drafts are compared key by key.</summary>
internal sealed record ConfigSetting(string Key, ConfigLine Line)
{
    /// <summary>What takes it away.</summary>
    public ConfigLine? Undo { get; init; }

    /// <summary>What must come before a new value, where that does not simply replace this one.</summary>
    public ConfigLine? Clear { get; init; }

    /// <summary>A comment, which is no reason by itself to touch a router.</summary>
    public bool IsRemark { get; init; }
    public string? Warning { get; init; }

    /// <summary>The router, or the router and interface, that it is about.</summary>
    public string Subject { get; init; } = "";

    /// <summary>Undoing it takes all below it away. Undoing one of those afterwards would bring it back.</summary>
    public bool IsParent { get; init; }

    public (string Subject, string Key) Id => (Subject, Key);

    public bool Covers(ConfigSetting other) =>
        IsParent
        && other.Id != Id
        && other.Subject == Subject
        && other.Line.Context.SequenceEqual(Line.Context)
        && (Line.Context.Length > 0 || other.Line.Text?.StartsWith(Line.Text + " ", StringComparison.Ordinal) == true);
}

/// <summary>The settings of one router, and their text.</summary>
internal sealed class ConfigDraft(ConfigPlatform platform)
{
    public List<ConfigSetting> Settings { get; } = [];

    /// <summary>What takes the router from <paramref name="baseline"/> to here: removals first. The <paramref name="renewed"/> subjects are entered in full.</summary>
    public List<ConfigSetting> Since(ConfigDraft baseline, HashSet<string> renewed)
    {
        var (before, after) = (
            baseline.Settings.ToLookup(setting => setting.Id),
            Settings.ToLookup(setting => setting.Id)
        );
        var gone = baseline.Settings.FindAll(old => !after.Contains(old.Id));
        var removals = baseline
            .Settings.Where(old => !gone.Exists(whole => whole.Covers(old)))
            .Select(old =>
                !after.Contains(old.Id) ? old.Undo
                : after[old.Id].Any(now => IsKept(old, now)) ? null
                : old.Clear
            )
            .OfType<ConfigLine>();
        return
        [
            .. removals.Select(line => new ConfigSetting("", line)),
            .. Settings.Where(now => !before[now.Id].Any(old => IsKept(old, now))),
        ];

        bool IsKept(ConfigSetting old, ConfigSetting now) =>
            old.Line.IsSame(now.Line) && !renewed.Contains(now.Subject);
    }

    public string Render(IEnumerable<ConfigSetting> settings)
    {
        var text = new StringBuilder();
        Write([.. settings.Select(setting => setting.Line)], 0);
        return text.ToString();

        void Write(List<ConfigLine> lines, int depth)
        {
            var indent = new string(' ', depth);
            lines
                .FindAll(line => line.Context.Length == depth && line.Text is not null)
                .ForEach(line => text.Append(indent).Append(line.Text).Append('\n'));
            foreach (var mode in lines.Where(line => line.Context.Length > depth).GroupBy(line => line.Context[depth]))
            {
                text.Append(indent).Append(mode.Key).Append('\n');
                Write([.. mode], depth + 1);
                text.Append(indent).Append(platform.Exit(mode.Key)).Append('\n');
            }
        }
    }
}
