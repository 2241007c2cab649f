namespace OspfTe.Input;

internal static class FileNames
{
    private const int LongestPath = 1024;
    private static readonly char[] PromptMarks = ['#', '$', '>'];

    /// <summary>False for text that no file can be named, such as several lines.</summary>
    public static bool MayBePath(string text) => text.Length < LongestPath && !text.Any(char.IsControl);

    /// <summary>Whether text ends like a file's name, and is not a router's prompt.</summary>
    public static bool HasExtension(string text)
    {
        var dot = text.LastIndexOf('.');
        if (dot < 0 || text.IndexOfAny(PromptMarks) >= 0)
        {
            return false;
        }

        var extension = text.Substring(dot + 1);
        return extension.Length is >= 2 and <= 6 && extension.All(char.IsLetter);
    }
}
