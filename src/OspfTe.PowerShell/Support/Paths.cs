using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>PowerShell paths, with drives and wildcards, as file system paths.</summary>
internal static class Paths
{
    /// <summary>The files that a path names. Folders that a wildcard matches are passed over.</summary>
    public static List<string> Existing(PSCmdlet cmdlet, string path, bool isLiteral)
    {
        // A name such as r1[1].pcap is what it says, if there is such a file.
        var literal = Source(cmdlet, path);
        if (File.Exists(literal) || literal.StartsWith(@"\\.\pipe\", StringComparison.OrdinalIgnoreCase))
        {
            return [literal];
        }

        if (Directory.Exists(literal))
        {
            throw Errors.InvalidPath(path, "is a folder. Name the files in it, for example with a wildcard");
        }

        var files = isLiteral ? [] : Matching(cmdlet, path);
        if (files.Count == 0)
        {
            throw isLiteral ? Errors.PathNotFound(path) : NoMatch(cmdlet, path);
        }

        return files;
    }

    public static List<string> ExistingOrNone(PSCmdlet cmdlet, string path, bool isLiteral)
    {
        try
        {
            return Existing(cmdlet, path, isLiteral);
        }
        catch (TeException)
        {
            return [];
        }
    }

    /// <summary>The file or folder to write, whether or not anything is there.</summary>
    public static string Target(PSCmdlet cmdlet, string path)
    {
        try
        {
            var target = InFileSystem(cmdlet, path);
            CheckCharacters(target);
            return target;
        }
        catch (System.Management.Automation.DriveNotFoundException e)
        {
            throw Errors.NoDriveToWrite(path, e.ItemName);
        }
        catch (Exception e) when (IsUnusablePath(e))
        {
            throw Errors.InvalidPath(path, "cannot be written, because it is not a valid path in the file system");
        }
    }

    /// <summary>The file as Get-Item gives it, so that it can be piped to Get-Content.</summary>
    public static PSObject Item(PSCmdlet cmdlet, string path) =>
        cmdlet.InvokeProvider.Item.Get([path], force: true, literalPath: true)[0];

    public static void Write(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception e) when (Errors.IsFileFault(e))
        {
            throw Errors.WriteFailed(path, e);
        }
    }

    private static string Source(PSCmdlet cmdlet, string path)
    {
        try
        {
            return InFileSystem(cmdlet, path);
        }
        catch (Exception e) when (IsUnusablePath(e))
        {
            throw Errors.PathNotFound(path);
        }
    }

    private static string InFileSystem(PSCmdlet cmdlet, string path)
    {
        var resolved = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
        if (provider.Name != "FileSystem")
        {
            throw Errors.InvalidPath(path, $"is in the {provider.Name} provider, not in the file system");
        }

        return resolved;
    }

    private static bool IsUnusablePath(Exception e) =>
        e is SessionStateException or ProviderInvocationException or ArgumentException or NotSupportedException;

    // Windows does not refuse a colon. NTFS takes 12:30.pcap for a hidden stream of the file 12.
    private static void CheckCharacters(string target)
    {
        var belowRoot = target.Substring(Path.GetPathRoot(target).Length);
        var names = belowRoot.Split(Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar);
        var forbidden = string.Concat(names.SelectMany(name => name.Intersect(Path.GetInvalidFileNameChars())).Take(1));
        if (forbidden.Length > 0)
        {
            throw Errors.InvalidPath(
                target,
                $"cannot be written, because a name cannot hold '{SafeText.Escape(forbidden)}' on this system"
            );
        }
    }

    // The brackets get the blame only if the pattern finds files once they stand for themselves.
    private static TeException NoMatch(PSCmdlet cmdlet, string pattern)
    {
        var escaped = Wildcards.EscapeBrackets(pattern);
        if (escaped != pattern && Matching(cmdlet, escaped).Count > 0)
        {
            return Errors.BracketsHideFiles(pattern, escaped);
        }

        return Errors.PathNotFound(pattern);
    }

    private static List<string> Matching(PSCmdlet cmdlet, string pattern)
    {
        try
        {
            return [.. cmdlet.GetResolvedProviderPathFromPSPath(pattern, out _).Where(File.Exists)];
        }
        catch (Exception e) when (e is ItemNotFoundException or WildcardPatternException or ProviderInvocationException)
        {
            return [];
        }
    }
}
