using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Turns a table of links into LSAs, which are marked as made from a plan. It works in five passes:
/// <list type="number">
/// <item>Read the cells, and join the rows that are the modulations of one hop.</item>
/// <item>Build the LSA of each row, from its near end to its far end.</item>
/// <item>Give an instance to each that has none.</item>
/// <item>If rows stand for both directions, add the opposite LSA, unless another row already gives it.</item>
/// <item>Hand on the LSAs. A row that failed in any pass gives an error and no LSA.</item>
/// </list>
/// </summary>
internal sealed class PlanReader(Table table, LsaIntake intake, CancellationToken cancel)
{
    private readonly StandIn _plan = LinkTable.PlanOf(table.Columns.Select(LinkTable.MeaningOf));
    private readonly PlanSites _sites = new(table.Note);
    private readonly PlanInstances _instances = new();
    private readonly RowBatch _batch = new()
    {
        Path = intake.Report.Source,
        UnusedAvailability = LevelHeadings.FindAvailability(table.Unused),
    };
    private readonly LinkTable _shape = new();
    private readonly RowFaults<TableRow> _faults = new(row => row.Number);
    private readonly bool _isTwoWay = LinkTable.IsTwoWay(table.Columns);
    private readonly bool _listsLsas = LinkTable.ListsLsas(table.Columns);

    private readonly bool _hasNames = RouterCells.AreNames(
        table.Rows.SelectMany(row => table.Columns.Where(IsRouter).Select(column => row[column.Index].Text))
    );

    public void Read()
    {
        NoteColumnsOfTheWayBack();
        var rows = new List<BuiltRow>();
        foreach (var (source, link) in ReadLinks())
        {
            Try(source, () => rows.Add(BuildRow(source, link)));
        }

        var numbered = new List<BuiltRow>();
        foreach (var row in rows)
        {
            Try(row.Source, () => numbered.Add(row with { Lsa = WithInstance(row) }));
        }

        var twoWay = _isTwoWay ? numbered : [];
        var waysBack = new WaysBack(twoWay.Select(row => new TwoWayRow(row.Lsa, row.Link, IsWholeLink: true)));
        var lsas = new List<TeLsa>();
        foreach (var row in numbered)
        {
            Try(row.Source, () => lsas.AddRange(LsasOf(row, waysBack)));
        }

        HandOn(lsas, waysBack.Assumption);
    }

    private void NoteColumnsOfTheWayBack()
    {
        var headings = table.Columns.Where(IsOnlyForTheWayBack).Select(column => SafeText.Quote(column.Heading.Text));
        if (!_isTwoWay && headings.ToList() is { Count: > 0 } unused)
        {
            table.Note(
                $"{Table.UnusedColumns(unused)} Each row gives only one direction. "
                    + "For both, head the routers 'Router A' and 'Router B'."
            );
        }
    }

    // The near end also advertises the far end's router ID and address, and its name is used in any case.
    private static bool IsOnlyForTheWayBack(TableColumn column) =>
        LinkTable.MeaningOf(column) is { End: LinkEnd.Far } meaning
        && !LinkColumn.IsOfSite(meaning.Name)
        && !LinkColumn.SeenFromNearEnd.ContainsKey(meaning.Name);

    private static bool IsRouter(TableColumn column) => column.Meaning.Name == LinkColumn.Router;

    private List<(TableRow Source, LinkRow Link)> ReadLinks()
    {
        var hops = new Hops(table.Note);
        var links = new List<(TableRow, LinkRow)>();
        foreach (var source in table.Rows)
        {
            var link = new LinkRow();
            Try(source, () =>
            {
                if (AtCell(source, link, () => hops.Add(() => ReadCells(source, link))))
                {
                    links.Add((source, link));
                }
            });
        }

        hops.Finish();
        return links;
    }

    private LinkRow ReadCells(TableRow source, LinkRow link)
    {
        foreach (var column in FilledColumns(source))
        {
            AddCell(link, source, column);
        }

        if (_hasNames)
        {
            link.MakeUpRouterIds();
        }

        LinkTable.SupplyCapacity(link, table.Columns, table.Note);
        return link;
    }

    private List<TableColumn> FilledColumns(TableRow source) =>
        [.. table.Columns.Where(column => !source[column.Index].IsBlank)];

    private BuiltRow BuildRow(TableRow source, LinkRow link)
    {
        var filled = FilledColumns(source);
        if (!_shape.IsComplete(filled))
        {
            var missing = FirstMissingColumn(filled);
            throw new TeValueException("The cell is empty, but the row needs it.", source.PlaceOf(missing));
        }

        var built = Build(source, link);
        if (built.IsNumbered)
        {
            _instances.Reserve(built.Lsa);
        }

        return built;
    }

    /// <summary>The first empty column that holds a router, or that would be enough to complete the row.</summary>
    private TableColumn FirstMissingColumn(List<TableColumn> filled) =>
        table.Columns.Except(filled).First(column => IsRouter(column) || _shape.IsComplete([.. filled, column]));

    private static void AddCell(LinkRow link, TableRow source, TableColumn column)
    {
        var text = source.Text(column)!;
        try
        {
            // The columns of levels become one value, so each is tried here, where its cell is known.
            if (column.Heading.Level is not null)
            {
                Quantity.Bandwidth(text);
            }

            link.Add(column, text);
        }
        catch (TeValueException e)
        {
            throw new TeValueException(e.Message, source.PlaceOf(column));
        }
    }

    private static BuiltRow Build(TableRow source, LinkRow link)
    {
        var builder = AtCell(source, link, link.ToBuilder);
        return new BuiltRow(source, link, AtCell(source, link, () => builder.Build()), builder.HasInstance);
    }

    /// <summary>Puts the place of a cell where an error has the name of its property.</summary>
    private static T AtCell<T>(TableRow source, LinkRow link, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (TeValueException e) when (!source.IsPlaceWithin(e.Field))
        {
            if (e.Field is null || link.ColumnOf(e.Field) is not { } column)
            {
                throw new TeValueException(e.Message, source.Place);
            }

            throw new TeValueException(e.Message.Substring($"{e.Field}: ".Length), source.PlaceOf(column));
        }
    }

    private List<TeLsa> LsasOf(BuiltRow row, WaysBack waysBack)
    {
        var directions = new List<TeLsa> { row.Lsa };
        if (_isTwoWay && waysBack.IsNeededFor(row.Lsa))
        {
            directions.Add(WithInstance(Build(row.Source, row.Link.Reversed())));
        }

        var origin = new LsaOrigin(intake.Report.Source, Line: row.Source.Number, StandIn: _plan);
        var link = new RowOrigin(_batch, _listsLsas ? null : waysBack.RowOf(directions));
        var namesOrigin = origin with { Area = AreaOf(row.Link, row.Lsa), Table = link with { Row = null } };
        _sites.Learn(row.Link, row.Lsa, namesOrigin);

        LinkRow[] values = [row.Link, row.Link.Reversed()];
        return
        [
            .. directions.Select((lsa, i) => lsa.From(origin with { Area = AreaOf(values[i], lsa), Table = link })),
        ];
    }

    private TeLsa WithInstance(BuiltRow row) => row.IsNumbered ? row.Lsa : _instances.Number(row.Lsa);

    /// <summary>A row that names no area gives an LSA without one, which is compared with every area.</summary>
    private static uint? AreaOf(LinkRow values, TeLsa lsa) =>
        values.Values().ContainsKey(nameof(TeLsa.Area)) ? lsa.Origin.Area : null;

    private void HandOn(List<TeLsa> lsas, string? assumption)
    {
        foreach (var (row, error) in _faults.Errors)
        {
            intake.Report.FailRow(error.ErrorId, error.Message, OriginOf(row));
        }

        _batch.Fingerprint = FingerprintOf(lsas);
        foreach (var name in _sites.Lsas)
        {
            intake.Take(name);
        }

        foreach (var lsa in lsas)
        {
            intake.Take(lsa);
        }

        if (table.Rows.Count == 0)
        {
            intake.Report.Held("table(s) of links with headings but no rows");
        }

        foreach (var note in table.Notes.Append(assumption).OfType<string>())
        {
            intake.Report.Advise(note);
        }
    }

    private long FingerprintOf(List<TeLsa> lsas)
    {
        var links = lsas.Select(lsa => $"{lsa.Area} {lsa.Interface} {lsa.Hex}");
        var names = _sites.Lsas.Select(name => $"{HexText.Encode(name.Bytes)} {name.Origin.Table?.Position}");
        return links.Concat(names).Sum(text => (long)text.GetHashCode());
    }

    private void Try(TableRow row, Action build)
    {
        cancel.ThrowIfCancellationRequested();
        try
        {
            build();
        }
        catch (TeException e)
        {
            _batch.NoteFailure(OriginOf(row).ToString());
            var namesItsPlace = e is TeValueException { Field: not null };
            _faults.Add(row, namesItsPlace ? e : new TeException(e.ErrorId, $"{row.Place}: {e.Message}"));
        }
    }

    private LsaOrigin OriginOf(TableRow row) => new(intake.Report.Source, Line: row.Number);

    private sealed record BuiltRow(TableRow Source, LinkRow Link, TeLsa Lsa, bool IsNumbered);
}
