using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>PowerShell paths, with drives and wildcards, as file system paths.</summary>
internal static class Paths
{
    /// <summary>The files that a path names. Folders that a wildcard matches are passed over.</summary>
    public static List<string> Existing(PSCmdlet cmdlet, string path, bool isLiteral)
    {
        // A name such as r1[1].pcap is what it says, if there is such a file.
        var literal = Resolve(cmdlet, path);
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
            throw Errors.PathNotFound(path);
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

    /// <summary>The path as it stands, whether or not anything is there.</summary>
    public static string Resolve(PSCmdlet cmdlet, string path)
    {
        try
        {
            var resolved = cmdlet.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
            if (provider.Name != "FileSystem")
            {
                throw Errors.InvalidPath(path, $"is in the {provider.Name} provider, not in the file system");
            }

            return resolved;
        }
        catch (Exception e)
            when (e
                    is SessionStateException
                        or ProviderInvocationException
                        or ArgumentException
                        or NotSupportedException
            )
        {
            throw Errors.PathNotFound(path);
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
