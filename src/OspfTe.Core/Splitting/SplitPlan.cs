using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>The bodies of the pieces of an LSA, or else a clause that says what stands in the way.</summary>
internal readonly record struct Division(List<byte[]> Bodies, string? Obstacle = null)
{
    public static Division Impossible(string obstacle) => new([], obstacle);
}

/// <summary>How the LSAs of one router divide at one MTU. Matrices go first, because they affect other LSAs.</summary>
internal sealed class SplitPlan
{
    private readonly PacketBudget _budget;
    private readonly LsaSplitter _options;
    private readonly PieceIds _ids;
    private readonly TlvDivider _divider;

    public SplitPlan(List<TeLsa> ofOneRouter, PacketBudget budget, LsaSplitter options, PieceIds ids)
    {
        _budget = budget;
        _options = options;
        _ids = ids;
        Matrices = MatrixPlan.Make(ofOneRouter, budget, options.AllowStricter);
        _divider = new TlvDivider(Matrices, options.SeparateStatic);
    }

    public MatrixPlan Matrices { get; }

    public bool LeavesAlone(TeLsa lsa) =>
        _budget.Fits(lsa) && !Matrices.Rewrites(lsa) && !_options.SeparatesStaticOf(lsa);

    public Division Divide(TeLsa lsa)
    {
        if (Matrices.ObstacleFor(lsa) is { } obstacle)
        {
            return Division.Impossible(obstacle);
        }

        return lsa.Format == TeFormat.Draft ? DivideIntoFragments(lsa) : DivideIntoTlvs(lsa);
    }

    /// <summary>The LSA in one piece, however long. It still takes part in the splitting of matrices.</summary>
    public byte[] WholeBody(TeLsa lsa)
    {
        if (!Matrices.Changes(lsa))
        {
            return lsa.Body.ToArray();
        }

        return RawTlv.Write(lsa.ReadTree().Select(tlv => _divider.Whole(lsa, tlv)));
    }

    private static string NameOf(RawTlv tlv) => TopLevelTlvs.Table.Find(tlv.Type)?.Name ?? "unknown";

    private Division DivideIntoFragments(TeLsa lsa)
    {
        if (lsa.Content.IsForeign)
        {
            return Division.Impossible("its body is not in the draft format");
        }

        if (DraftPacker.Pack(DraftPacker.ItemsOf(lsa), _budget.RoomFor(lsa)) is not { } fragments)
        {
            return Division.Impossible("one of its TVLVs or neighbor entries is too large by itself");
        }

        if (fragments.Count - 1 > _ids.FreeFragments(lsa).Count())
        {
            return Division.Impossible("it would need more than the 256 fragment numbers of a TE LSA ID");
        }

        return new Division(fragments);
    }

    private Division DivideIntoTlvs(TeLsa lsa)
    {
        // FRR's router address stays in front of the first piece of its link, where a join will look for it.
        var tree = lsa.ReadTree();
        var lead = new List<RawTlv>();
        if (tree is [{ Type: TopLevelTlvs.RouterAddress } address, { Type: TopLevelTlvs.Link }])
        {
            lead.Add(address.ToRaw());
        }

        var room = _budget.RoomFor(lsa) - LsaHeader.Size - lead.Sum(tlv => tlv.Size);
        var others = tree.Skip(lead.Count).ToList();
        var parts = others.SelectMany(tlv => _divider.Divide(lsa, tlv, room)).ToList();
        if (parts.Count == others.Count && parts.Sum(part => part.Size) <= room)
        {
            var isUntouched = _budget.Fits(lsa) && !Matrices.Rewrites(lsa);
            return new Division([isUntouched ? lsa.Body.ToArray() : RawTlv.Write(lead.Concat(parts))]);
        }

        if (parts.Count == 0)
        {
            return Division.Impossible("not even its header fits");
        }

        if (parts.Find(part => part.Size > room) is { } large)
        {
            return Division.Impossible($"its {NameOf(large)} TLV holds a part that cannot be divided");
        }

        if (lsa.Scope == TeScope.Link)
        {
            return Division.Impossible("a link can have only one link-local LSA");
        }

        // Each piece has one top-level TLV, as RFC 3630 asks. A link goes first, so that it keeps the Link State ID.
        var ordered = parts.OrderBy(part => part.Type != TopLevelTlvs.Link).ToList();
        var first = RawTlv.Write([.. lead, ordered[0]]);
        return new Division([first, .. ordered.Skip(1).Select(part => RawTlv.Write([part]))]);
    }
}
