using OspfTe.Database;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Clear, "TeLsa", SupportsShouldProcess = true)]
[OutputType(typeof(void))]
public sealed class ClearTeLsaCommand : TeCmdlet
{
    private protected override void End()
    {
        if (ShouldProcess("the working database", "Clear"))
        {
            Session.Current.History = new LsaHistory();
        }
    }
}
