using OspfTe.Lsa;
using OspfTe.Splitting;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Join, "TeLsa")]
[OutputType(typeof(TeLsa))]
public sealed class JoinTeLsaCommand : LsaPathCmdlet
{
    private protected override void Finish() => LsaJoiner.Join(ReadNewestOfEach(), Cancel).WriteTo(this);
}
