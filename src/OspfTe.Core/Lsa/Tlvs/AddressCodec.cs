using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Addresses of one family, <paramref name="size"/> octets each. The other family of the same field has its own type.
/// </summary>
internal class AddressCodec(int type, string name, string reference, TeField field, int size, LengthRule length)
    : PlainCodec(type, name, reference, length, field)
{
    /// <summary>A TLV that holds all the addresses of a list, or the one address of any other field.</summary>
    public AddressCodec(int type, string name, string reference, TeField field, int size)
        : this(type, name, reference, field, size, field.IsList ? new LengthRule(0, size) : LengthRule.Exactly(size))
    { }

    public override object Read(ReadOnlySpan<byte> value, TeField field)
    {
        if (!field.IsList)
        {
            return IpText.Format(value);
        }

        var addresses = new string[value.Length / size];
        for (var i = 0; i < addresses.Length; i++)
        {
            addresses[i] = IpText.Format(value.Slice(i * size, size));
        }

        return new TeList<string>(addresses);
    }

    public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
    {
        var octets = AddressesIn(values).SelectMany(address => address).ToArray();
        if (octets.Length > 0)
        {
            yield return octets;
        }
    }

    /// <summary>The octets of each of the field's addresses that is of this family.</summary>
    protected IEnumerable<byte[]> AddressesIn(FieldValues values) =>
        ValueReader
            .Items(values[field])
            .Select(address => IpText.Parse((string)address))
            .Where(address => address.Length == size);

    protected override void Dissect(WireReader value, FieldTrace trace)
    {
        while (value.Remaining > 0)
        {
            trace.Field(field.Name, IpText.Format(value.ReadBytes(size)));
        }
    }
}
