using OspfTe.Lsa;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.ConvertFrom, "TeLsa")]
[OutputType(typeof(TeLsa))]
public sealed class ConvertFromTeLsaCommand : TeCmdlet
{
    private LsaSource _source = null!;
    private uint? _area;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public object? InputObject { get; set; }

    [Parameter]
    public string? Area { get; set; }

    private protected override void Begin()
    {
        _area = Arguments.Read(Area, nameof(Area), ValueReader.Area);
        _source = new LsaSource(this, (in copy) => Emit(copy.ToLsa()), Emit) { StringsArePaths = false };
    }

    private protected override void Process() => _source.Add(InputObject);

    private protected override void End() => _source.Close();

    private void Emit(TeLsa lsa) =>
        WriteObject(
            _area is null || lsa.Area is not null
                ? lsa
                : lsa.SeenAgain(lsa.Header.AgeField, lsa.Origin with { Area = _area })
        );
}
