using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>A cmdlet whose path is a file to write.</summary>
public abstract class ExportCmdlet : LsaInputCmdlet
{
    private protected ExportCmdlet() { }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    public string Path { get; set; } = "";

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string LiteralPath { get; set; } = "";

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private string Target => field ??= Paths.Resolve(this, Path + LiteralPath);

    /// <summary>The format that the file's extension asks for. It also checks, before any input is read, that the file can be made.</summary>
    private protected T FormatOf<T>(params (string Extension, T Format)[] known)
    {
        CheckTarget();
        return
            Array.Find(known, each => Target.EndsWith(each.Extension, StringComparison.OrdinalIgnoreCase))
                is (not null, var format)
            ? format
            : throw new TeException(
                "UnknownExtension",
                $"The name {SafeText.Quote(Path + LiteralPath)} must end in one of {string.Join(", ", known.Select(each => each.Extension))}, which picks the format."
            );
    }

    private protected void Export(bool isEmpty, string what, Action<string> write)
    {
        // A slip further up the pipeline must not replace a good file with an empty or partial one.
        if (isEmpty || HasFailed)
        {
            Warn(
                $"Nothing is written to {SafeText.Escape(Target)}: {(HasFailed ? "some input could not be read" : "there are no LSAs")}."
            );
        }
        else if (ShouldProcess(Target, $"Write {what}"))
        {
            CheckTarget();
            Paths.Write(Target, () => write(Target));
            WriteObject(PassThru ? [Paths.Item(this, Target)] : (PSObject[])[], enumerateCollection: true);
        }
    }

    private void CheckTarget()
    {
        var problem =
            Directory.Exists(Target) ? Errors.InvalidPath(Target, "is a folder")
            : !Directory.Exists(System.IO.Path.GetDirectoryName(Target))
                ? Errors.InvalidPath(Target, "is in a folder that does not exist")
            : !File.Exists(Target) ? null
            : NoClobber ? Errors.FileExists(Target)
            : new FileInfo(Target).IsReadOnly ? Errors.InvalidPath(Target, "is read-only")
            : null;
        if (problem is not null)
        {
            throw problem;
        }
    }
}
