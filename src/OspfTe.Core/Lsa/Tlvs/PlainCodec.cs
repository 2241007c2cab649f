using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// A TLV type whose every value of legal length is sound. The tree therefore keeps nothing of it, and a field is read
/// from the octets when someone asks.
/// </summary>
internal abstract class PlainCodec(int type, string name, string reference, LengthRule length, params TeField[] fields)
    : TlvCodec(type, name, reference, length, fields)
{
    public abstract override object? Read(ReadOnlySpan<byte> value, TeField field);

    public sealed override void Walk(WireReader value, Tlv tlv)
    {
        value.SawReservedBits |= HasReservedBits(value.Rest);
        if (value.Trace is { } trace)
        {
            Dissect(value, trace);
        }
    }

    protected virtual bool HasReservedBits(ReadOnlySpan<byte> value) => false;

    /// <summary>Names the parts of a value. By default the whole value is shown as its fields.</summary>
    protected virtual void Dissect(WireReader value, FieldTrace trace)
    {
        var octets = value.ReadBytes(value.Remaining);
        foreach (var field in Fields)
        {
            if (Read(octets, field) is { } read)
            {
                trace.Field(field.Name, field.Show(read));
            }
        }
    }
}
