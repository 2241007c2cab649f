using System.Globalization;
using System.Text;

namespace OspfTe.Input;

/// <summary>Windows code pages, in which Excel saves a plain CSV file.</summary>
internal static class CodePages
{
    private const int Western = 1252;

    /// <summary>
    /// The code page of the user's culture, for text that has no byte-order mark and is not valid UTF-8. Nothing in
    /// such a file says which code page it has. Null for any other text.
    /// </summary>
    public static Encoding? Guess(byte[] text, Encoding detected)
    {
        if (detected.CodePage != Encoding.UTF8.CodePage || text is [0xEF, 0xBB, 0xBF, ..] || IsUtf8(text))
        {
            return null;
        }

        Register();
        var page = CultureInfo.CurrentCulture.TextInfo.ANSICodePage;
        return Encoding.GetEncoding(page == 0 ? Western : page);
    }

    /// <summary>Another script that is read as Western letters gives symbols, or a row of accented letters.</summary>
    public static bool MayBeGarbled(string text)
    {
        var run = 0;
        foreach (var c in text)
        {
            run = c is >= '\u0080' and <= '\u00FF' ? run + 1 : 0;
            if (run == 3 || (run > 0 && !char.IsLetter(c)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// .NET Framework and PowerShell have the code pages ready. Other .NET programs must ask for them.
    /// </summary>
    public static void Register()
    {
        var provider = Type.GetType("System.Text.CodePagesEncodingProvider, System.Text.Encoding.CodePages");
        if (provider?.GetProperty("Instance")?.GetValue(null) is EncodingProvider instance)
        {
            Encoding.RegisterProvider(instance);
        }
    }

    private static bool IsUtf8(byte[] text)
    {
        try
        {
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true).GetCharCount(text);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }
}
