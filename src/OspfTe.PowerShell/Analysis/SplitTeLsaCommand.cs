using OspfTe.Lsa;
using OspfTe.Splitting;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Split, "TeLsa")]
[OutputType(typeof(TeLsa))]
public sealed class SplitTeLsaCommand : MtuCmdlet
{
    [Parameter]
    public SwitchParameter SeparateStatic { get; set; }

    [Parameter]
    public SwitchParameter AllowStricter { get; set; }

    private protected override void Finish()
    {
        var splitter = new LsaSplitter
        {
            Budget = Budget,
            SeparateStatic = SeparateStatic,
            AllowStricter = AllowStricter,
        };
        splitter.Split(Lsas, Cancel).WriteTo(this);
    }
}
