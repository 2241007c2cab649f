using OspfTe.Lsa;
using OspfTe.Splitting;

namespace OspfTe.Validation;

/// <summary>A link and the TLV that it was read from.</summary>
internal sealed record LinkTlv(Tlv Tlv, LsaLink Link)
{
    /// <summary>A malformed sub-TLV counts: it has a finding of its own.</summary>
    public bool Has(int type) => Tlv.SubTlv.Any(sub => sub.Type == type);
}

/// <summary>One LSA, laid out for the rules to look through.</summary>
internal sealed class Subject
{
    public Subject(TeLsa lsa, PacketBudget? budget)
    {
        (Lsa, Budget, Top) = (lsa, budget, lsa.ReadTree());
        var holders = IsDraft
            ? Top.Where(tvlv => tvlv.Type == DraftTvlvs.Neighbor).SelectMany(tvlv => tvlv.SubTlv)
            : Top.Where(tlv => tlv.Type == TopLevelTlvs.Link);
        Links = [.. holders.Where(tlv => tlv.IsUsed).Zip(lsa.Link, (tlv, link) => new LinkTlv(tlv, link))];
        Add(Top);

        void Add(TeList<Tlv> tlvs)
        {
            for (var i = 0; i < tlvs.Count; i++)
            {
                All.Add(tlvs[i]);
                Add(tlvs[i].SubTlv);
            }
        }
    }

    public TeLsa Lsa { get; }
    public PacketBudget? Budget { get; }
    public TeList<Tlv> Top { get; }
    public List<Tlv> All { get; } = [];
    public LinkTlv[] Links { get; }

    public bool IsDraft => Lsa.Format == TeFormat.Draft;
    public bool IsV3 => Lsa.Format == TeFormat.OspfV3;

    /// <summary>It is from text that was not all understood, so what it lacks may only be unread.</summary>
    public bool IsPartial => Lsa.Printed?.Omissions.Any(omission => omission.SubTlvType is null) == true;

    public static string Name(Tlv tlv) => tlv.Codec is null ? $"TLV {tlv.Type}" : $"{tlv.Name} (type {tlv.Type})";

    // Each of these makes a check from a function that says what it found, or null if all is well.
    public static Func<Subject, IEnumerable<Hit>> At(int offset, Func<Subject, string?> find) =>
        subject => find(subject) is { } found ? [new Hit(found, offset)] : [];

    public static Func<Subject, IEnumerable<Hit>> EachTlv(Func<Subject, Tlv, string?> find) =>
        subject => Hits(subject.All, tlv => tlv, tlv => find(subject, tlv));

    public static Func<Subject, IEnumerable<Hit>> EachLink(
        Func<Subject, LinkTlv, string?> find,
        TeField? pointAt = null
    ) =>
        subject =>
            Hits(
                subject.Links,
                link =>
                    link.Tlv.SubTlv.FirstOrDefault(sub => pointAt is not null && sub.Values.Has(pointAt)) ?? link.Tlv,
                link => find(subject, link)
            );

    /// <summary>Each decoded value of a structured type, such as a matrix or an availability level.</summary>
    public static Func<Subject, IEnumerable<Hit>> Each<T>(Func<T, Tlv, string?> find)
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
