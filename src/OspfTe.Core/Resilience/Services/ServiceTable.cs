using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Reads services from the rows of a table file, or from named values such as the properties of an object.
/// </summary>
/// <param name="common">The link constraints, which give what a service leaves out.</param>
internal sealed class ServiceTable(LinkConstraints common)
{
    private const string Name = nameof(ServiceRequest.Name);
    private const string From = nameof(ServiceRequest.From);
    private const string To = nameof(ServiceRequest.To);
    private const string Bandwidth = nameof(ServiceRequest.Bandwidth);
    private const string Availability = nameof(ServiceRequest.Availability);
    private const string Priority = nameof(ServiceRequest.Priority);
    private const string Bidirectional = nameof(ServiceRequest.Bidirectional);
    private const string SlotWidth = nameof(ServiceRequest.SlotWidth);
    private const string FromPort = nameof(ServiceRequest.FromPort);
    private const string ToPort = nameof(ServiceRequest.ToPort);

    private const string TwoWayHeadings = "A end, Site A, Router A, Node A";

    private readonly Dictionary<string, Heading> _headings = [];
    private readonly CellReader _valueReader = new(new NumberStyle { IsCommaSeparated = true });
    private readonly NamedColumns _shape = new(
        "services",
        new NamedColumn(Name) { Synonyms = Each("Service name, Service, Service ID, Circuit, LSP, Tunnel, ID") },
        new NamedColumn(From)
        {
            IsRequired = true,
            Synonyms = Each("From router, From site, Source, Src, Ingress, Head end", TwoWayHeadings),
        },
        new NamedColumn(To)
        {
            IsRequired = true,
            Synonyms = Each(
                "To router, To site, Destination, Dest, Dst, Target, Egress, Tail end",
                "B end, Site B, Router B, Node B, Z end, Site Z, Router Z, Node Z"
            ),
        },
        new NamedColumn(Bandwidth, ValueKind.Bandwidth)
        {
            IsRequired = common.Bandwidth is null,
            Synonyms = Each("BW, Capacity, Rate, Bit rate, CIR, Demand, Traffic"),
        },
        new NamedColumn(Availability, ValueKind.Fraction)
        {
            Synonyms = Each("Availability level, Required availability, Target availability, Avail, SLA"),
        },
        new NamedColumn(Priority, ValueKind.Number) { Synonyms = Each("Setup priority, Prio") },
        new NamedColumn(Bidirectional) { Synonyms = Each("Both ways, Two-way") },
        new NamedColumn(SlotWidth, ValueKind.Number) { Synonyms = Each("Slot width GHz") },
        new NamedColumn(FromPort) { Synonyms = Each("Add port") },
        new NamedColumn(ToPort) { Synonyms = Each("Drop port") }
    );

    /// <summary>What was doubtful or unused in the named values so far.</summary>
    public RowRemarks Remarks { get; } = new();

    /// <summary>Its <see cref="Table.Notes"/> are complete once the rows have been read.</summary>
    /// <inheritdoc cref="TableFile.Read" path="/exception"/>
    public Table Open(string path, CancellationToken cancel)
    {
        var table = new TableFile(_shape, cancel).Read(path);
        if (NoteOnDirections(table.Columns) is { } note)
        {
            table.Note(note);
        }

        return table;
    }

    /// <exception cref="TeValueException">A cell is missing, unreadable, or can be read in two ways.</exception>
    public static ServiceRequest Read(TableRow row) =>
        new(
            Named(row.Text(Name), row.Place),
            Required(row.Text(From), From, row.Place),
            Required(row.Text(To), To, row.Place)
        )
        {
            Bandwidth = row.Read(Bandwidth, Quantity.Bandwidth),
            Availability = row.Read(Availability, Quantity.Fraction),
            Priority = row.Read(Priority, ReadPriority),
            Bidirectional = row.Read(Bidirectional, ValueReader.Boolean),
            SlotWidth = row.Read(SlotWidth, LabelParser.SlotGigahertz),
            FromPort = row.Read(FromPort, Port.Parse)?.ToString(),
            ToPort = row.Read(ToPort, Port.Parse)?.ToString(),
        };

    /// <summary>
    /// Reads one object. A value that can be read in two ways, which a file is refused for, is read as a parameter
    /// would read it and gets a remark.
    /// </summary>
    /// <param name="values">The properties of one object.</param>
    /// <param name="place">What to call the object in a remark.</param>
    /// <exception cref="TeValueException">A value is missing or unreadable.</exception>
    public ServiceRequest Read(IReadOnlyList<KeyValuePair<string, object?>> values, string place)
    {
        var headings = values.Select(value => HeadingOf(value.Key)).ToList();
        var columns = _shape.Interpret(headings);
        var texts = new Dictionary<string, string>();
        foreach (var column in columns)
        {
            var name = column.Meaning.Name;
            var cell = CellOf(values[column.Index].Value, name);
            if (cell.IsBlank)
            {
                continue;
            }

            if (texts.ContainsKey(name))
            {
                throw new TeValueException($"Two properties give {name}. Remove or rename one.");
            }

            var value = _valueReader.Read(column, cell);
            Remarks.Add(place, name, value.Doubt);
            texts[name] = value.Text;
        }

        var request = new ServiceRequest(
            Named(Text(Name), null),
            Required(Text(From), From, null),
            Required(Text(To), To, null)
        )
        {
            Bandwidth = Setting.Read(Text(Bandwidth), Bandwidth, Quantity.Bandwidth),
            Availability = Setting.Read(Text(Availability), Availability, Quantity.Fraction),
            Priority = Setting.Read(Text(Priority), Priority, ReadPriority),
            Bidirectional = Setting.Read(Text(Bidirectional), Bidirectional, ValueReader.Boolean),
            SlotWidth = Setting.Read(Text(SlotWidth), SlotWidth, LabelParser.SlotGigahertz),
            FromPort = Text(FromPort),
            ToPort = Text(ToPort),
        };
        Remarks.Assume(NoteOnDirections(columns));
        Remarks.Assume(NoteOnUnused(headings, columns));
        return request;

        string? Text(string name) => texts.TryGetValue(name, out var text) ? text : null;
    }

    private static string[] Each(params string[] lists) => [.. lists.SelectMany(list => list.Split(','))];

    private static Cell CellOf(object? value, string name) =>
        value switch
        {
            null => Cell.Empty,
            string text => Cell.OfText(text),
            object[] => throw new TeValueException("give one value, not a list.", name),
            _ => new Cell(Units.Plain(value), IsNumber: value is IConvertible),
        };

    private static int ReadPriority(object value)
    {
        var priority = ValueReader.UInt32(value);
        return priority < Priorities.Count
            ? (int)priority
            : throw new TeValueException("the priority must be from 0, the highest, to 7.");
    }

    private static string Required(string? text, string name, string? place) =>
        text ?? throw new TeValueException($"The service has no {name}. Give a router's name or ID.", place);

    private static string? Named(string? name, string? place)
    {
        if (name?.Any(char.IsControl) == true)
        {
            throw new TeValueException($"The name {SafeText.Quote(name)} has a control character.", place);
        }

        return name;
    }

    private string? NoteOnDirections(IEnumerable<TableColumn> columns)
    {
        if (common.Bidirectional || columns.Any(column => column.Meaning.Name == Bidirectional))
        {
            return null;
        }

        var from = columns.FirstOrDefault(column => column.Meaning.Name == From)?.Heading;
        if (from is null || !Each(TwoWayHeadings).Select(Heading.KeyOf).Contains(from.Key))
        {
            return null;
        }

        return $"Each service is placed one way only, from {SafeText.Quote(from.Text)}. Add a row for the way back, or give -Bidirectional.";
    }

    // Objects often have properties for other purposes. They matter only if one may be a misspelt part of the service.
    private static string? NoteOnUnused(List<Heading> headings, List<TableColumn> columns)
    {
        var meanings = columns.ConvertAll(column => column.Meaning.Name);
        var unused = headings.Except(columns.Select(column => column.Heading)).ToList();
        if (unused.Count == 0 || (meanings.Contains(Availability) && meanings.Contains(Priority)))
        {
            return null;
        }

        return Table.UnusedColumns(unused.ConvertAll(heading => SafeText.Quote(heading.Text)));
    }

    private Heading HeadingOf(string text)
    {
        if (!_headings.TryGetValue(text, out var heading))
        {
            heading = Heading.Parse(text);
            _headings[text] = heading;
        }

        return heading;
    }
}
