using OspfTe.Lsa;

namespace OspfTe.Validation;

/// <summary>Finds every place where one LSA breaks one rule.</summary>
internal delegate IEnumerable<Hit> LsaCheck(Subject subject);

/// <summary>
/// Each method makes a check from a function that looks at one part of an LSA. The function returns a sentence that
/// says what it found, or null if all is well. A check that finds nothing allocates nothing.
/// </summary>
internal static class LsaChecks
{
    /// <summary>Looks at the whole LSA once, and reports at a fixed offset.</summary>
    public static LsaCheck At(int offset, Func<Subject, string?> find) =>
        subject => find(subject) is { } found ? [new Hit(found, offset)] : [];

    /// <summary>Looks at each TLV, at any depth.</summary>
    public static LsaCheck EachTlv(Func<Subject, Tlv, string?> find) => subject => Among(subject.All, subject, find);

    /// <inheritdoc cref="EachTlv(Func{Subject, Tlv, string?})"/>
    public static LsaCheck EachTlv(Func<Tlv, string?> find) => EachTlv((_, tlv) => find(tlv));

    /// <summary>Looks at each TLV that carries one of the fields, whether or not it could be read.</summary>
    public static LsaCheck EachTlvOf(TeField[] fields, Func<Tlv, string?> find) =>
        EachTlv((_, tlv) => tlv.CarriesAny(fields) ? find(tlv) : null);

    /// <summary>Looks at each TLV that is unknown, malformed or ignored, or has reserved bits set.</summary>
    public static LsaCheck EachUnusualTlv(Func<Subject, Tlv, string?> find) =>
        subject => Among(subject.Unusual, subject, find);

    /// <inheritdoc cref="EachUnusualTlv(Func{Subject, Tlv, string?})"/>
    public static LsaCheck EachUnusualTlv(Func<Tlv, string?> find) => EachUnusualTlv((_, tlv) => find(tlv));

    /// <summary>Reports each TLV that carries the field and could not be read.</summary>
    public static LsaCheck Unreadable(TeField field) => EachUnusualTlv(tlv => tlv.Carries(field) ? tlv.Fault : null);

    /// <summary>Looks at each decoded value of a structured type, such as a matrix or an availability level.</summary>
    public static LsaCheck Each<T>(Func<T, Tlv, string?> find)
        where T : class =>
        subject =>
        {
            List<Hit>? hits = null;
            foreach (var (tlv, structure) in subject.Structures)
            {
                if (structure is T value && find(value, tlv) is { } found)
                {
                    hits ??= [];
                    hits.Add(new Hit(found, tlv.Offset));
                }
            }

            return hits ?? Enumerable.Empty<Hit>();
        };

    /// <inheritdoc cref="Each{T}(Func{T, Tlv, string?})"/>
    public static LsaCheck Each<T>(Func<T, string?> find)
        where T : class => Each<T>((value, _) => find(value));

    /// <summary>Looks at each link, and reports at the sub-TLV that carries a field, or else at the link.</summary>
    public static LsaCheck EachLink(Func<Subject, LinkTlv, string?> find, TeField? pointAt = null) =>
        subject =>
        {
            List<Hit>? hits = null;
            foreach (var link in subject.Links)
            {
                if (find(subject, link) is { } found)
                {
                    hits ??= [];
                    hits.Add(new Hit(found, link.OffsetOf(pointAt)));
                }
            }

            return hits ?? Enumerable.Empty<Hit>();
        };

    /// <summary>Looks at the values of each link, and reports at the sub-TLV that carries a field.</summary>
    public static LsaCheck EachLink(Func<LsaLink, string?> find, TeField pointAt) =>
        EachLink((_, link) => find(link.Link), pointAt);

    private static IEnumerable<Hit> Among(List<Tlv> tlvs, Subject subject, Func<Subject, Tlv, string?> find)
    {
        List<Hit>? hits = null;
        foreach (var tlv in tlvs)
        {
            if (find(subject, tlv) is { } found)
            {
                hits ??= [];
                hits.Add(new Hit(found, tlv.Offset));
            }
        }

        return hits ?? Enumerable.Empty<Hit>();
    }
}
