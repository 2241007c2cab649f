using OspfTe.Database;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Get, "TeSid")]
[OutputType(typeof(TeSid))]
public sealed class GetTeSidCommand : FilterCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public TeSidKind[] Kind { get; set; } = [TeSidKind.Prefix, TeSidKind.Adjacency];

    internal override bool ReadsWholeOspf => true;

    private protected override void Finish()
    {
        var network = ReadNetworkAsGiven(Process);
        Warn(network.SegmentRouting.Warnings);
        if (network.Sids.Count == 0 && !HasFailed)
        {
            Warn(
                "The input has no SID. They are in the Extended Prefix and Extended Link LSAs, or in OSPFv3 in the extended LSAs."
            );
        }

        var sids = new NetworkFilter(network, new LsaFilter(Criteria)).Sids.Where(sid => Kind.Contains(sid.Kind));
        new TableWriter(SegmentViews.SidTables, WriteObject).WriteAll(sids);
    }
}
