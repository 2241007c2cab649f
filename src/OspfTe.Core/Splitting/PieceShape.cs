using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>The shapes of LSA that a split makes, and so the only ones that a join rewrites.</summary>
internal static class PieceShape
{
    /// <summary>One Link TLV, perhaps after a router address.</summary>
    public static bool IsOneLink(TeLsa lsa) =>
        IsWellFramed(lsa, TeKind.Link)
        && TopLevelTypesOf(lsa) is [TopLevelTlvs.Link] or [TopLevelTlvs.RouterAddress, TopLevelTlvs.Link];

    /// <summary>One Node Attribute TLV.</summary>
    public static bool IsOneNode(TeLsa lsa) =>
        IsWellFramed(lsa, TeKind.Node) && TopLevelTypesOf(lsa) is [TopLevelTlvs.NodeAttribute];

    // A TLV that overruns its parent would swallow whatever was put after it.
    private static bool IsWellFramed(TeLsa lsa, TeKind kind) =>
        lsa.Format != TeFormat.Draft
        && lsa.Kind == kind
        && !Array.Exists(lsa.Content.Faults, fault => fault.IsUnframed);

    private static List<int> TopLevelTypesOf(TeLsa lsa)
    {
        var types = new List<int>();
        var cursor = new TlvCursor(lsa.Body);
        while (cursor.MoveNext())
        {
            types.Add(cursor.Type);
        }

        return types;
    }
}
