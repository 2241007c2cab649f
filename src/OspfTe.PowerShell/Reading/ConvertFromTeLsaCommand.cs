using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.ConvertFrom, "TeLsa")]
[OutputType(typeof(TeLsa))]
public sealed class ConvertFromTeLsaCommand : TeCmdlet
{
    private LsaSource _source = null!;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public object? InputObject { get; set; }

    [Parameter]
    public string? Area { get; set; }

    private protected override void Begin()
    {
        ILsaReceiver receiver = new LsaReceiver(new LsaStream(WriteObject).Add, WriteObject);
        if (Arguments.Read(Area, nameof(Area), ValueReader.Area) is { } area)
        {
            receiver = new DefaultArea(area, receiver);
        }

        _source = LsaSource.OfText(this, receiver);
    }

    private protected override void ProcessItem() => _source.Add(InputObject);

    private protected override void End() => _source.Close();
}
