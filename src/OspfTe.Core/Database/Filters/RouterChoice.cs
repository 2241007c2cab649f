using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>The routers that a user asked for, by router ID, TE router address or name.</summary>
internal sealed class RouterChoice
{
    private readonly RouterDirectory _directory;
    private readonly string _parameter;
    private readonly HashSet<string> _addresses = [];
    private readonly List<string> _names = [];
    private HashSet<uint> _routers = [];
    private int _version = -1;

    /// <exception cref="TeValueException">Something looks like an address but is none.</exception>
    public RouterChoice(IEnumerable<string> given, string parameter, RouterDirectory directory)
    {
        _directory = directory;
        _parameter = parameter;
        foreach (var text in given.Select(text => text.Trim()))
        {
            if (LooksLikeAddress(text) || IsMistypedAddress(text))
            {
                _addresses.Add(TeValueException.In(parameter, () => IpText.Normalize(text)));
            }
            else
            {
                _names.Add(text);
            }
        }
    }

    /// <summary>True if the user named no router, which admits all.</summary>
    public bool IsEmpty => _addresses.Count + _names.Count == 0;

    public static bool LooksLikeAddress(string text)
    {
        var isDotted = text.Contains('.') && text.All(c => c == '.' || char.IsDigit(c));
        var hasColons = text.Contains(':') && text.All(c => c is ':' or '.' || HexText.Digit(c) >= 0);
        return isDotted || hasColons;
    }

    /// <summary>Whether it is a slip such as <c>192.0.2.l</c> or <c>192.0.2.1/32</c>, and not a name.</summary>
    public static bool IsMistypedAddress(string text) =>
        text.Contains("::") || Regex.IsMatch(text, "^[0-9]+[.,][0-9]+[.,][0-9]+");

    public bool Admits(uint router) => IsEmpty || Routers().Contains(router);

    /// <summary>For a far end, which may also be a designated router's address or an IPv6 one.</summary>
    public bool Admits(string? address)
    {
        if (IsEmpty)
        {
            return true;
        }

        if (address is null)
        {
            return false;
        }

        return _addresses.Contains(address) || (IpText.TryParseV4(address, out var router) && Admits(router));
    }

    /// <summary>Call this when all LSAs have been seen.</summary>
    /// <exception cref="TeException">A name belongs to no router, or to several.</exception>
    public void CheckNames()
    {
        foreach (var name in _names)
        {
            var routers = _directory.WithName(name);
            if (routers.Count > 1)
            {
                throw RouterNames.Ambiguous(_parameter, name, routers);
            }

            if (routers.Count == 0)
            {
                throw new TeException(
                    "RouterNotFound",
                    $"{_parameter}: no router has the name {SafeText.Quote(name)}. Get-TeNode lists the routers, and "
                        + "Import-TeLsa -RouterName gives them names."
                );
            }
        }
    }

    private HashSet<uint> Routers()
    {
        if (_version != _directory.Version)
        {
            _version = _directory.Version;
            _routers = [.. _addresses.SelectMany(_directory.WithAddress), .. _names.SelectMany(_directory.WithName)];
        }

        return _routers;
    }
}
