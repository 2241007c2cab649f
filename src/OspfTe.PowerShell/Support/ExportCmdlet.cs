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

    private string Target => field ??= Paths.Target(this, Path + LiteralPath);

    /// <summary>
    /// The format that the file's extension asks for. Call it before any input is read, to fail early.
    /// </summary>
    private protected T FormatOf<T>(params (string Extension, T Format)[] known)
    {
        CheckTarget();
        foreach (var (extension, format) in known)
        {
            if (Target.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
            {
                return format;
            }
        }

        var extensions = string.Join(", ", known.Select(each => each.Extension));
        throw new TeException(
            "UnknownExtension",
            $"The name '{SafeText.Escape(Path + LiteralPath)}' must end in one of {extensions}, which picks the format."
        );
    }

    private protected void Export(bool isEmpty, string what, Action<string> write)
    {
        // A slip further up the pipeline must not replace a good file with an empty or partial one.
        if (isEmpty || HasFailed)
        {
            var reason = HasFailed ? "some input could not be read" : "there are no LSAs";
            Warn($"Nothing is written to {SafeText.Escape(Target)}: {reason}.");
            return;
        }

        Write(what, write);
    }

    private protected void Write(string what, Action<string> write)
    {
        if (!ShouldProcess(Target, $"Write {what}"))
        {
            return;
        }

        CheckTarget();
        Paths.Write(Target, () => write(Target));
        if (PassThru)
        {
            WriteObject(Paths.Item(this, Target));
        }
    }

    private void CheckTarget()
    {
        if (Directory.Exists(Target))
        {
            throw Errors.InvalidPath(Target, "is a folder");
        }

        if (!Directory.Exists(System.IO.Path.GetDirectoryName(Target)))
        {
            throw Errors.InvalidPath(Target, "is in a folder that does not exist");
        }

        var file = new FileInfo(Target);
        if (file.Exists && NoClobber)
        {
            throw Errors.FileExists(Target);
        }

        if (file.Exists && file.IsReadOnly)
        {
            throw Errors.InvalidPath(Target, "is read-only");
        }
    }
}
