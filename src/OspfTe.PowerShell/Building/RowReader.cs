using System.Collections;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>Reads a row's columns as LSA properties. A heading may differ in case, spaces and underscores.</summary>
internal sealed class RowReader(Action<string> warn)
{
    private static readonly Dictionary<string, string> Settable = new(
        TeLsaBuilder.Names.ToDictionary(name => name),
        StringComparer.OrdinalIgnoreCase
    )
    {
        // The headings of the default table.
        ["Router"] = nameof(TeLsa.AdvertisingRouter),
        ["Metric"] = nameof(TeLsa.TeMetric),
        ["Bandwidth"] = nameof(TeLsa.MaxBandwidth),
    };

    // What Export-Csv writes of an LSA or a link beside what can be set.
    private static readonly HashSet<string> Derived = new(
        typeof(TeLsa)
            .GetProperties()
            .Concat(typeof(TeLink).GetProperties())
            .Select(property => property.Name)
            .Concat(["PSComputerName", "RunspaceId", "PSShowComputerName"]),
        StringComparer.OrdinalIgnoreCase
    );

    // A value on the command line replaces the columns that say the same in another way.
    private static readonly Dictionary<string, string[]> Replaces = new()
    {
        [nameof(TeLsa.Format)] =
        [
            nameof(TeLsa.LinkStateId),
            nameof(TeLsa.Fragment),
            nameof(TeLsa.Options),
            nameof(TeLsa.AllocationMultiplier),
            nameof(TeLsa.ReservedBandwidth),
        ],
        [nameof(TeLsa.Instance)] = [nameof(TeLsa.LinkStateId)],
        [nameof(TeLsa.Fragment)] = [nameof(TeLsa.LinkStateId)],
        [nameof(TeLsa.LinkStateId)] = [nameof(TeLsa.Instance), nameof(TeLsa.Fragment)],
        [nameof(TeLsa.AvailabilityLevel)] = [nameof(TeLsa.Availability), nameof(TeLsa.SwitchingCapability)],
        [nameof(TeLsa.SwitchingCapability)] = [nameof(TeLsa.Availability), nameof(TeLsa.AvailabilityLevel)],
    };

    public static Dictionary<string, object?> Override(
        Dictionary<string, object?> cells,
        Dictionary<string, object?> commandLine
    )
    {
        // Only an exported row has such twins; it is known by its Link State ID.
        var isExported = cells.ContainsKey(nameof(TeLsa.LinkStateId));
        foreach (var given in commandLine)
        {
            var differs =
                !cells.TryGetValue(given.Key, out var own)
                || !string.Equals(Units.Plain(own), Units.Plain(given.Value), StringComparison.OrdinalIgnoreCase);
            Array.ForEach(isExported && differs && Replaces.TryGetValue(given.Key, out var twins) ? twins : [], twin =>
                cells.Remove(twin)
            );
        }

        commandLine.ToList().ForEach(given => cells[given.Key] = given.Value);
        return cells;
    }

    // An LSA or link has Router beside AdvertisingRouter, and so on.
    private static bool RepeatsAnotherColumn(PSObject row, string heading) =>
        Settable.TryGetValue(heading, out var name)
        && !name.Equals(heading, StringComparison.OrdinalIgnoreCase)
        && row.Properties[name] is not null;

    /// <summary>The cells that have a value. None for a blank row.</summary>
    public Dictionary<string, object?> Cells(PSObject row)
    {
        var columns =
            row.BaseObject is IDictionary map
                ? [.. map.Keys.Cast<object>().Select(key => (Name: Units.Plain(key), Value: map[key]))]
            : row.BaseObject is string or ValueType
                ? throw new TeValueException(
                    "is text, not a row. Read the file with Import-Csv, or hex with ConvertFrom-TeLsa."
                )
            : row
                .Properties.Where(property => Settable.ContainsKey(property.Name) || !Derived.Contains(property.Name))
                .Where(property => !RepeatsAnotherColumn(row, property.Name))
                .Select(property => (property.Name, property.Value))
                .ToList();
        var (cells, unknown) = (new Dictionary<string, object?>(), new List<string>());
        foreach (
            var (heading, value) in columns
                .Select(column => (column.Name, Value: Arguments.Plain(column.Value)))
                .Where(column => !ValueReader.IsBlank(column.Value))
        )
        {
            if (!Settable.TryGetValue(new string([.. heading.Where(char.IsLetterOrDigit)]), out var name))
            {
                unknown.Add(heading);
            }
            else
            {
                cells[name] = cells.ContainsKey(name)
                    ? throw new TeValueException("is given by two columns.", name)
                    : value;
            }
        }

        if (cells.Count == 0 && unknown.Count > 0)
        {
            throw new TeValueException(
                $"no column is a property of an LSA: {SafeText.Quote(string.Join(", ", unknown))}. "
                    + (
                        unknown[0].IndexOfAny([';', '\t', ',', '|']) >= 0
                            ? "The file has another separator than Import-Csv was told: use its -Delimiter."
                            : "The first line must name the columns, such as AdvertisingRouter,Neighbor."
                    )
            );
        }

        unknown.ForEach(heading =>
            warn(
                $"Column {SafeText.Quote(heading)} is not a property of an LSA, and is not used. Get-Help New-TeLsa lists those that are."
            )
        );
        return cells;
    }
}
