using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Database;

/// <summary>
/// Hands on a copy when it changes the database, as a router would flood it. It is for following a live capture.
/// </summary>
internal sealed class NewInstanceSelection(LsaCriteria criteria, Action<TeLsa> onLsa, Action<string> onWarning)
    : EveryCopySelection(criteria, onLsa, onWarning)
{
    private readonly LsaDatabase _database = new();

    protected override bool IsNews(in LsaCopy copy) =>
        Filter.AdmitsArea(copy.Origin.Area ?? 0) && _database.Advance(copy) is not null;
}
