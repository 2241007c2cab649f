using OspfTe.Splitting;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>The category of every error ID, and the errors that only cmdlets raise.</summary>
internal static class Errors
{
    public static ErrorRecord ToRecord(TeException error, object? target, string? place)
    {
        var shown = place is null ? error : new TeException(error.ErrorId, $"{place}: {error.Message}", error);
        return new ErrorRecord(shown, error.ErrorId, CategoryOf(error.ErrorId), TargetOf(error) ?? target);
    }

    public static TeException DatabaseEmpty() =>
        new(
            "DatabaseEmpty",
            "The working database is empty. Fill it with Import-TeLsa ./capture.pcap, or give this command its LSAs "
                + "with -Path or on the pipeline."
        );

    public static TeException NotAnLsa(object given)
    {
        var type = given is PSObject or PSCustomObject ? "custom object" : SafeText.Escape(given.GetType().Name);
        return new TeException(
            "NotAnLsa",
            $"This command takes LSAs, but it got a {type}. Use New-TeLsa to build LSAs from the rows of a table, or "
                + "ConvertFrom-TeLsa to decode text or bytes."
        );
    }

    public static TeException PathNotFound(string path) => new("PathNotFound", $"Cannot find {Name(path)}.");

    public static TeException BracketsHideFiles(string pattern, string escaped) =>
        new(
            "PathNotFound",
            $"Cannot find {Name(pattern)}, because its brackets are read as a wildcard. Get the files with "
                + $"Get-ChildItem -LiteralPath on their folder, or write {Name(escaped)}."
        );

    public static TeException NoDriveToWrite(string path, string drive) =>
        InvalidPath(
            path,
            $"cannot be written. The text before its colon names a drive, and there is no drive {Name(drive)}"
        );

    public static TeException InvalidPath(string path, string problem) =>
        new("InvalidPath", $"{Name(path)} {problem}.");

    public static TeException FileExists(string path) =>
        new("FileExists", $"{Name(path)} exists, and -NoClobber keeps it.");

    public static TeException ReadFailed(string path, Exception cause) =>
        new("ReadFailed", $"Cannot read {Name(path)}: {SafeText.Escape(cause.Message)}", cause);

    public static TeException WriteFailed(string path, Exception cause) =>
        new(
            "WriteFailed",
            $"Cannot write {Name(path)}. Any file of that name is unchanged. {SafeText.Escape(cause.Message)}",
            cause
        );

    public static bool IsFileFault(Exception e) => e is IOException or UnauthorizedAccessException;

    private static ErrorCategory CategoryOf(string errorId) =>
        errorId switch
        {
            "PathNotFound"
            or "RouterNotFound"
            or "LinkNotFound"
            or "ElementNotFound"
            or "RuleNotFound"
            or "NoPath"
            or "NoPathPair"
            or "NoRoute"
            or "RouteUnknown"
            or "DatabaseEmpty"
            or "InterfaceNameMissing"
            or "RouterIdMissing" => ErrorCategory.ObjectNotFound,
            "InvalidValue"
            or "InvalidName"
            or "InvalidPath"
            or "AmbiguousRouter"
            or "AmbiguousProcess"
            or "UnknownExtension"
            or "DuplicateInterface" => ErrorCategory.InvalidArgument,
            "RecordTooLarge"
            or "TooManyLsas"
            or "TooManyRouters"
            or "TooLarge"
            or "TableTooLarge"
            or "CannotFit"
            or "PairSearchLimit"
            or "PathSearchLimit"
            or "SequenceExhausted" => ErrorCategory.LimitsExceeded,
            "NotAnLsa" => ErrorCategory.InvalidType,
            "FileExists" => ErrorCategory.ResourceExists,
            "ReadFailed" => ErrorCategory.ReadError,
            "WriteFailed" => ErrorCategory.WriteError,
            _ => ErrorCategory.InvalidData,
        };

    private static object? TargetOf(TeException error) =>
        error switch
        {
            NoPathException none => none.BlockedLink.ToArray(),
            CannotFitException large => large.Lsa,
            _ => null,
        };

    private static string Name(string path) => $"'{SafeText.Escape(path)}'";
}
