using OspfTe.Lsa;

namespace OspfTe.Topology;

public sealed partial class TeLink
{
    /// <summary>The labels of its Adj-SIDs. On a LAN they may lead to different routers; Get-TeSid tells them apart.</summary>
    public TeList<int> AdjacencySid =>
        OspfVersion
            .Each.SelectMany(AdjacencySidsIn)
            .Where(sid => sid.Fault is null)
            .Select(sid => sid.Label)
            .OfType<int>()
            .ToTeList();

    /// <summary>What the first OSPF version that says anything adds to it for segment routing, or null.</summary>
    internal LinkExtension? Extended => ExtendedIn(OspfVersions.V2) ?? ExtendedIn(OspfVersions.V3);

    internal LinkExtension? ExtendedIn(OspfVersions version) => From.Context.Segments.LinkFor(this, version);

    internal IEnumerable<TeSid> AdjacencySidsIn(OspfVersions version) =>
        ExtendedIn(version) is { } extended
            ? extended.AdjacencySids.Select(sid => new TeSid(extended, sid, this, From.Context))
            : [];
}
