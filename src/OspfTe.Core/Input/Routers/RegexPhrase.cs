using System.Globalization;
using System.Text.RegularExpressions;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Something that a router prints, and what it means. In a pattern a space stands for any white space or none, so that
/// indentation and wrapping do not matter. <c>{n}</c> is a number, <c>{x}</c> hex, <c>{a}</c> an address, <c>{f}</c> a decimal
/// and <c>{bytes}</c> octets in hex.
/// </summary>
internal sealed class RegexPhrase(string pattern, Action<PrintedLsa, Printed>? apply = null)
{
    // Lazy, as most input needs few of one dialect's phrases and none of the others'.
    private readonly Lazy<Regex> _regex = new(() => Pattern($@"\G(?:{pattern})(?![^\s,])"));

    public static Regex Pattern(string pattern) =>
        new(
            pattern
                .Replace(" ", @"\s?")
                .Replace("{n}", "(0x[0-9a-f]{1,8}|-?[0-9]{1,10})")
                .Replace("{x}", @"(?:0x\s?)?([0-9a-f]{1,8})")
                .Replace("{a}", @"((?:[0-9]{1,3}\.){3}[0-9]{1,3})")
                .Replace("{f}", @"(-?(?:[0-9]{1,40}(?:\.[0-9]{1,20})?(?:e[-+]?[0-9]{1,2})?|nan|inf))")
                .Replace("{bytes}", @"((?>(?:\s?(?>[0-9a-f]+)(?!\S))*))"),
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );

    public Match MatchAt(string text, int at) => _regex.Value.Match(text, at);

    public void Apply(PrintedLsa lsa, Match match) => apply?.Invoke(lsa, new Printed(match));
}

/// <summary>The values in a phrase, numbered from 1. One that is out of range raises <see cref="TeValueException"/>.</summary>
internal readonly struct Printed(Match match)
{
    public string this[int group] => match.Groups[group].Value;

    public bool Has(int group) => match.Groups[group].Length > 0;

    public bool Says(string words) => match.Value.IndexOf(words, StringComparison.OrdinalIgnoreCase) >= 0;

    /// <summary>Some routers print unsigned fields as signed.</summary>
    public uint Number(int group) => ValueReader.Bits32(this[group]);

    public uint Number(int group, int max) => (uint)ValueReader.Integer(this[group], 0, max);

    public uint Hex(int group) => uint.Parse(this[group], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);

    public uint Address(int group) => IpText.ParseV4(this[group]);

    /// <summary>NX-OS wraps these even in the middle of an octet.</summary>
    public byte[] Bytes(int group) =>
        HexText.TryDecode(this[group].Replace("\n", "")) ?? throw new TeValueException("odd digits");

    public double Decimal(int group) =>
        this[group].TrimStart('-').ToUpperInvariant() switch
        {
            "NAN" => double.NaN,
            "INF" => this[group][0] == '-' ? double.NegativeInfinity : double.PositiveInfinity,
            _ => double.Parse(this[group], NumberStyles.Float, CultureInfo.InvariantCulture),
        };

    /// <summary>How far a value printed to six significant digits, as C's %g does, may be from the truth.</summary>
    public static double SixDigits(double value) =>
        value == 0 ? 0 : 0.5 * Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) - 5);
}
