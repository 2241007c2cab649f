using System.Net;
using System.Net.Sockets;

namespace OspfTe.Wire;

/// <summary>
/// Addresses to and from text. It is stricter than <see cref="IPAddress"/>, which reads 10.1 as 10.0.0.1 and 010 as 8.
/// </summary>
internal static class IpText
{
    public static string Format(uint address)
    {
        // The text is written from its end backwards.
        Span<char> text = stackalloc char[16];
        var at = text.Length;
        for (var shift = 0; shift < 32; shift += 8)
        {
            var part = (address >> shift) & 0xFF;
            do
            {
                text[--at] = (char)('0' + (part % 10));
                part /= 10;
            } while (part > 0);
            text[--at] = '.';
        }

        return text.Slice(at + 1).ToString();
    }

    public static string Format(ReadOnlySpan<byte> address) =>
        address.Length == 4 ? Format(address.UInt32At(0)) : FormatV6(address);

    public static bool IsV6(string address) => address.IndexOf(':') >= 0;

    public static bool TryParseV4(string text, out uint address)
    {
        address = 0;
        var at = 0;
        for (var part = 0; part < 4; part++)
        {
            if (part > 0 && !TrySkipDot(text, ref at))
            {
                return false;
            }

            if (!TryReadOctet(text, ref at, out var octet))
            {
                return false;
            }

            address = (address << 8) | octet;
        }

        return at == text.Length;
    }

    /// <summary>An area ID as routers print it: dotted, or as one number. Null for any other text.</summary>
    public static uint? ReadArea(string text) =>
        TryParseV4(text, out var area) || uint.TryParse(text, out area) ? area : null;

    public static uint ParseV4(string text)
    {
        if (!TryParseV4(text, out var address))
        {
            throw new TeValueException(
                $"{SafeText.Quote(text)} is not an IPv4 address. "
                    + "Write four numbers from 0 to 255 without leading zeros, as in 192.0.2.1."
            );
        }

        return address;
    }

    /// <summary>The 4 or 16 octets of an address.</summary>
    public static byte[] Parse(string text) =>
        IsV6(text) ? ParseV6(text) : new WireWriter().UInt32(ParseV4(text)).ToArray();

    public static string Normalize(string text) => Format(Parse(text));

    // This is a method of its own so that IPv4 alone never loads System.Net.
    private static string FormatV6(ReadOnlySpan<byte> address) => new IPAddress(address.ToArray()).ToString();

    private static byte[] ParseV6(string text)
    {
        // IPAddress would also take brackets, a zone, a port and a loosely written IPv4 tail.
        var hasOnlyAddressCharacters = text.All(c => c is ':' or '.' || HexText.Digit(c) >= 0);
        var tail = text.Substring(text.LastIndexOf(':') + 1);
        var hasStrictTail = text.IndexOf('.') < 0 || TryParseV4(tail, out _);
        if (
            hasOnlyAddressCharacters
            && hasStrictTail
            && IPAddress.TryParse(text, out var address)
            && address.AddressFamily == AddressFamily.InterNetworkV6
        )
        {
            return address.GetAddressBytes();
        }

        throw new TeValueException($"{SafeText.Quote(text)} is not an IPv6 address, such as 2001:db8::1.");
    }

    private static bool TrySkipDot(string text, ref int at)
    {
        if (at == text.Length || text[at] != '.')
        {
            return false;
        }

        at++;
        return true;
    }

    private static bool TryReadOctet(string text, ref int at, out uint octet)
    {
        var start = at;
        octet = 0;
        while (at < text.Length && text[at] is >= '0' and <= '9' && octet <= byte.MaxValue)
        {
            octet = (octet * 10) + (uint)(text[at] - '0');
            at++;
        }

        var digits = at - start;
        var hasLeadingZero = digits > 1 && text[start] == '0';
        return digits > 0 && !hasLeadingZero && octet <= byte.MaxValue;
    }
}
