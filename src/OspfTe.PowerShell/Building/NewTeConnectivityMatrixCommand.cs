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

    private protected override WireValue Build() =>
        ConnectivityMatrix.Create(
            (byte)(Setting.Integer(Arguments.Plain(MatrixId), nameof(MatrixId), 255) ?? 1),
            !Fixed,
            Connection
        );
}
