using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// Hands out Link State IDs for the further pieces of an LSA: a new instance, or in the draft format a free fragment
/// number. Every instance of an LSA gets the same IDs, so the pieces of a newer one replace those of an older one.
/// </summary>
internal sealed class PieceIds
{
    private const uint FragmentMask = 0xFF;
    private const int OpaqueTypeShift = 24;

    private readonly InstanceAllocator _instances = new();
    private readonly HashSet<(uint Router, uint LinkStateId)> _takenFragments = [];
    private readonly Dictionary<(LsaKey Lsa, int Piece), uint> _given = [];

    /// <param name="taken">The LSAs whose IDs must not be handed out.</param>
    public PieceIds(IEnumerable<TeLsa> taken)
    {
        foreach (var lsa in taken)
        {
            _instances.Reserve(lsa);
            if (lsa.Format == TeFormat.Draft)
            {
                _takenFragments.Add((lsa.Header.Router, lsa.Header.LinkStateId));
            }
        }
    }

    /// <summary>
    /// The IDs of the unused fragment numbers. Number 0 is never among them: routers ignore fragments that lack a
    /// fragment 0, and a new one would bring those into use.
    /// </summary>
    public IEnumerable<uint> FreeFragments(TeLsa lsa) =>
        Enumerable
            .Range(1, (int)FragmentMask)
            .Select(number => (lsa.Header.LinkStateId & ~FragmentMask) | (uint)number)
            .Where(id => !_takenFragments.Contains((lsa.Header.Router, id)));

    /// <summary>The ID of a piece. The first piece, number 0, keeps the ID of the LSA.</summary>
    public uint Of(TeLsa lsa, int piece)
    {
        if (piece == 0)
        {
            return lsa.Header.LinkStateId;
        }

        var key = (LsaKey.Of(lsa), piece);
        if (!_given.TryGetValue(key, out var id))
        {
            id = lsa.Format == TeFormat.Draft ? NextFragment(lsa) : NextInstance(lsa);
            _given[key] = id;
        }

        return id;
    }

    private uint NextInstance(TeLsa lsa) =>
        _instances.Next(lsa.Header.Router, lsa.Format, lsa.Header.LinkStateId >> OpaqueTypeShift, TeKind.Link);

    private uint NextFragment(TeLsa lsa)
    {
        var id = FreeFragments(lsa).First();
        _takenFragments.Add((lsa.Header.Router, id));
        return id;
    }
}
