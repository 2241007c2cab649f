using System.Globalization;
using System.Text;

namespace OspfTe.Input;

/// <summary>Windows code pages, in which Excel saves a plain CSV file.</summary>
internal static class CodePages
{
    private const int Western = 1252;

    /// <summary>The code page of the user's culture. Nothing in a file says which one it has.</summary>
    public static Encoding OfThisCulture()
    {
        Register();
        var page = CultureInfo.CurrentCulture.TextInfo.ANSICodePage;
        return Encoding.GetEncoding(page == 0 ? Western : page);
    }

    /// <summary>.NET Framework and PowerShell have the code pages ready. Other .NET programs must ask for them.</summary>
    public static void Register()
    {
        var provider = Type.GetType("System.Text.CodePagesEncodingProvider, System.Text.Encoding.CodePages");
        if (provider?.GetProperty("Instance")?.GetValue(null) is EncodingProvider instance)
        {
            Encoding.RegisterProvider(instance);
        }
    }
}
