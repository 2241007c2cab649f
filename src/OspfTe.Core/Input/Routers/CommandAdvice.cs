namespace OspfTe.Input;

/// <summary>
/// What to tell a user whose text has no TE LSA. It never names a command that the text shows was just run.
/// </summary>
internal sealed class CommandAdvice
{
    public const string ForNameLookup =
        "The router printed host names in place of router IDs. Turn that off, and run the commands again: "
        + "'no ip ospf name-lookup' on IOS and IOS XE, 'no ospf name-lookup' on IOS XR, "
        + "or 'no name-lookup' under 'router ospf' on NX-OS.";

    private const string TakeCapture = "Take a capture of the router's OSPF packets.";
    private const int CommandsRemembered = 100;

    // The words of each command that the text shows.
    private readonly List<string[]> _typed = [];
    private readonly List<Platform> _withoutTe = [];
    private readonly List<Platform> _givenWrongCommand = [];
    private bool _sawEmptyDatabase;
    private bool _sawTe;
    private string? _forUnreadOutput;

    public void NoteCommand(string command)
    {
        if (_typed.Count == CommandsRemembered)
        {
            _typed.RemoveAt(0);
        }

        // A command with a filter is another command: it may have hidden what we need.
        var words = command
            .ToLowerInvariant()
            .Replace("| no-more", "")
            .Split([' '], StringSplitOptions.RemoveEmptyEntries);
        var isPlain = !words.Any(word => word.Contains("|") || word == "json");
        _typed.Add(isPlain ? words : []);
    }

    /// <summary>
    /// Notes an output that shows TE. If no LSA comes of it, the command was right and the text is damaged.
    /// </summary>
    public void NoteTe() => _sawTe = true;

    /// <summary>Notes an output that would have shown TE LSAs, had there been any.</summary>
    public void NoteEmptyDatabase(List<RouterDialect> dialects)
    {
        _sawEmptyDatabase = true;
        _withoutTe.AddRange(PlatformsOf(dialects).Except(_withoutTe));
    }

    /// <summary>Notes an output that has no TE LSA, and from which we cannot tell whether the router has any.</summary>
    public void NoteOtherOutput(List<RouterDialect> dialects)
    {
        if (PlatformsOf(dialects).Exists(platform => IsCommandOf(platform, _typed.LastOrDefault() ?? [])))
        {
            NoteEmptyDatabase(dialects);
        }
        else
        {
            _givenWrongCommand.AddRange(PlatformsOf(dialects).Except(_givenWrongCommand));
        }
    }

    /// <summary>Notes one of the <see cref="UnreadOutputs"/>.</summary>
    public void NoteUnreadOutput(string advice) => _forUnreadOutput = advice;

    /// <summary>The advice for the whole text.</summary>
    public string ForNoLsas()
    {
        if (_sawTe)
        {
            return "Save the output again, whole and without a filter, or take a capture.";
        }

        return _sawEmptyDatabase ? ExplainEmptyDatabase() : _forUnreadOutput ?? CommandsToRun(_givenWrongCommand);
    }

    /// <summary>The advice for TE LSAs that were printed without their body.</summary>
    public string ForHeadersOnly(RouterDialect dialect) => CommandsToRun(PlatformsOf([dialect]));

    private static bool IsCommandOf(Platform platform, string[] typed)
    {
        if (platform.Command is null || platform.Command.Contains(" ip ") != typed.Contains("ip"))
        {
            return false;
        }

        // Words may be abbreviated, and others may stand between them, such as a process number.
        var wanted = platform.Command.Split(' ');
        var found = 0;
        foreach (var word in typed)
        {
            if (found < wanted.Length && wanted[found].StartsWith(word, StringComparison.Ordinal))
            {
                found++;
            }
        }

        return found == wanted.Length;
    }

    /// <summary>Where one layout has several platforms, the word "ip" in the last command tells them apart.</summary>
    private List<Platform> PlatformsOf(List<RouterDialect> dialects)
    {
        var platforms = dialects.SelectMany(dialect => dialect.Platforms).Distinct().ToList();
        if (_typed.LastOrDefault() is not { } typed || !typed.Contains("ospf"))
        {
            return platforms;
        }

        var alike = platforms.FindAll(platform => platform.Command?.Contains(" ip ") == typed.Contains("ip"));
        return alike.Count > 0 ? alike : platforms;
    }

    private string ExplainEmptyDatabase()
    {
        var switches = _withoutTe
            .Where(platform => platform.TeSwitch is not null)
            .Select(platform => $" To advertise TE on {platform.Name}, configure {platform.TeSwitch}.");
        return "The command is the right one, but the router's TE database is empty. "
            + "Usually TE is not turned on in OSPF, or no adjacency is up on a TE interface."
            + string.Concat(switches);
    }

    private string CommandsToRun(List<Platform> platforms)
    {
        IEnumerable<Platform> named = platforms.Count > 0 ? platforms : Platform.Common;
        var commands = named
            .Where(platform => platform.Command is not null && !_typed.Exists(typed => IsCommandOf(platform, typed)))
            .Select(platform => $"'{platform.Command}'{platform.Remark} on {platform.Name}")
            .ToList();
        return commands.Count == 0 ? TakeCapture : $"Run {string.Join("; ", commands)}.";
    }
}
