using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// The LSAs that stand in for an output which prints no age, sequence number or checksum. They are held until the
/// output ends, because only the whole of it shows which fields it can state and which IDs are free.
/// </summary>
internal sealed class StandInLsas(LsaRebuilder rebuilder)
{
    private const uint LargestId = 0xFF_FFFF;

    private readonly List<(PrintedRecord Record, LsaOrigin Origin)> _te = [];
    private readonly List<(PrintedRecord Record, LsaOrigin Origin, byte[] Body)> _igp = [];

    /// <inheritdoc cref="StandIn.MayLackLinks"/>
    public bool MayLackLinks { get; set; }

    /// <summary>Adds a TE LSA. If its header has no ID, it gets one.</summary>
    public void Add(PrintedRecord record, in LsaOrigin origin) => _te.Add((record, origin));

    public void AddIgp(PrintedRecord record, in LsaOrigin origin, byte[] body) => _igp.Add((record, origin, body));

    public void Emit()
    {
        if (_te.Count + _igp.Count == 0)
        {
            return;
        }

        AssignIds();
        var standIn = new StandIn(StandInSource.TeDatabase, StatedFields()) { MayLackLinks = MayLackLinks };
        foreach (var (record, origin) in _te)
        {
            rebuilder.Emit(record, origin with { StandIn = standIn });
        }

        foreach (var (record, origin, body) in _igp)
        {
            rebuilder.EmitIgp(record, body, origin with { StandIn = standIn });
        }

        _te.Clear();
        _igp.Clear();
    }

    /// <summary>
    /// A link without a printed ID gets a hash of its ends, so it has the same ID in every output, whatever other links
    /// come and go. Two that collide take the next free ID in the order of their ends, not of the text.
    /// </summary>
    private void AssignIds()
    {
        var taken = new HashSet<(uint? Area, OspfProcess? Process, uint? Router, uint? Id)>();
        var waiting = _te.FindAll(lsa => lsa.Record.Header.Id is null || !TryClaim(lsa.Record.Header, lsa.Origin));
        var nextFree = new Dictionary<(uint? Router, uint Hash), uint>();
        foreach (var (record, origin) in waiting.OrderBy(lsa => EndsOf(lsa.Record)))
        {
            var header = record.Header;
            var start = (header.Router, Hash: Hash(EndsOf(record)));
            header.OpaqueType ??= LsaHeader.OpaqueTe;
            header.OpaqueId = nextFree.TryGetValue(start, out var next) ? next : start.Hash;
            while (!TryClaim(header, origin))
            {
                header.OpaqueId = (header.OpaqueId % LargestId) + 1;
                nextFree[start] = header.OpaqueId!.Value;
            }
        }

        bool TryClaim(PrintedHeader header, in LsaOrigin origin) =>
            taken.Add((origin.Area, origin.Process, header.Router, header.Id));
    }

    private static ulong EndsOf(PrintedRecord link)
    {
        // A LAN link is known by its address alone, because the designated router may change.
        var isLan = link.Te.Find(LinkSubTlvs.LinkType) is { Value.Written: [(byte)TeLinkType.MultiAccess] };
        var farEnd = isLan ? 0 : link.Te.FirstWordOf(LinkSubTlvs.LinkId) ?? 0;
        var address = link.Te.FirstWordOf(LinkSubTlvs.LocalAddress) ?? 0;
        var hasRemoteAddress = link.Te.Find(LinkSubTlvs.RemoteAddress) is not null;

        // Unnumbered links may all borrow one address, and then only their identifiers differ.
        var identifier = isLan || hasRemoteAddress ? 0 : link.Te.FirstWordOf(LinkSubTlvs.Identifiers) ?? 0;
        return ((ulong)address << 32) | (farEnd ^ identifier);
    }

    private static uint Hash(ulong ends) => 1 + ((uint)(unchecked(ends * 0x9E37_79B9_7F4A_7C15) >> 40) % LargestId);

    /// <summary>The absence of a field means something only if the output shows that field elsewhere.</summary>
    private List<TeField> StatedFields()
    {
        var fields = new List<TeField>();
        var types = new HashSet<int>();
        foreach (var (record, _) in _te)
        {
            if (record.Te.Link is { } link)
            {
                types.UnionWith(link.Select(subTlv => subTlv.Type));
            }
            else if (!fields.Contains(TeField.RouterAddress))
            {
                fields.Add(TeField.RouterAddress);
            }

            if (record.Entry.HasNoSrlg)
            {
                types.Add(LinkSubTlvs.Srlg);
            }
        }

        // Junos makes up a switching capability for each link that advertises none.
        types.Remove(LinkSubTlvs.Switching);
        fields.AddRange(types.SelectMany(type => LinkSubTlvs.Table.Find(type)?.Fields ?? []));
        return fields;
    }
}
