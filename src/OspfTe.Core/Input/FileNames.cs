namespace OspfTe.Input;

internal static class FileNames
{
    private const int LongestPath = 1024;
    private static readonly char[] PromptMarks = ['#', '$', '>'];

    /// <summary>
    /// False for text that no file can be named, such as several lines, and for the rules and tags of a log, such as
    /// <c>*****</c> and <c>[edit]</c>, which would match any file as wildcards.
    /// </summary>
    public static bool MayBePath(string text)
    {
        if (text.Length >= LongestPath || text.Any(char.IsControl) || text.Contains("***"))
        {
            return false;
        }

        var isTag = text is ['[', .., ']'];
        return !isTag && text.Any(c => char.IsLetterOrDigit(c) || c is '/' or '\\');
    }

    public static bool LooksLikeOne(string text) => MayBePath(text) && HasExtension(text);

    /// <summary>Whether text ends like a file's name, and is not a router's prompt.</summary>
    private static bool HasExtension(string text)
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
