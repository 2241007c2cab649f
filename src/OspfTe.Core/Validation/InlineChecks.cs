using OspfTe.Lsa;

namespace OspfTe.Validation;

/// <summary>For the families whose checks have no names yet.</summary>
internal static class InlineChecks
{
    public static string Name(Tlv tlv) => tlv.Codec is null ? $"TLV {tlv.Type}" : $"{tlv.Name} (type {tlv.Type})";

    // Each of these makes a check from a function that says what it found, or null if all is well.
    public static LsaCheck At(int offset, Func<Subject, string?> find) =>
        subject => find(subject) is { } found ? [new Hit(found, offset)] : [];

    public static LsaCheck EachTlv(Func<Subject, Tlv, string?> find) =>
        subject => Hits(subject.All, tlv => tlv, tlv => find(subject, tlv));

    public static LsaCheck EachLink(Func<Subject, LinkTlv, string?> find, TeField? pointAt = null) =>
        subject =>
            Hits(
                subject.Links,
                link =>
                    link.Tlv.SubTlv.FirstOrDefault(sub => pointAt is not null && sub.Values.Has(pointAt)) ?? link.Tlv,
                link => find(subject, link)
            );

    /// <summary>Each decoded value of a structured type, such as a matrix or an availability level.</summary>
    public static LsaCheck Each<T>(Func<T, Tlv, string?> find)
        where T : class => EachTlv((_, tlv) => ValueOf<T>(tlv) is { } value ? find(value, tlv) : null);

    public static T? ValueOf<T>(Tlv tlv)
        where T : class =>
        tlv.Codec is { Repeats: true, Fields: [var field] }
            ? tlv.Values[field] switch
            {
                T value => value,
                TeList<T> and [var only] => only,
                _ => null,
            }
            : null;

    /// <summary>Whether the TLV is the one that carries the field.</summary>
    public static bool Carries(Tlv tlv, TeField field) =>
        tlv.Codec is { } codec && Array.IndexOf(codec.Fields, field) >= 0;

    private static IEnumerable<Hit> Hits<T>(IReadOnlyList<T> items, Func<T, Tlv> place, Func<T, string?> find)
    {
        List<Hit>? hits = null;
        for (var i = 0; i < items.Count; i++)
        {
            if (find(items[i]) is { } found)
            {
                (hits ??= []).Add(new Hit(found, place(items[i]).Offset));
            }
        }

        return hits ?? Enumerable.Empty<Hit>();
    }
}
