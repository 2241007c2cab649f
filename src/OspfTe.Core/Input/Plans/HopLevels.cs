using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The modulations of one direction of a hop, gathered from its rows or columns, as availability levels.</summary>
internal sealed class HopLevels
{
    // A level is a 32-bit float below 1, RFC 8330 section 4.1. Planning tools round the best modulations to 100%.
    private const double HighestLevel = 0.99999994;

    private readonly List<AvailabilityLevel> _steps = [];
    private readonly List<double> _capacities = [];

    public bool IsEmpty => _steps.Count + _capacities.Count == 0;

    public bool HasLevels => _steps.Count > 0;

    public bool HasBareCapacity => _capacities.Count > 0;

    /// <summary>A faster modulation needs a better signal, so it cannot be available for more of the time.</summary>
    public bool IsInverted =>
        _steps.Exists(slow => _steps.Exists(fast => fast.Bandwidth > slow.Bandwidth && fast.Level > slow.Level));

    /// <summary>Reads the columns that are each for one modulation or rate.</summary>
    /// <exception cref="TeValueException">A cell is unreadable, or an availability has no capacity.</exception>
    public static HopLevels InColumns(LinkRow row)
    {
        var levels = new HopLevels();
        var cells = row.Cells();
        var meanings = cells.Values.Select(cell => cell.Column?.Meaning).OfType<LinkColumn>();
        foreach (
            var step in meanings
                .Where(meaning => meaning.Step is not null)
                .GroupBy(meaning => meaning.Step, (_, same) => same.First())
        )
        {
            var capacity = step.IsStepRate
                ? Quantity.Bandwidth(step.Step!)
                : Read(cells, (step with { Name = LinkColumn.Capacity }).Key, Quantity.Bandwidth);
            levels.Add(capacity, cells, (step with { Name = LinkColumn.Availability }).Key);
        }

        return levels;
    }

    /// <summary>Reads the one capacity and availability of a row.</summary>
    /// <inheritdoc cref="InColumns" path="/exception"/>
    public static HopLevels InRow(LinkRow row)
    {
        var levels = new HopLevels();
        var cells = row.Cells();
        levels.Add(Read(cells, LinkColumn.Capacity, Quantity.Bandwidth), cells, LinkColumn.Availability);
        return levels;
    }

    public void Add(HopLevels other)
    {
        _steps.AddRange(other._steps);
        _capacities.AddRange(other._capacities);
    }

    /// <summary>Gives the near end of a row these levels. Unless it has a capacity, it gets the highest.</summary>
    public void WriteTo(LinkRow row)
    {
        if (IsEmpty)
        {
            return;
        }

        var values = row.Values();
        if (!values.ContainsKey(LinkColumn.Capacity))
        {
            var highest = HasLevels ? _steps.Max(step => step.Bandwidth) : _capacities.Max();
            row.Replace(new LinkColumn(LinkColumn.Capacity, LinkEnd.Near), highest);
        }

        // Levels that came from no column are a parameter, which holds for every row.
        var hasOwn = values.TryGetValue(nameof(TeLsa.AvailabilityLevel), out var own);
        if (HasLevels && !(hasOwn && own.Column is null))
        {
            var others = hasOwn ? AvailabilityLevel.ListFrom(own.Value!) : TeList<AvailabilityLevel>.Empty;
            row.Replace(new LinkColumn(nameof(TeLsa.AvailabilityLevel), LinkEnd.Near), Levels(others));
        }
    }

    private static double? Read(Dictionary<string, RowValue> cells, string key, Func<object, double> read) =>
        cells.TryGetValue(key, out var cell) && !ValueReader.IsBlank(cell.Value)
            ? TeValueException.In(key, () => read(cell.Value!))
            : null;

    // Of two figures for one capacity the worse counts. Two capacities with one figure both hold, so the higher counts.
    private TeList<AvailabilityLevel> Levels(IEnumerable<AvailabilityLevel> others)
    {
        var worst = _steps.GroupBy(step => step.Bandwidth, (_, same) => same.OrderBy(step => step.Level).First());
        return AvailabilityLevel.HighestOfEach(worst.Concat(others));
    }

    private void Add(double? capacity, Dictionary<string, RowValue> cells, string availabilityKey)
    {
        if (Read(cells, availabilityKey, Quantity.Fraction) is not { } level)
        {
            if (capacity is not null)
            {
                _capacities.Add(capacity.Value);
            }

            return;
        }

        if (level is < 0 or > 1)
        {
            throw new TeValueException(
                $"{Units.Percent(level)} is no availability. Write one from 0% to 100%.",
                availabilityKey
            );
        }

        var bandwidth = capacity
            ?? throw new TeValueException("An availability needs the capacity that it holds for.", availabilityKey);
        _steps.Add(new AvailabilityLevel(Float32.ToDouble((float)Math.Min(level, HighestLevel)), bandwidth));
    }
}
