using OspfTe.Lsa;

namespace OspfTe.Validation;

/// <summary>How much an input shows of what a router sent. Each kind includes those before it.</summary>
internal enum Evidence
{
    /// <summary>Only the values of links and routers, as a plan or a TE database shows them.</summary>
    Values,

    /// <summary>Also the LSAs that carried them, as router text shows them.</summary>
    Lsas,

    /// <summary>Every octet, as a capture or hex shows them.</summary>
    Bytes,
}

internal static class EvidenceOfLsa
{
    public static Evidence EvidenceShown(this TeLsa lsa)
    {
        if (lsa.IsStandIn())
        {
            return Evidence.Values;
        }

        return lsa.IsRebuilt ? Evidence.Lsas : Evidence.Bytes;
    }

    /// <summary>Whether we made the LSA, so that its header and framing say nothing about any router.</summary>
    public static bool IsStandIn(this TeLsa lsa) => lsa.Origin.StandIn is not null;
}
