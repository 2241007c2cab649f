using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>What a name may hold. With no space, quote, separator or line break, it cannot add a command.</summary>
/// <param name="punctuation">The characters that it may have beside letters and digits, with the hyphen last.</param>
internal sealed class NameRule(string punctuation)
{
    public static readonly NameRule Plain = new("._-");
    public static readonly NameRule Interface = new("/.:_-");

    private readonly Regex _pattern = new($@"^[A-Za-z0-9][A-Za-z0-9{punctuation}]{{0,63}}\z");

    public bool Allows(string name) => _pattern.IsMatch(name);

    /// <summary>Returns the name, or throws an error that says where it came from.</summary>
    public string Check(string name, string place)
    {
        if (Allows(name))
        {
            return name;
        }

        throw new TeException(
            "InvalidName",
            $"{place}: {SafeText.Quote(name)} cannot go into a command. A name starts with a letter or digit, and has "
                + $"up to 64 letters, digits and {string.Join(" ", punctuation.ToCharArray())}"
        );
    }
}
