using System.Text.RegularExpressions;

namespace OspfTe.Output;

/// <summary>The pages, style sheets and scripts that are embedded in this library.</summary>
internal static class PageTemplate
{
    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(PageTemplate).Assembly.GetManifestResourceStream(name));
        return reader.ReadToEnd();
    }

    /// <summary>It takes one pass, so that text from the input is never taken for a placeholder.</summary>
    public static string Fill(string name, Dictionary<string, string> parts) =>
        Regex.Replace(Read(name), @"\{\{(\w+)\}\}", placeholder => parts[placeholder.Groups[1].Value]);
}
