using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Commands;

/// <summary>A Get- cmdlet that picks by router and area.</summary>
public abstract class FilterCmdlet : LsaPathCmdlet
{
    private protected FilterCmdlet() { }

    [Parameter]
    [Alias("Router")]
    [ArgumentCompleter(typeof(RouterCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] AdvertisingRouter { get; set; } = [];

    [Parameter]
    [ArgumentCompleter(typeof(AreaCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Area { get; set; } = [];

    private protected LsaFilter NewFilter(string[] neighbors, TeKind[] kinds, DateTime? asOf = null) =>
        new(
            Arguments.Addresses(AdvertisingRouter, nameof(AdvertisingRouter)),
            Arguments.Addresses(neighbors, "Neighbor"),
            Arguments.ReadAll(Area, nameof(Area), ValueReader.Area),
            kinds
        )
        {
            AsOf = asOf?.ToUniversalTime(),
        };

    private protected static void Teach(LsaFilter filter, IEnumerable<TeLsa> lsas)
    {
        foreach (var lsa in filter.NamesRouters ? lsas : [])
        {
            filter.Learn(new LsaCopy(lsa));
        }
    }
}
