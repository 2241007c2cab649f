using System.Collections;
using OspfTe.Lsa;
using OspfTe.Output;
using OspfTe.Wire;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.ConvertTo, "TeConfig", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(FileInfo))]
public sealed class ConvertToTeConfigCommand : NetworkCmdlet
{
    private ConfigGenerator _generator = null!;
    private object? _lastErrorBeforeInput;

    [Parameter(Mandatory = true, Position = 0)]
    public TePlatform Platform { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[] Path { get; set; } = [];

    [Parameter]
    public SwitchParameter TeOnly { get; set; }

    [Parameter]
    public object? InterfaceMap { get; set; }

    [Parameter]
    [Alias("AdminGroupMap")]
    public object? GroupMap { get; set; }

    [Parameter]
    public object? SrlgMap { get; set; }

    [Parameter]
    [ValidateNotNull]
    public object[]? Baseline { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? ProcessId { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutputDirectory { get; set; }

    private object? LastError => GetVariableValue("global:Error") is IList { Count: > 0 } errors ? errors[0] : null;

    private protected override void Begin()
    {
        if (Scenario is { Down.Count: > 0 })
        {
            throw new TeValueException(
                "no configuration is written to take a router or link down. Leave -Down out of the scenario.",
                nameof(Scenario)
            );
        }
        var names = new ConfigNames(Arguments.Plain(InterfaceMap), Arguments.Plain(GroupMap), Arguments.Plain(SrlgMap));
        var options = new ConfigOptions(Platform, names)
        {
            TeOnly = TeOnly,
            ProcessId = ProcessId is null ? null : ValueReader.Text(Arguments.Plain(ProcessId)!),
            Processes = Process,
        };
        _generator = new ConfigGenerator(options);
        _lastErrorBeforeInput = LastError;
    }

    private protected override void Finish()
    {
        // Whatever command failed on the way here, it may have dropped a link, and that must not look like a removal.
        var hasPipelineFailed = !ReferenceEquals(LastError, _lastErrorBeforeInput);
        var whyIncomplete = hasPipelineFailed ? "a command earlier in the pipeline gave an error" : null;

        // The generator chooses the processes, because LSAs that the user built fit any.
        var wanted = ReadNetwork(IncludeIgp, processes: [], Scenario);
        var baseline = Baseline is null ? null : LsaSource.Network(this, Baseline);
        if (HasFailed)
        {
            return;
        }

        foreach (var config in _generator.Generate(wanted, baseline, whyIncomplete))
        {
            Write(config);
        }
    }

    // The result is a string with properties, like a line from Get-Content. PowerShell would wrap any other object at
    // the window's width, even on its way into a file or to ssh. PowerShell attaches the properties to the string
    // instance, so the text is copied to keep them off any string that is shared.
    private static PSObject AsText(TeConfig config)
    {
        var text = new PSObject(new string(config.Text.ToCharArray()));
        text.Properties.Add(new PSNoteProperty(nameof(config.Router), config.Router));
        text.Properties.Add(new PSNoteProperty("AdvertisingRouter", config.Router));
        text.Properties.Add(new PSNoteProperty(nameof(config.RouterName), config.RouterName));
        text.Properties.Add(new PSNoteProperty(nameof(config.Platform), config.Platform));
        text.Properties.Add(new PSNoteProperty(nameof(config.Text), config.Text));
        text.Properties.Add(new PSNoteProperty(nameof(config.Warning), config.Warning));
        return text;
    }

    private void Write(TeConfig config)
    {
        Cancel.ThrowIfCancellationRequested();
        Warn(config.Warning);
        if (config.Error is { } error)
        {
            Fail(error, config.Router);
        }
        else if (OutputDirectory is not null)
        {
            Save(config, Paths.Target(this, OutputDirectory));
        }
        else if (config.Text.Length > 0)
        {
            WriteObject(AsText(config));
        }
    }

    // A router with nothing to change gets an empty file, so that none is left from an earlier run.
    private void Save(TeConfig config, string folder)
    {
        var path = System.IO.Path.Combine(folder, config.Router + ".conf");
        if (!ShouldProcess(path, "Write configuration"))
        {
            return;
        }

        Paths.Write(path, () =>
        {
            Directory.CreateDirectory(folder);
            AtomicFile.Write(path, config.Text, Cancel);
        });
        WriteObject(Paths.Item(this, path));
    }
}
