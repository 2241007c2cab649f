using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Reads and writes the value of one TLV type. Framing and the length check are done for it. Most types have a fixed
/// layout and derive from <see cref="PlainCodec"/>.
/// </summary>
internal abstract class TlvCodec(int type, string name, string reference, LengthRule length, params TeField[] fields)
{
    public int Type => type;

    public string Name => name;

    /// <summary>Where it is defined, such as <c>RFC 3630 section 2.5.5</c>.</summary>
    public string Reference => reference;

    public LengthRule Length => length;

    /// <summary>The fields that it carries.</summary>
    public TeField[] Fields => fields;

    /// <summary>Whether a receiver uses every TLV of this type, and not only the first.</summary>
    public bool Repeats { get; init; }

    public bool Carries(TeField field) => IndexOf(field) >= 0;

    /// <summary>
    /// Goes through a value for the TLV tree. It finds faults, reserved bits and sub-TLVs, and names each part when
    /// the reader has a trace. The reader ends where the value does.
    /// </summary>
    /// <exception cref="OspfFormatException">The value is malformed.</exception>
    public abstract void Walk(WireReader value, Tlv tlv);

    /// <summary>
    /// True if a value of legal length is sure to have no fault. It must not allocate: every LSA of a capture comes
    /// this way, and only a false answer costs a walk.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public virtual bool IsPlainlySound(ReadOnlySpan<byte> value) => true;

    /// <summary>
    /// One of <see cref="Fields"/>, from a value that has no fault. A codec whose values are never plainly sound
    /// leaves its result in <see cref="Tlv.Decoded"/> instead.
    /// </summary>
    public virtual object? Read(ReadOnlySpan<byte> value, TeField field) => null;

    /// <summary>
    /// As <see cref="Read"/>, for a field that is a number. Common codecs override it to avoid a box.
    /// </summary>
    public virtual uint? ReadNumber(ReadOnlySpan<byte> value, TeField field) => (uint?)Read(value, field);

    /// <summary>As <see cref="ReadNumber"/>, for a field that is one bandwidth.</summary>
    public virtual double? ReadBandwidth(ReadOnlySpan<byte> value, TeField field) => (double?)Read(value, field);

    /// <summary>One value for each TLV that the fields call for; none if they are absent.</summary>
    public virtual IEnumerable<byte[]> Write(FieldValues values, TeFormat format) => [];

    /// <summary>The place of a field in <see cref="Fields"/>, or -1.</summary>
    protected int IndexOf(TeField field)
    {
        for (var i = 0; i < fields.Length; i++)
        {
            if (fields[i] == field)
            {
                return i;
            }
        }

        return -1;
    }
}
