using OspfTe.Lsa;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.New, "TeConnectivityMatrix")]
[OutputType(typeof(ConnectivityMatrix))]
public sealed class NewTeConnectivityMatrixCommand : PartCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public string[] Connection { get; set; } = [];

    [Parameter]
    public object? MatrixId { get; set; }

    [Parameter]
    public SwitchParameter Fixed { get; set; }

    private protected override WireValue Build()
    {
        var id = Setting.Integer(Arguments.Plain(MatrixId), nameof(MatrixId), byte.MaxValue) ?? 1;
        return ConnectivityMatrix.Create((byte)id, isSwitched: !Fixed, Connection);
    }
}
