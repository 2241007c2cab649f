using OspfTe.Output;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.ConvertTo, "TeConfig", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(FileInfo))]
public sealed class ConvertToTeConfigCommand : LsaPathCmdlet
{
    private ConfigGenerator _generator = null!;

    [Parameter(Mandatory = true, Position = 0)]
    public TePlatform Platform { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[] Path { get; set; } = [];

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
    [ValidateRange(1, ushort.MaxValue)]
    public int ProcessId { get; set; } = 1;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutputDirectory { get; set; }

    private protected override void Begin() =>
        _generator = new ConfigGenerator(
            Platform,
            new ConfigNames(Arguments.Plain(InterfaceMap), Arguments.Plain(GroupMap), Arguments.Plain(SrlgMap)),
            ProcessId
        );

    private protected override void Finish()
    {
        var (wanted, baseline) = (
            ReadNetwork(includeIgp: false, processes: []),
            Baseline is null ? null : LsaSource.Network(this, Baseline)
        );
        foreach (var config in HasFailed ? [] : _generator.Generate(wanted, baseline, wanted.Current.Withdrawn))
        {
            Warn(config.Warning);
            if (config.Error is { } error)
            {
                Fail(error, config.Router);
            }
            else if (OutputDirectory is not null)
            {
                Save(config, Paths.Resolve(this, OutputDirectory));
            }
            else if (config.Text.Length > 0)
            {
                WriteObject(AsText(config));
            }
        }
    }

    // A string with properties, as Get-Content returns. PowerShell wraps any other object at the window's width, even into a file or ssh.
    private static PSObject AsText(TeConfig config)
    {
        var text = new PSObject(new string(config.Text.ToCharArray()));
        foreach (
            var (name, value) in new (string, object)[]
            {
                (nameof(config.Router), config.Router),
                ("AdvertisingRouter", config.Router),
                (nameof(config.Platform), config.Platform),
                (nameof(config.Text), config.Text),
                (nameof(config.Warning), config.Warning),
            }
        )
        {
            text.Properties.Add(new PSNoteProperty(name, value));
        }

        return text;
    }

    // A router with nothing to change gets an empty file, so that none is left from an earlier run.
    private void Save(TeConfig config, string folder)
    {
        var path = System.IO.Path.Combine(folder, config.Router + ".conf");
        if (ShouldProcess(path, "Write configuration"))
        {
            Paths.Write(path, () =>
            {
                Directory.CreateDirectory(folder);
                AtomicFile.Write(path, config.Text, Cancel);
            });
            WriteObject(Paths.Item(this, path));
        }
    }
}
