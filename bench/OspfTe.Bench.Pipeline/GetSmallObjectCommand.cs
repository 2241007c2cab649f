using System.Management.Automation;

namespace OspfTe.Bench.Pipeline;

public sealed class SmallObject
{
    public double Availability { get; set; }
}

/// <summary>
/// The yardstick for Get-TeLsa: it does nothing but feed the pipeline. As in the capture, three objects in four pass
/// the filter.
/// </summary>
[Cmdlet(VerbsCommon.Get, "SmallObject")]
public sealed class GetSmallObjectCommand : Cmdlet
{
    [Parameter(Position = 0)]
    public int Count { get; set; }

    protected override void EndProcessing()
    {
        for (var i = 0; i < Count; i++)
        {
            WriteObject(new SmallObject { Availability = i % 4 == 0 ? 0.999 : 0.9999 });
        }
    }
}
