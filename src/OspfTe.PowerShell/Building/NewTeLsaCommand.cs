using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.New, "TeLsa")]
[OutputType(typeof(TeLsa))]
public sealed class NewTeLsaCommand : LsaPropertyCmdlet
{
    private readonly List<Row> _rows = [];
    private RowReader _reader = null!;
    private int _count;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(NameCompleter<TeFormat>))]
    public object? Format { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(NameCompleter<TeKind>))]
    public object? Kind { get; set; }

    private protected override void Begin()
    {
        base.Begin();
        _reader = new RowReader(text => Warn(text));
    }

    private protected override void ProcessItem()
    {
        if (InputObject is not null || !MyInvocation.ExpectingInput)
        {
            var place = InputObject is null ? null : $"Row {++_count}";
            Try(() => Add(InputObject, place), InputObject, place);
        }
    }

    // Rows that name their instance go first, so that none of the others takes it.
    private protected override void End()
    {
        var instances = new InstanceAllocator(Session.Current.Instances);
        foreach (var row in _rows.OrderBy(row => !row.Builder.HasInstance))
        {
            Try(() => row.Lsa = Build(row.Builder, null, instances, row.Place), row.Input, row.Place);
        }

        foreach (
            var same in _rows
                .Where(row => row.Lsa is not null)
                .GroupBy(row => (LsaKey.Of(row.Lsa!), row.Lsa!.Sequence))
                .Where(same => same.Any(row => row.Lsa!.Checksum != same.First().Lsa!.Checksum))
        )
        {
            Warn(
                $"{string.Join(" and ", same.Take(2).Select(row => row.Place))} are both LSA {same.First().Lsa}, so a router keeps only one. Give each its own Instance.",
                key: nameof(LsaKey)
            );
        }

        WriteObject(_rows.Select(row => row.Lsa).OfType<TeLsa>(), enumerateCollection: true);
    }

    private void Add(PSObject? input, string? place)
    {
        Cancel.ThrowIfCancellationRequested();
        var cells = input is null ? [] : _reader.Cells(input);
        if (input is null || cells.Count > 0)
        {
            var builder = new TeLsaBuilder();
            foreach (var cell in RowReader.Override(cells, CommandLine(input)))
            {
                builder.Set(cell.Key, cell.Value);
            }

            _rows.Add(new Row(builder, input, place));
        }
    }

    private sealed record Row(TeLsaBuilder Builder, PSObject? Input, string? Place)
    {
        public TeLsa? Lsa { get; set; }
    }
}
