using System.Collections;
using System.Net;
using System.Text;
using OspfTe.Database;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Reads the names that a user gives routers. The result is by router ID or TE router address.</summary>
internal static class RouterNameList
{
    private const string Parameter = "RouterName";
    private const long LargestHostsFile = 64 << 20;

    /// <summary>Each entry has an address and a name, in either order.</summary>
    public static Dictionary<string, string> OfTable(IDictionary table)
    {
        var names = new Dictionary<string, string>();
        foreach (DictionaryEntry entry in table)
        {
            var key = $"{entry.Key}".Trim();
            var value = $"{entry.Value}".Trim();
            var isByAddress = RouterChoice.LooksLikeAddress(key);
            var address = TeValueException.In(Parameter, () => IpText.Normalize(isByAddress ? key : value));
            var name = CheckName(isByAddress ? value : key, address);
            if (names.TryGetValue(address, out var other) && other != name)
            {
                throw Invalid($"gives {address} two names, {SafeText.Quote(other)} and {SafeText.Quote(name)}.");
            }

            names[address] = name;
        }

        return names;
    }

    /// <summary>
    /// Each line has an address, a name and perhaps aliases. As in a resolver, an address's first line counts.
    /// </summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static Dictionary<string, string> OfHostsFile(string path)
    {
        if (new FileInfo(path).Length > LargestHostsFile)
        {
            throw Invalid($"'{SafeText.Escape(path)}' is larger than the 64 MiB that a hosts file may have.");
        }

        var names = new Dictionary<string, string>();
        var number = 0;
        foreach (var line in ReadText(path).Split(["\r\n", "\r", "\n"], StringSplitOptions.None))
        {
            number++;
            var words = line.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length == 0 || HasZone(words[0]))
            {
                continue;
            }

            var place = $"line {number} of '{SafeText.Escape(path)}'";
            if (words.Length < 2 || !TryNormalize(words[0], out var address))
            {
                throw Invalid($"cannot read {place}. A line has an address and then a name, such as '192.0.2.1 hub'.");
            }

            if (!names.ContainsKey(address))
            {
                names[address] = CheckName(words[1], place);
            }
        }

        return names;
    }

    private static string ReadText(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var content = new MemoryStream();
        file.CopyTo(content);
        var bytes = content.ToArray();
        var detected = TextEncoding.Detect(bytes) ?? Encoding.UTF8;
        return (CodePages.Guess(bytes, detected) ?? detected).GetString(bytes).TrimStart('\uFEFF');
    }

    // A link-local address, as in the hosts file of macOS, is no router's.
    private static bool HasZone(string word) => word.Contains('%') && IPAddress.TryParse(word.Split('%')[0], out _);

    private static bool TryNormalize(string word, out string address)
    {
        try
        {
            address = IpText.Normalize(word);
            return true;
        }
        catch (TeValueException)
        {
            address = "";
            return false;
        }
    }

    private static string CheckName(string name, string place)
    {
        if (name.Length == 0 || RouterChoice.LooksLikeAddress(name) || SafeText.Escape(name) != name)
        {
            throw Invalid(
                $"cannot use {SafeText.Quote(name)} as the name for {place}. "
                    + "A name is printable text, and not an address."
            );
        }

        return name;
    }

    private static TeValueException Invalid(string problem) => new(problem, Parameter);
}
