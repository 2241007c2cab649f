using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Keeps what routers ignore out of one network or timeline, and says what was left out.</summary>
internal sealed class IgnoredLsas
{
    private readonly SortedDictionary<IgnoreReason, (TeLsa First, HashSet<LsaKey> All)> _byReason = [];

    /// <summary>One for each reason.</summary>
    public IEnumerable<string> Warnings =>
        _byReason.Select(each => Describe(each.Key, each.Value.First, others: each.Value.All.Count - 1));

    public void Note(IgnoreReason reason, TeLsa lsa)
    {
        if (!_byReason.TryGetValue(reason, out var known))
        {
            known = (lsa, []);
            _byReason[reason] = known;
        }

        known.All.Add(LsaKey.Of(lsa));
    }

    /// <summary>Whether routers use an LSA of this scope. If not, it is noted.</summary>
    public bool Admit(TeLsa lsa) => Admit(lsa, IgnoredByRouters.HasWrongScope(lsa) ? IgnoreReason.WrongScope : null);

    /// <summary>Whether routers use the link. If not, it is noted.</summary>
    public bool Admit(TeLsa lsa, LsaLink link)
    {
        var isZero =
            IgnoredByRouters.IsZeroTeRouterId(link.LocalTeRouterId)
            || IgnoredByRouters.IsZeroTeRouterId(link.RemoteTeRouterId);
        return Admit(lsa, isZero ? IgnoreReason.ZeroTeRouterId : null);
    }

    /// <summary>Whether routers use the Node Attribute TLV. If not, it is noted.</summary>
    public bool Admit(TeLsa lsa, FieldValues node)
    {
        var isZero = IgnoredByRouters.IsZeroTeRouterId(node[TeField.LocalTeRouterId]);
        return Admit(lsa, isZero ? IgnoreReason.ZeroTeRouterId : null);
    }

    private static string Describe(IgnoreReason reason, TeLsa first, int others)
    {
        var what = reason switch
        {
            IgnoreReason.BadChecksum => "an LSA with a bad checksum",
            IgnoreReason.WrongScope => "a TE LSA with the wrong LS type",
            IgnoreReason.DraftFragmentZeroMissing => "a fragment whose fragment 0 is missing",

            _ => "a link or node with a TE Router ID of 0",
        };
        var more = others > 0 ? $" and {Units.Count(others, "other LSA")}" : "";
        return $"Routers ignore {what}, so it is left out of the network. This applies to LSA {first}{more}. "
            + $"Test-TeLsa -Network reports it as {reason}.";
    }

    private bool Admit(TeLsa lsa, IgnoreReason? reason)
    {
        if (reason is not null)
        {
            Note(reason.Value, lsa);
        }

        return reason is null;
    }
}
