using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Node local addresses, packed with no alignment. An IPv4 entry is a prefix length and 4 octets. An IPv6 entry is a
/// prefix length, an options octet, and as many 32-bit words as the prefix needs.
/// </summary>
internal sealed class NodeAddressCodec(int type, string name, int size)
    : TlvCodec(
        type,
        name,
        "RFC 5786 section 4.1",
        size == 4 ? new LengthRule(5, 5) : LengthRule.AtLeast(2),
        TeField.NodeAddress
    )
{
    /// <summary>Reads <c>prefix/length</c>; a bare address is a host prefix.</summary>
    public static string Parse(object value)
    {
        var parts = ValueReader.Text(value).Split(['/'], 2);
        var address = IpText.Parse(parts[0]);
        var length = parts.Length == 1 ? address.Length * 8 : (int)ValueReader.Integer(parts[1], 0, address.Length * 8);
        if (address.Skip(OctetsSent(address.Length, length)).Any(octet => octet != 0))
        {
            throw ValueReader.Refuse(
                value,
                "a prefix: it has bits set beyond its length, which the wire format cannot carry"
            );
        }

        return $"{IpText.Format(address)}/{length}";
    }

    public override void Walk(WireReader value, Tlv tlv)
    {
        var prefixes = new List<string>();
        while (value.Remaining > 0)
        {
            var length = value.ReadByte();
            if (length > size * 8)
            {
                throw value.Malformed($"has prefix length {length}; expected at most {size * 8}");
            }

            var options = size == 4 ? 0 : value.ReadByte();
            var address = new byte[size];
            value.ReadBytes(OctetsSent(size, length)).CopyTo(address);
            var prefix = $"{IpText.Format(address)}/{length}";
            prefixes.Add(prefix);
            value.Trace?.Field("Prefix", options == 0 ? prefix : $"{prefix}, options 0x{options:x2}");
        }

        tlv.Decoded = prefixes.ToTeList();
    }

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        var writer = new WireWriter();
        foreach (var parts in values.List<string>(TeField.NodeAddress).Select(prefix => prefix.Split('/')))
        {
            var address = IpText.Parse(parts[0]);
            var length = (int)ValueReader.UInt32(parts[1]);
            if (address.Length == size)
            {
                writer.Byte(length).Zeros(size == 4 ? 0 : 1).Bytes(address.AsSpan(0, OctetsSent(size, length)));
            }
        }

        if (writer.Length > 0)
        {
            yield return writer.ToArray();
        }
    }

    public override bool IsPlainlySound(ReadOnlySpan<byte> value) => false;

    private static int OctetsSent(int size, int prefixLength) => size == 4 ? 4 : 4 * ((prefixLength + 31) / 32);
}
