using OspfTe.Lsa;
using OspfTe.Output;

namespace OspfTe.Commands;

public enum TeWireForm
{
    Hex,
    Bytes,
}

[Cmdlet(VerbsData.ConvertTo, "TeLsa")]
[OutputType(typeof(string), typeof(byte[]))]
public sealed class ConvertToTeLsaCommand : EachLsaCmdlet
{
    [Parameter]
    public TeWireForm As { get; set; }

    private protected override void OnGiven(TeLsa lsa)
    {
        if (lsa.IsRebuilt)
        {
            Warn(LsaExport.RebuiltWarning);
        }

        WriteObject(As == TeWireForm.Hex ? lsa.Hex : lsa.ToBytes(), enumerateCollection: false);
    }
}
