using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Splitting;

/// <summary>
/// From RFC 3630 to the draft. A router's address and links all go into one LSA, as the draft intends.
/// </summary>
internal sealed class ConversionToDraft : Conversion
{
    private const int MostFragments = 256;
    private const int OptionsMask = 0xFF00;
    private const int AreaOpaqueLsa = 10;

    public override TeFormat Target => TeFormat.Draft;

    public override string? ObstacleFor(TeLsa lsa)
    {
        if (lsa.IsInterAs)
        {
            return "format Draft cannot carry an inter-AS link (RemoteAs, RemoteAsbr)";
        }

        if (lsa.Link.Any(link => link.Neighbor is null || link.LinkType is null))
        {
            return "format Draft cannot carry a link without a Neighbor or a LinkType";
        }

        if (lsa.Link.Any(link => link.LocalTeRouterId is not null))
        {
            return "format Draft cannot carry a link between transport nodes (LocalTeRouterId, RemoteTeRouterId)";
        }

        return null;
    }

    public override void Convert(List<TeLsa> sources, InstanceAllocator instances, Reshaped result)
    {
        // What a router sent must not share an LSA with what a plan says.
        foreach (var ofOneKind in sources.GroupBy(lsa => lsa.Origin.StandIn))
        {
            Merge([.. ofOneKind], instances, result);
        }
    }

    private static bool IsCarried(Tlv tlv) => tlv.IsUsed && tlv.Type != TopLevelTlvs.OpticalNodeProperty;

    /// <summary>
    /// What the draft can say of a link: IPv4 addresses only, and bandwidths relative to the maximum.
    /// </summary>
    private static FieldValues CarriedPartOf(LsaLink link)
    {
        var carried = new FieldValues();
        foreach (var field in CommonFields)
        {
            carried[field] = link.Values[field];
            if (carried[field] is TeList<string> addresses)
            {
                carried[field] = addresses.Where(address => !IpText.IsV6(address)).ToTeList();
            }
        }

        if (link.MaxBandwidth is not (> 0 and < double.PositiveInfinity))
        {
            carried[TeField.MaxReservableBandwidth] = null;
            carried[TeField.UnreservedBandwidth] = null;
        }

        return carried;
    }

    private void Merge(List<TeLsa> sources, InstanceAllocator instances, Reshaped result)
    {
        var items = new List<RawTlv>();
        var address = sources.Select(lsa => lsa.RouterAddress).OfType<string>().FirstOrDefault(IsV4);
        if (address is not null)
        {
            items.Add(new RawTlv(DraftTvlvs.RouterAddress, IpText.Parse(address)));
        }

        foreach (var lsa in sources)
        {
            result.WarnOfOmissions(lsa);
            var keepsAddress = lsa.RouterAddress == address;
            WarnOfLostFields(lsa, lsa.Content.Node, field => field == TeField.RouterAddress && keepsAddress, result);
            WarnOfLostTlvs(lsa, IsCarried, result);
        }

        var links = LinkGrouping.Group(sources).ToList();
        items.AddRange(links.Select(link => EntryFor(link, result)));
        if (items.Count > 0)
        {
            var name = links.Count == 1 ? MergedLsa.InterfaceOf(links[0].Pieces.Select(piece => piece.Lsa)) : null;
            result.Add(FragmentsWith(items, sources, name, instances));
        }

        static bool IsV4(string address) => !IpText.IsV6(address);
    }

    private RawTlv EntryFor(LinkGroup group, Reshaped result)
    {
        var lsa = group.Pieces[0].Lsa;
        var link = new LsaLink(group.Values);
        var carried = CarriedPartOf(link);
        WarnOfLostFields(lsa, link.Values, field => FieldValues.AreEqual(carried[field], link.Values[field]), result);

        var edits = EditsFor(carried);
        var entry = DraftEditor.WriteEntry(null, FieldValues.None, edits);
        foreach (var warning in edits.Warnings)
        {
            result.Warn($"LSA {lsa}, link to {link}: {warning}");
        }

        if (carried.List<string>(TeField.LocalAddress).Count == 0)
        {
            result.Warn($"LSA {lsa}: the link to {link} has no IPv4 LocalAddress, which format Draft requires.");
        }

        return new RawTlv(DraftTvlvs.Neighbor, entry);
    }

    private IEnumerable<TeLsa> FragmentsWith(
        List<RawTlv> items,
        List<TeLsa> sources,
        string? interfaceName,
        InstanceAllocator instances
    )
    {
        var first = sources[0];
        if (DraftPacker.Pack(items, ushort.MaxValue) is not { Count: <= MostFragments } bodies)
        {
            throw new TeException(
                "TooLarge",
                $"The links of router {first.AdvertisingRouter} do not fit in the {MostFragments} fragments of a "
                    + "draft LSA."
            );
        }

        var id = instances.Next(first.Header.Router, Target, LsaHeader.OpaqueDraft, TeKind.Router);
        var header = first.Header with { TypeField = (ushort)((first.Header.TypeField & OptionsMask) | AreaOpaqueLsa) };
        return bodies.Select(
            (body, fragment) =>
                MergedLsa.Of(sources, header with { LinkStateId = id | (uint)fragment }, body, Target, interfaceName)
        );
    }
}
