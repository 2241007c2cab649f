using OspfTe.Lsa;

namespace OspfTe.Validation;

/// <summary>A link and the TLV that it was read from.</summary>
internal readonly record struct LinkTlv(Tlv Tlv, LsaLink Link)
{
    /// <summary>Whether it has a sub-TLV of this type. A malformed one counts, as it has its own finding.</summary>
    public bool Has(int type)
    {
        foreach (var sub in Tlv.SubTlv.AsSpan())
        {
            if (sub.Type == type)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The offset of the sub-TLV that holds the field, or else of the link.</summary>
    public int OffsetOf(TeField? field)
    {
        var holder = Tlv.SubTlv.FirstOrDefault(sub => field is not null && sub.Values.Has(field));
        return (holder ?? Tlv).Offset;
    }
}
