using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Why routers ignore an LSA or a part of it. Each has the name of the rule that reports it.</summary>
internal enum IgnoreReason
{
    BadChecksum,
    WrongScope,
    DraftFragmentZeroMissing,

    ZeroTeRouterId,
}

/// <summary>
/// What routers do not use for TE. The rules report it, and the network leaves it out. For the fragments of the draft
/// format, see <see cref="DraftFragments"/>. A link that lacks its type or far end is still listed, but leads nowhere.
/// </summary>
internal static class IgnoredByRouters
{
    // RFC 3630 section 2.2, RFC 4203 section 3 and RFC 5392 section 3.1.1.
    public static bool HasWrongScope(TeLsa lsa)
    {
        if (lsa.Format != TeFormat.OspfV2)
        {
            return false;
        }

        return lsa.Scope switch
        {
            TeScope.AS => !lsa.IsInterAs && lsa.Kind != TeKind.Unknown,
            TeScope.Link => lsa.Kind is not (TeKind.LinkLocal or TeKind.Unknown),
            _ => HasTlv(lsa.Body, TopLevelTlvs.LinkLocal) && lsa.Kind == TeKind.LinkLocal,
        };
    }

    // RFC 6827 section 6. The Link TLV or Node Attribute TLV that holds it is not used.
    public static bool IsZeroTeRouterId(object? id) => id is "0.0.0.0";

    private static bool HasTlv(ReadOnlySpan<byte> tlvs, int type)
    {
        var cursor = new TlvCursor(tlvs);
        while (cursor.MoveNext())
        {
            if (cursor.Type == type)
            {
                return true;
            }
        }

        return false;
    }
}
