using System.Text.RegularExpressions;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>The names that go into a configuration. They are the only text from users in it, so each is checked here.</summary>
internal sealed class ConfigNames
{
    private static readonly Regex InterfaceName = new(@"^[A-Za-z0-9][A-Za-z0-9/.:_-]{0,63}\z"),
        PlainName = new(@"^[A-Za-z0-9][A-Za-z0-9._-]{0,63}\z");

    private readonly Dictionary<string, string> _interfaces = [];
    private readonly Dictionary<uint, string> _groups,
        _risks;

    /// <summary>Each map is a dictionary or a list of <c>key=name</c>.</summary>
    public ConfigNames(object? interfaces, object? groups, object? risks)
    {
        foreach (
            var (key, name) in TeValueException.In("InterfaceMap", () =>
                Pairs(interfaces, "198.51.100.1=eth0").Select(pair => (Key(pair.Key), pair.Value)).ToList()
            )
        )
        {
            _interfaces[key] = Checked(name, InterfaceName, "InterfaceMap");
        }

        (_groups, _risks) = (Numbered(groups, "GroupMap"), Numbered(risks, "SrlgMap"));
    }

    public bool HasGroupNames => _groups.Count > 0;

    public string Group(uint bit) => _groups.TryGetValue(bit, out var name) ? name : Unused($"group-{bit}", _groups);

    public string Risk(uint srlg) => _risks.TryGetValue(srlg, out var name) ? name : Unused($"srlg-{srlg}", _risks);

    public string? Find(TeLink link) =>
        Find(
            link.Interface,
            link.LocalAddress.Prepend($"{link.AdvertisingRouter}#{link.LocalId}"),
            $"Interface of link {link}"
        );

    public static TeException Missing(TeLink link) =>
        new(
            "InterfaceNameMissing",
            $"Link {link} has no interface name. Give its LSA one (an Interface column, or -Interface on New-TeLsa or Set-TeLsa)"
                + (
                    (
                        link.LocalAddress.FirstOrDefault()
                        ?? (link.LocalId is null ? null : $"{link.AdvertisingRouter}#{link.LocalId}")
                    )
                        is { } key
                        ? $", or use -InterfaceMap @{{ '{key}' = 'name' }}."
                        : "."
                )
        );

    /// <summary>The interface that has the router address, if the user named it.</summary>
    public string? Loopback(IEnumerable<TeLsa> lsas, string address) =>
        Find(
            lsas.Where(lsa => lsa.Kind == TeKind.Router)
                .Select(lsa => lsa.Interface)
                .FirstOrDefault(name => name is not null),
            [address],
            $"Interface of router address {address}"
        );

    private static IEnumerable<(string Key, string Value)> Pairs(object? map, string example) =>
        ValueReader
            .Items(map)
            .Select(item => ValueReader.Pair(item, example))
            .Select(pair => (ValueReader.Text(pair.Key), ValueReader.Text(pair.Value)));

    // An unnumbered link is named by its router and local identifier, as 192.0.2.1#7.
    private static string Key(string text) =>
        text.Split('#') is [var router, var id]
            ? $"{IpText.Normalize(router)}#{ValueReader.UInt32(id)}"
            : IpText.Normalize(text);

    // Either way round: a number and its name.
    private static Dictionary<uint, string> Numbered(object? map, string parameter)
    {
        var pairs = TeValueException.In(parameter, () =>
            Pairs(map, "0=gold")
                .Select(pair => pair.Key.All(char.IsDigit) ? pair : (Key: pair.Value, Value: pair.Key))
                .Select(pair => (Number: ValueReader.UInt32(pair.Key), Name: pair.Value))
                .ToList()
        );
        return
            pairs.Select(pair => pair.Number).Distinct().Count() < pairs.Count
            || pairs.Select(pair => pair.Name).Distinct().Count() < pairs.Count
            ? throw new TeValueException("has a number or a name twice.", parameter)
            : pairs.ToDictionary(pair => pair.Number, pair => Checked(pair.Name, PlainName, parameter));
    }

    private static string Unused(string name, Dictionary<uint, string> given) =>
        given.ContainsValue(name) ? Unused(name + "_", given) : name;

    private static string Checked(string name, Regex allowed, string place) =>
        allowed.IsMatch(name)
            ? name
            : throw new TeException(
                "InvalidName",
                $"{place}: {SafeText.Quote(name)} is refused. A name has up to 64 letters, digits and {(allowed == InterfaceName ? "/ . : _ -" : ". _ -")}, and no space, quote, separator or line break."
            );

    private string? Find(string? own, IEnumerable<string> keys, string place) =>
        own is not null
            ? Checked(own, InterfaceName, place)
            : keys.Where(_interfaces.ContainsKey).Select(key => _interfaces[key]).FirstOrDefault();
}
