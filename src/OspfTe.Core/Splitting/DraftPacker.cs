using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// Packs TVLVs and neighbor entries, in order, into the bodies of draft fragments. Entries that follow each other share
/// one Neighbor TVLV, and no TVLV spans two fragments. TVLV is the draft's word for a TLV, and an entry is one link.
/// </summary>
internal static class DraftPacker
{
    /// <summary>The TVLVs of an LSA without its padding, and with a Neighbor TVLV for each neighbor entry.</summary>
    public static IEnumerable<RawTlv> ItemsOf(TeLsa lsa)
    {
        foreach (var tvlv in lsa.ReadTree().Where(tvlv => tvlv.Type != DraftTvlvs.Padding))
        {
            var hasSoundEntries =
                tvlv.Type == DraftTvlvs.Neighbor && tvlv.IsUsed && tvlv.SubTlv.All(entry => entry.IsUsed);
            if (!hasSoundEntries)
            {
                yield return tvlv.ToRaw();
                continue;
            }

            foreach (var entry in tvlv.SubTlv)
            {
                yield return new RawTlv(DraftTvlvs.Neighbor, entry.ValueBytes.ToArray());
            }
        }
    }

    /// <summary>Null if one item alone is too large for an LSA of <paramref name="room"/> octets.</summary>
    public static List<byte[]>? Pack(IEnumerable<RawTlv> items, int room)
    {
        var current = new Fragment();
        List<Fragment> fragments = [current];
        foreach (var item in items)
        {
            if (current.Size > 0 && !Fits(current.SizeWith(item), room))
            {
                current = new Fragment();
                fragments.Add(current);
            }

            current.Add(item);
        }

        var allFit = fragments.TrueForAll(fragment => Fits(fragment.Size, room));
        return allFit ? fragments.ConvertAll(fragment => fragment.Write()) : null;
    }

    private static bool Fits(int body, int room) => LsaHeader.Size + body + DraftTvlvs.PaddingFor(body) <= room;

    private static bool IsEntry(RawTlv item) => item is { Type: DraftTvlvs.Neighbor, AsSent: null };

    private sealed class Fragment
    {
        // For each TVLV, the items that it is made of.
        private readonly List<List<RawTlv>> _tvlvs = [];

        /// <summary>The octets of the body, without padding.</summary>
        public int Size { get; private set; }

        public int SizeWith(RawTlv item) => Size + (ExtendsLast(item) ? item.Value.Length : DraftTvlvs.SizeOf(item));

        public void Add(RawTlv item)
        {
            Size = SizeWith(item);
            if (!ExtendsLast(item))
            {
                _tvlvs.Add([]);
            }

            _tvlvs[_tvlvs.Count - 1].Add(item);
        }

        public byte[] Write() => DraftTvlvs.WriteBody(_tvlvs.Select(AsOneTvlv));

        private static RawTlv AsOneTvlv(List<RawTlv> items) =>
            items.Count == 1 ? items[0] : new RawTlv(DraftTvlvs.Neighbor, [.. items.SelectMany(item => item.Value)]);

        private bool ExtendsLast(RawTlv item) => IsEntry(item) && _tvlvs is [.., var last] && IsEntry(last[0]);
    }
}
