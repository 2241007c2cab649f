using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Commands;

/// <summary>A Get- cmdlet that picks by router, area and process.</summary>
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

    [Parameter]
    [ArgumentCompleter(typeof(ProcessCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Process { get; set; } = [];

    private protected LsaCriteria Criteria =>
        new()
        {
            AdvertisingRouter = Arguments.ReadAll(AdvertisingRouter, nameof(AdvertisingRouter), ValueReader.Text),
            Area = Arguments.ReadAll(Area, nameof(Area), ValueReader.Area),
            Process = Process,
        };
}
