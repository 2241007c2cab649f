using System.Net;
using System.Net.Sockets;

namespace OspfTe.Wire;

/// <summary>Addresses to and from text. Stricter than <see cref="IPAddress"/>, which reads 10.1 as 10.0.0.1 and 010 as 8.</summary>
internal static class IpText
{
    public static string Format(uint address)
    {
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
        address.Length == 4 ? Format(address.UInt32At(0)) : new IPAddress(address.ToArray()).ToString();

    public static bool IsV6(string address) => address.IndexOf(':') >= 0;

    public static bool TryParseV4(string text, out uint address)
    {
        address = 0;
        int parts = 0,
            digits = 0,
            part = 0;
        for (var i = 0; i <= text.Length; i++)
        {
            if (i == text.Length || text[i] == '.')
            {
                if (digits == 0)
                {
                    return false;
                }

                address = (address << 8) | (uint)part;
                (parts, digits, part) = (parts + 1, 0, 0);
            }
            else if (
                text[i] is < '0' or > '9'
                || (digits++ > 0 && part == 0)
                || (part = (part * 10) + text[i] - '0') > 255
            )
            {
                return false;
            }
        }

        return parts == 4;
    }

    /// <summary>An area ID as routers print it: dotted, or as one number. Null for any other text.</summary>
    public static uint? ReadArea(string text) =>
        TryParseV4(text, out var area) || uint.TryParse(text, out area) ? area : null;

    public static uint ParseV4(string text) =>
        TryParseV4(text, out var address)
            ? address
            : throw new TeValueException(
                $"{SafeText.Quote(text)} is not an IPv4 address. Write four numbers from 0 to 255 without leading zeros, as in 192.0.2.1."
            );

    /// <summary>The 4 or 16 octets of an address.</summary>
    public static byte[] Parse(string text)
    {
        if (!IsV6(text))
        {
            return new WireWriter().UInt32(ParseV4(text)).ToArray();
        }

        return
            text.All(c => c is ':' or '.' || HexText.Digit(c) >= 0)
            && (text.IndexOf('.') < 0 || TryParseV4(text.Substring(text.LastIndexOf(':') + 1), out _))
            && IPAddress.TryParse(text, out var address)
            && address.AddressFamily == AddressFamily.InterNetworkV6
            ? address.GetAddressBytes()
            : throw new TeValueException($"{SafeText.Quote(text)} is not an IPv6 address, such as 2001:db8::1.");
    }

    public static string Normalize(string text) => Format(Parse(text));
}
