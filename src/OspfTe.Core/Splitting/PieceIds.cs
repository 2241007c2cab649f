using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>Link State IDs for further pieces of an LSA: a new instance, or in the draft format the next fragment number.</summary>
internal sealed class PieceIds
{
    private readonly InstanceAllocator _instances = new();
    private readonly HashSet<(uint Router, uint Id)> _fragments = [];
    private readonly Dictionary<
        ((uint, uint) Router, TeFormat Format, TeScope Scope, uint Id, int Piece),
        uint
    > _given = [];

    public void Reserve(TeLsa lsa)
    {
        _instances.Reserve(lsa);
        if (lsa.Format == TeFormat.Draft)
        {
            _fragments.Add((lsa.Header.Router, lsa.Header.LinkStateId));
        }
    }

    // Number 0 is never handed out: it would switch on fragments that are waiting for theirs.
    public IEnumerable<uint> FreeFragments(TeLsa lsa) =>
        Enumerable
            .Range(1, 255)
            .Select(number => (lsa.Header.LinkStateId & ~0xFFu) | (uint)number)
            .Where(id => !_fragments.Contains((lsa.Header.Router, id)));

    /// <summary>Every instance of an LSA gets the same IDs, so that the pieces of a newer one, or of its flush, replace those of the older.</summary>
    public uint Of(TeLsa lsa, int piece)
    {
        var key = (LsaSplitter.RouterOf(lsa), lsa.Format, lsa.Scope, lsa.Header.LinkStateId, piece);
        return _given.TryGetValue(key, out var id) ? id : _given[key] = Next(lsa);
    }

    private uint Next(TeLsa lsa)
    {
        if (lsa.Format != TeFormat.Draft)
        {
            return _instances.Next(lsa.Header.Router, lsa.Format, lsa.Header.LinkStateId >> 24, TeKind.Link);
        }

        var id = FreeFragments(lsa).First();
        _fragments.Add((lsa.Header.Router, id));
        return id;
    }
}
