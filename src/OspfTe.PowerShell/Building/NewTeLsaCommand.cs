using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>Builds once all rows are in, because a later row may settle a number or take an instance.</summary>
[Cmdlet(VerbsCommon.New, "TeLsa")]
[OutputType(typeof(TeLsa))]
public sealed class NewTeLsaCommand : LsaPropertyCmdlet
{
    private readonly List<Row> _rows = [];
    private readonly RowReader _reader = new();
    private readonly RowRemarks _remarks = new();
    private readonly RowBatch _batch = new();
    private readonly RowFaults<Row> _faults = new(row => row.Number);
    private int _count;

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(NameCompleter<TeFormat>))]
    public object? Format { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    [ArgumentCompleter(typeof(NameCompleter<TeKind>))]
    public object? Kind { get; set; }

    [Parameter]
    public SwitchParameter BothWays { get; set; }

    private protected override void ProcessItem()
    {
        if (InputObject is not null)
        {
            foreach (var input in Arguments.Items(InputObject))
            {
                var row = new Row(input, ++_count);
                TryRow(row, () => TakePiped(row, input));
            }
        }
        else if (!MyInvocation.ExpectingInput)
        {
            _rows.Add(new Row(null, 0) { Typed = CommandLine(null) });
        }
    }

    private protected override void End()
    {
        var instances = new InstanceAllocator(Session.Current.Instances);
        JoinHops();
        EachRow(_rows, row => row.Builder = row.Link.ToBuilder());

        // Rows that name their instance go first, so that none of the others takes it.
        EachRow(_rows.OrderBy(row => row.Builder?.HasInstance != true), row =>
            row.Lsas.Add(Build(row.Builder!, null, instances, row.Place))
        );
        var waysBack = AddWaysBack(instances);
        var companions = ReadSiteNames();
        foreach (var (row, error) in _faults.Errors)
        {
            Fail(error, row.Input, row.Place);
        }

        WarnOfRows();
        NoteColumns();
        WriteLsas(waysBack, companions);
    }

    private void TakePiped(Row row, PSObject input)
    {
        row.Piped = _reader.Read(input);
        if (row.Piped is not null)
        {
            row.Typed = CommandLine(input);
            _rows.Add(row);
        }
    }

    private void JoinHops()
    {
        var hops = new Hops(_remarks.Assume);
        var joined = new HashSet<Row>();
        EachRow(_rows, row =>
        {
            if (row.Piped is null or { Table.IsExported: true })
            {
                ReadValues(row);
            }
            else if (!hops.Add(() => ReadValues(row)))
            {
                joined.Add(row);
            }
        });
        hops.Finish();
        _rows.RemoveAll(joined.Contains);
    }

    private LinkRow ReadValues(Row row)
    {
        var remarks = new List<(TableColumn Column, CellValue Value)>();
        row.Link = row.Piped?.Table.Read(row.Piped.Values, remarks) ?? new LinkRow();
        Overrides.Apply(row.Link, row.Typed);
        LinkTable.SupplyCapacity(row.Link, row.Piped?.Table.Columns ?? [], _remarks.Assume);
        foreach (var (column, value) in remarks.Where(remark => row.Link.Uses(remark.Column)))
        {
            _remarks.Add(row.Place!, column.Heading.Text, value.Doubt);
            _remarks.Assume(value.Assumption);
        }

        foreach (var typed in row.Typed)
        {
            Warn(TypedValue.Warning(typed.Key, typed.Value), key: typed.Key);
        }

        return row.Link;
    }

    private WaysBack AddWaysBack(InstanceAllocator instances)
    {
        var twoWay = _rows.FindAll(row => !row.HasFailed && (BothWays || row.IsWholeLink));
        var waysBack = new WaysBack(twoWay.Select(row => new TwoWayRow(row.Lsas[0], row.Link, row.IsWholeLink)));
        _remarks.Assume(waysBack.Assumption);
        EachRow(twoWay.Where(row => waysBack.IsNeededFor(row.Lsas[0])), row =>
            row.Lsas.Add(Build(row.Link.Reversed().ToBuilder(), null, instances, row.Place))
        );
        return waysBack;
    }

    private Companions? ReadSiteNames()
    {
        var names = new PlanSites(text => Warn(text));
        var origin = new LsaOrigin(StandIn: new StandIn(StandInSource.Plan, []));
        EachRow(_rows, row => names.Learn(row.Link, row.Lsas[0], origin));
        return names.ToCompanions();
    }

    private void WarnOfRows()
    {
        var unused = _reader
            .Tables.SelectMany(table => table.Unused)
            .Select(column => column.Heading)
            .Distinct()
            .Select(SafeText.Quote)
            .ToList();
        if (unused.Count > 0)
        {
            Warn($"{Table.UnusedColumns(unused)} Get-Help New-TeLsa lists the headings that are understood.");
        }

        Warn(_remarks.Warnings);
        var built = _rows.Where(row => !row.HasFailed).Select(row => (row.Place, Lsa: row.Lsas[0]));
        var clash = built
            .GroupBy(row => (LsaKey.Of(row.Lsa), row.Lsa.Sequence))
            .FirstOrDefault(same => same.Select(row => row.Lsa.Checksum).Distinct().Count() > 1);
        if (clash is not null)
        {
            var places = string.Join(" and ", clash.Take(2).Select(row => row.Place));
            Warn($"{places} are both LSA {clash.First().Lsa}, so a router keeps only one. Give each its own Instance.");
        }
    }

    private void NoteColumns()
    {
        if (_rows.Count > 0 && !_reader.Tables.Any(table => table.IsExported))
        {
            var typed = _rows[0].Typed.Keys.Select(LinkColumn.OfProperty);
            var columns = _reader.Tables.SelectMany(table => table.Meanings).Concat(typed).ToList();
            _batch.Plan = LinkTable.PlanOf(columns);
            _batch.UnusedAvailability = LevelHeadings.FindAvailability(
                _reader.Tables.SelectMany(table => table.Unused)
            );
            _batch.PlanNamesArea = columns.Exists(column => column.Name == nameof(Area));
        }
    }

    private void WriteLsas(WaysBack waysBack, Companions? companions)
    {
        foreach (var row in _rows.Where(row => !row.HasFailed))
        {
            var batch = row.Piped is null ? null : _batch;
            var table = RowOrigin.Of(batch, IsLinkOfPlan(row) ? waysBack.RowOf(row.Lsas) : null);
            foreach (var lsa in row.Lsas.Select(built => built.From(built.Origin with { Table = table })))
            {
                WriteObject(companions is null ? lsa : lsa.With(companions));
            }
        }
    }

    // One LSA from the command line may be a piece of a link, and so may an exported one.
    private bool IsLinkOfPlan(Row row) => row.Piped is { } piped ? !piped.Table.ListsLsas : BothWays;

    private void EachRow(IEnumerable<Row> rows, Action<Row> stage)
    {
        foreach (var row in rows.Where(row => !row.HasFailed))
        {
            TryRow(row, () => stage(row));
        }
    }

    private void TryRow(Row row, Action work)
    {
        Cancel.ThrowIfCancellationRequested();
        try
        {
            work();
        }
        catch (TeException e)
        {
            _faults.Add(row, e);
            row.HasFailed = true;
            _batch.NoteFailure(row.Place ?? "The command line");
        }
    }

    /// <summary>One row on its way to LSAs. Without piped input, the parameters are the one row.</summary>
    private sealed class Row(PSObject? input, int number)
    {
        public PSObject? Input => input;
        public int Number => number;

        public string? Place => input is null ? null : $"Row {number}";
        public PipedRow? Piped { get; set; }
        public bool IsWholeLink => Piped?.Table.IsTwoWay == true;

        public Dictionary<string, object?> Typed { get; set; } = [];
        public LinkRow Link { get; set; } = new();
        public TeLsaBuilder? Builder { get; set; }
        public List<TeLsa> Lsas { get; } = [];
        public bool HasFailed { get; set; }
    }
}
