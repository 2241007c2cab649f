using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Find, "TePathPair")]
[OutputType(typeof(TePathPair))]
public sealed class FindTePathPairCommand : PathRequestCmdlet
{
    private PathRequest _request = null!;

    private protected override void Begin() => _request = ReadRequest();

    private protected override void Finish()
    {
        if (ReadNetworkIfAny() is not { } network)
        {
            return;
        }

        var pair = network.FindPathPair(_request, Cancel);
        Warn(pair.Doubts);

        WriteObject(pair);
    }
}
