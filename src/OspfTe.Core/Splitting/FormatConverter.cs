using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Splitting;

/// <summary>Converts between RFC 3630 and draft-yeung-ospf-traffic-00, and warns of each field that the target cannot carry.</summary>
public static class FormatConverter
{
    private static readonly TeField[] Common =
    [
        TeField.LinkType,
        TeField.Neighbor,
        TeField.LocalAddress,
        TeField.RemoteAddress,
        TeField.TeMetric,
        TeField.MaxBandwidth,
        TeField.MaxReservableBandwidth,
        TeField.UnreservedBandwidth,
        TeField.AdminGroup,
    ];

    /// <summary>Give one instance of each LSA. Those in the target format already pass through.</summary>
    public static Reshaped Convert(IEnumerable<TeLsa> lsas, TeFormat to, CancellationToken cancel = default)
    {
        var from = to switch
        {
            TeFormat.Draft => TeFormat.OspfV2,
            TeFormat.OspfV2 => TeFormat.Draft,
            _ => throw new ArgumentOutOfRangeException(nameof(to)),
        };
        var (input, result, instances) = (lsas.ToList(), new Reshaped(), new InstanceAllocator());
        input.ForEach(instances.Reserve);
        foreach (var router in input.GroupBy(LsaSplitter.RouterOf))
        {
            cancel.ThrowIfCancellationRequested();
            var sources = new List<TeLsa>();
            foreach (var lsa in router)
            {
                var obstacle =
                    lsa.Format == to ? null
                    : lsa.Format != from ? "is an OSPFv3 LSA"
                    : lsa.IsWithdrawn ? "is withdrawn"
                    : lsa.ChecksumValid == false ? "has a bad checksum"
                    : lsa.Content.IsForeign ? "is not in the draft's format"
                    : null;
                result.Notes.AddRange(
                    obstacle is null ? [] : [$"LSA {lsa} {obstacle}, so it is passed on unconverted."]
                );
                (lsa.Format == to || obstacle is not null ? result.Output : sources).Add(lsa);
            }

            sources.ForEach(result.NoteOmissions);
            result.Output.AddRange(
                to == TeFormat.Draft
                    ? ToDraft(sources, instances, result)
                    : sources.SelectMany(lsa => ToOspfV2(lsa, sources, instances, result))
            );
        }

        return result;
    }

    // Each neighbour entry, and the router address, needs an LSA of its own.
    private static IEnumerable<TeLsa> ToOspfV2(
        TeLsa draft,
        List<TeLsa> siblings,
        InstanceAllocator instances,
        Reshaped result
    )
    {
        if (!siblings.Exists(other => other.Instance == draft.Instance && other.Fragment == 0))
        {
            result.Notes.Add(
                $"LSA {draft} has no fragment 0 here, so a router would not use it yet. It is converted all the same."
            );
        }

        NoteLostTlvs(
            draft,
            tvlv =>
                tvlv.Type == DraftTvlvs.Padding
                || (
                    tvlv.IsUsed
                    && tvlv.Type is DraftTvlvs.RouterAddress or DraftTvlvs.Neighbor
                    && tvlv.SubTlv.All(entry => entry.IsUsed)
                ),
            TeFormat.OspfV2,
            result
        );
        if (draft.RouterAddress is { } address)
        {
            yield return Wrap(TeKind.Router, new RawTlv(TopLevelTlvs.RouterAddress, IpText.Parse(address)));
        }

        foreach (var link in draft.Link)
        {
            NoteLost(draft, link.Values, TeFormat.OspfV2, result, field =>
                Common.Contains(field)
                || (
                    link.MaxBandwidth is not null
                    && (field == TeField.AllocationMultiplier || field == TeField.ReservedBandwidth)
                )
            );
            if (link is { MaxBandwidth: not null, AllocationMultiplier: null })
            {
                result.Notes.Add(
                    $"LSA {draft}, link to {link}: it has no AllocationMultiplier, so 100% of MaxBandwidth is taken as reservable."
                );
            }

            yield return Wrap(
                TeKind.Link,
                new RawTlv(
                    TopLevelTlvs.Link,
                    RawTlv.Write(
                        CommonOf(link.Values).Rewrite(LinkSubTlvs.Table, [], FieldValues.None, TeFormat.OspfV2)
                    )
                )
            );
        }

        TeLsa Wrap(TeKind kind, RawTlv tlv) =>
            draft.With(
                draft.Header with
                {
                    LinkStateId = instances.Next(draft.Header.Router, TeFormat.OspfV2, LsaHeader.OpaqueTe, kind),
                },
                RawTlv.Write([tlv]),
                TeFormat.OspfV2
            );
    }

    // All of a router's links go into one LSA, as the draft intends.
    private static IEnumerable<TeLsa> ToDraft(List<TeLsa> sources, InstanceAllocator instances, Reshaped result)
    {
        var address = sources
            .Select(lsa => lsa.RouterAddress)
            .FirstOrDefault(each => each is not null && !IpText.IsV6(each));
        List<RawTlv> items = address is null ? [] : [new RawTlv(DraftTvlvs.RouterAddress, IpText.Parse(address))];
        foreach (var lsa in sources)
        {
            NoteLost(lsa, lsa.Content.Node, TeFormat.Draft, result, field =>
                field == TeField.RouterAddress && lsa.RouterAddress == address
            );
            NoteLostTlvs(
                lsa,
                tlv => tlv.IsUsed && tlv.Type != TopLevelTlvs.OpticalNodeProperty,
                TeFormat.Draft,
                result
            );
        }

        var groups = LinkGrouping.Group(sources).ToList();
        items.AddRange(groups.Select(group => ToEntry(group, result)).OfType<RawTlv>());
        if (items.Count == 0)
        {
            return [];
        }

        var first = sources[0];
        var header = first.Header with
        {
            TypeField = (ushort)((first.Header.TypeField & 0xFF00) | 10),
            LinkStateId = instances.Next(first.Header.Router, TeFormat.Draft, LsaHeader.OpaqueDraft, TeKind.Router),
            Sequence = sources.Max(lsa => lsa.Sequence),
        };
        var name = groups is [var only] ? only.Pieces[0].Lsa.Interface : null;
        return (
            DraftPacker.Pack(items, ushort.MaxValue) is { Count: <= 256 } bodies
                ? bodies
                : throw new TeException(
                    "TooLarge",
                    $"The links of router {first.AdvertisingRouter} do not fit the draft format."
                )
        ).Select(
            (body, number) =>
                new TeLsa(
                    (header with { LinkStateId = header.LinkStateId | (uint)number }).Write(body),
                    TeFormat.Draft,
                    new LsaOrigin(Area: first.Origin.Area)
                )
                {
                    Interface = name,
                }
        );
    }

    private static RawTlv? ToEntry(LinkGroup group, Reshaped result)
    {
        var (lsa, link) = (group.Pieces[0].Lsa, new LsaLink(group.Values));
        if (link.Neighbor is null || lsa.IsInterAs)
        {
            result.Notes.Add(
                $"LSA {lsa} is left out: format Draft cannot carry {(lsa.IsInterAs ? "an inter-AS link (RemoteAs, RemoteAsbr)" : "a link without a Neighbor")}."
            );
            return null;
        }

        var carried = new FieldValues();
        foreach (
            var field in Common.Where(field =>
                link.MaxBandwidth is > 0 and < double.PositiveInfinity
                || (field != TeField.MaxReservableBandwidth && field != TeField.UnreservedBandwidth)
            )
        )
        {
            carried[field] = group.Values[field] is TeList<string> addresses
                ? addresses.Where(each => !IpText.IsV6(each)).ToTeList()
                : group.Values[field];
        }

        NoteLost(lsa, group.Values, TeFormat.Draft, result, field =>
            FieldValues.AreEqual(carried[field], group.Values[field])
        );
        var edits = CommonOf(carried);
        var entry = DraftEditor.WriteEntry(null, FieldValues.None, edits);
        edits.Warnings.AddRange(
            carried.List<string>(TeField.LocalAddress).Count > 0
                ? []
                : ["LocalAddress: it has no IPv4 one, which the draft requires."]
        );
        result.Notes.AddRange(edits.Warnings.Select(warning => $"LSA {lsa}, link to {link}: {warning}"));
        return new RawTlv(DraftTvlvs.Neighbor, entry);
    }

    private static Edits CommonOf(FieldValues values)
    {
        var edits = new Edits();
        foreach (var (field, value) in values.Entries.Where(entry => Common.Contains(entry.Field)))
        {
            edits[field] = value;
        }

        return edits;
    }

    private static void NoteLost(
        TeLsa lsa,
        FieldValues values,
        TeFormat to,
        Reshaped result,
        Func<TeField, bool> isCarried
    ) =>
        result.Notes.AddRange(
            values
                .Entries.Where(entry => !isCarried(entry.Field))
                .Select(entry =>
                    $"LSA {lsa}: format {to} cannot carry {NameOf(entry.Field, values)} {SafeText.Quote(entry.Field.Show(entry.Value))}."
                )
        );

    private static string NameOf(TeField field, FieldValues values) =>
        field == TeField.SwitchingCapability && new LsaLink(values).AvailabilityLevel.Count > 0
            ? $"{TeField.AvailabilityLevel} or {field}"
            : field.Name;

    private static void NoteLostTlvs(TeLsa lsa, Func<Tlv, bool> isCarried, TeFormat to, Reshaped result) =>
        result.Notes.AddRange(
            lsa.ReadTree()
                .Where(tlv => !isCarried(tlv))
                .Select(tlv => $"LSA {lsa}: format {to} cannot carry all of its top-level TLV {tlv}.")
        );
}
