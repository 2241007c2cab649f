using OspfTe.Lsa;
using OspfTe.Splitting;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.Convert, "TeFormat")]
[OutputType(typeof(TeLsa))]
public sealed class ConvertTeFormatCommand : LsaPathCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    [ValidateSet(nameof(TeFormat.OspfV2), nameof(TeFormat.Draft))]
    public string To { get; set; } = "";

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[] Path { get; set; } = [];

    private protected override void Finish()
    {
        var target = ValueReader.Named<TeFormat>(To);
        FormatConverter.Convert(ReadNewestOfEach(), target, Cancel).WriteTo(this);
    }
}
