using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>The names that go into commands. They are the only text from users there, so each is checked.</summary>
internal sealed class ConfigNames
{
    private const string InterfaceMap = nameof(InterfaceMap);

    /// <summary>By address, or for an unnumbered link by router and local identifier, as <c>192.0.2.1#7</c>.</summary>
    private readonly Dictionary<string, string> _interfaces = [];

    /// <summary>Each map is a dictionary or a list of <c>key=name</c>.</summary>
    public ConfigNames(object? interfaces, object? groups, object? srlgs)
    {
        foreach (var pair in TeValueException.In(InterfaceMap, () => ReadPairs(interfaces, "198.51.100.1=eth0")))
        {
            var key = TeValueException.In(InterfaceMap, () => ReadKey(pair.Key));
            _interfaces[key] = NameRule.Interface.Check(pair.Value, InterfaceMap);
        }

        Groups = new NumberNames(groups, "GroupMap", "group");
        Srlgs = new NumberNames(srlgs, "SrlgMap", "srlg");
    }

    public NumberNames Groups { get; }

    public NumberNames Srlgs { get; }

    public static List<(string Key, string Value)> ReadPairs(object? map, string example) =>
        [
            .. ValueReader
                .Items(map)
                .Select(item => ValueReader.Pair(item, example))
                .Select(pair => (ValueReader.Text(pair.Key), ValueReader.Text(pair.Value))),
        ];

    public static TeException MissingInterface(TeLink link)
    {
        var advice = "Give its LSA one with an Interface column, or with -Interface on New-TeLsa or Set-TeLsa.";
        if (KeysOf(link).FirstOrDefault() is { } key)
        {
            advice += $" Or use -InterfaceMap @{{ '{key}' = 'name' }}.";
        }

        return new TeException("InterfaceNameMissing", $"Link {link} has no interface name. {advice}");
    }

    /// <summary>
    /// Takes in what only the input can tell: which router has which name, and what groups are called.
    /// </summary>
    public void Learn(IReadOnlyList<TeNetwork> networks)
    {
        foreach (var key in _interfaces.Keys.Where(HasRouterName).ToList())
        {
            var parts = key.Split('#');
            var network = networks.FirstOrDefault(each => each.Routers.HasName(parts[0])) ?? networks[0];
            var router = network.Routers.Find(parts[0], InterfaceMap)[0];
            _interfaces[$"{router.AdvertisingRouter}#{parts[1]}"] = _interfaces[key];
        }

        foreach (var group in networks.SelectMany(network => network.Lsas).SelectMany(lsa => lsa.Printed?.Groups ?? []))
        {
            if (group.Bit is { } bit)
            {
                Groups.Suggest((uint)bit, group.Name);
            }
        }
    }

    /// <summary>Null if neither its LSAs nor the map name it.</summary>
    public string? InterfaceOf(TeLink link)
    {
        if (link.Interface is { } own)
        {
            return NameRule.Interface.Check(own, $"Interface of link {link}");
        }

        return KeysOf(link).Select(Mapped).FirstOrDefault(name => name is not null);
    }

    /// <summary>The interface that has the router address, if the user named it.</summary>
    public string? LoopbackOf(IEnumerable<TeLsa> lsas, string address)
    {
        var named = lsas.FirstOrDefault(lsa => lsa.Kind == TeKind.Router && lsa.Interface is not null);
        if (named is null)
        {
            return Mapped(address);
        }

        return NameRule.Interface.Check(named.Interface!, $"Interface of router address {address}");
    }

    // An address that an unnumbered link borrows names the loopback, so only the identifier can name such a link.
    private static IEnumerable<string> KeysOf(TeLink link)
    {
        if (link.LocalId is { } id)
        {
            yield return $"{link.AdvertisingRouter}#{id}";
            if (link.BorrowsAddress)
            {
                yield break;
            }
        }

        foreach (var address in link.LocalAddress)
        {
            yield return address;
        }
    }

    private static string ReadKey(string text)
    {
        var parts = text.Split('#');
        if (parts.Length != 2)
        {
            return IpText.Normalize(text);
        }

        var router = HasRouterName(text) ? parts[0].Trim() : IpText.Normalize(parts[0]);
        return $"{router}#{ValueReader.UInt32(parts[1])}";
    }

    private static bool HasRouterName(string key) =>
        key.Contains('#') && !Database.RouterChoice.LooksLikeAddress(key.Split('#')[0]);

    private string? Mapped(string key) => _interfaces.TryGetValue(key, out var name) ? name : null;
}
