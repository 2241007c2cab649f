namespace OspfTe.Output;

/// <summary>One thing that is configured.</summary>
/// <param name="Subject">The router, or the router and interface, that it is about.</param>
/// <param name="Key">What it sets. A subject has one setting for each key.</param>
/// <param name="Line">Null to leave whatever the router has.</param>
internal sealed record ConfigSetting(string Subject, string Key, ConfigLine? Line)
{
    /// <summary>What takes it away. Null for a setting that is never removed.</summary>
    public ConfigLine? Undo { get; init; }

    /// <summary>What must come before a new value, where the new value does not simply replace this one.</summary>
    public ConfigLine? Clear { get; init; }

    /// <summary>The key of a setting whose removal takes this one along.</summary>
    public string? ParentKey { get; init; }
}

/// <summary>
/// The settings of one router. A delta is the difference between two drafts that the same code wrote, one for the
/// baseline and one for what is wanted, so whatever is the same in both is left out. Only a setting that has an
/// <see cref="ConfigSetting.Undo"/> is ever removed, and the platforms give one only to a link's own TE settings.
/// </summary>
internal sealed class ConfigDraft
{
    private readonly List<ConfigSetting> _settings = [];
    private readonly Dictionary<(string Subject, string Key), ConfigSetting> _byKey = [];
    private readonly HashSet<string> _renewed = [];

    public bool IsEmpty => _settings.Count == 0;

    /// <summary>A second setting with the same subject and key is ignored.</summary>
    public void Add(ConfigSetting setting)
    {
        if (Find(setting.Subject, setting.Key) is null)
        {
            _byKey[(setting.Subject, setting.Key)] = setting;
            _settings.Add(setting);
        }
    }

    /// <summary>Has the subject's settings entered in full, even those that the baseline has.</summary>
    public void Renew(string subject) => _renewed.Add(subject);

    /// <summary>The lines that take a router from the baseline to this draft, removals first.</summary>
    public List<ConfigLine> Since(ConfigDraft baseline)
    {
        var removals = baseline._settings.Select(RemovalOf);
        var additions = _settings
            .Where(setting => !IsUnchanged(baseline.Find(setting.Subject, setting.Key), setting))
            .Select(setting => setting.Line);
        return [.. removals.Concat(additions).OfType<ConfigLine>()];
    }

    private ConfigSetting? Find(string subject, string key) =>
        _byKey.TryGetValue((subject, key), out var setting) ? setting : null;

    private ConfigLine? RemovalOf(ConfigSetting old)
    {
        if (Find(old.Subject, old.Key) is { } wanted)
        {
            var getsNewValue = wanted.Line is not null && !IsUnchanged(old, wanted);
            return getsNewValue ? old.Clear : null;
        }

        // To undo a setting after its parent has gone would bring the parent back.
        var goesWithParent = old.ParentKey is not null && Find(old.Subject, old.ParentKey) is null;
        return goesWithParent ? null : old.Undo;
    }

    private bool IsUnchanged(ConfigSetting? old, ConfigSetting wanted) =>
        old?.Line?.Identity == wanted.Line?.Identity && !_renewed.Contains(wanted.Subject);
}
