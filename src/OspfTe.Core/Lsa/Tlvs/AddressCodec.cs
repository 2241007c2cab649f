using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Addresses of one family, <paramref name="size"/> octets each. The other family of the same field has its own type.</summary>
internal sealed class AddressCodec(
    int type,
    string name,
    string reference,
    TeField field,
    int size,
    bool onePerTlv = false
)
    : TlvCodec(
        type,
        name,
        reference,
        field.IsList && !onePerTlv ? new LengthRule(0, size) : LengthRule.Exactly(size),
        field
    )
{
    public override void Read(WireReader value, Tlv tlv)
    {
        var addresses = new string[value.Remaining / size];
        for (var i = 0; i < addresses.Length; i++)
        {
            addresses[i] = IpText.Format(value.ReadBytes(size));
            value.Trace?.Field(field.Name, addresses[i]);
        }

        tlv.Values[field] = field.IsList ? new TeList<string>(addresses) : addresses[0];
    }

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        var addresses = ValueReader
            .Items(values[field])
            .Select(address => IpText.Parse((string)address))
            .Where(address => address.Length == size)
            .ToList();
        return onePerTlv || addresses.Count == 0
            ? addresses
            :
            [
                [.. addresses.SelectMany(address => address)],
            ];
    }
}
