using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The rows of a plan that are one link, and the levels that they give each of its directions.</summary>
internal sealed class Hop
{
    private readonly LinkRow _first;
    private readonly HopLevels _forth;
    private readonly HopLevels _back;
    private readonly List<string?> _modulations;

    /// <exception cref="TeValueException">A capacity or an availability is unreadable.</exception>
    public Hop(LinkRow row)
    {
        _first = row;
        _modulations = [row.NearText(LinkColumn.Modulation)];
        _forth = HopLevels.InColumns(row);
        _back = HopLevels.InColumns(row.Reversed());
        MayHaveMoreRows = _forth.IsEmpty && _back.IsEmpty && (IsOneLevel(row) || IsOneLevel(row.Reversed()));
        if (MayHaveMoreRows)
        {
            _forth = HopLevels.InRow(row);
            _back = HopLevels.InRow(row.Reversed());
        }
    }

    /// <summary>Whether its row gives just one level.</summary>
    public bool MayHaveMoreRows { get; }

    public string Name => $"{SiteOf(_first)} - {SiteOf(_first.Reversed())}";

    /// <summary>What the plan calls it, such as <c>MW-01</c>, or null.</summary>
    public string? Id => _first.NearText(LinkColumn.Hop);

    /// <summary>The router IDs at its ends, the same from either end.</summary>
    public string Ends
    {
        get
        {
            LinkRow[] ends = [_first, _first.Reversed()];
            return string.Join(
                " ",
                ends.Select(end => end.NearText(LinkColumn.Router)).OrderBy(id => id, StringComparer.Ordinal)
            );
        }
    }

    public HopLevels[] Directions => [_forth, _back];

    /// <summary>Whether it has several rows, and neither a name nor their modulations show that they are one hop.</summary>
    public bool IsGuessed =>
        _modulations.Count > 1 && Id is null && _modulations.OfType<string>().Distinct().Count() < _modulations.Count;

    /// <summary>Whether a later row gives another value than the first, such as another metric.</summary>
    public bool HasDisagreement { get; private set; }

    /// <summary>Whether it has modulations or several rows, and yet no availability.</summary>
    public bool LacksAvailability
    {
        get
        {
            var isRadio = MayHaveMoreRows ? _modulations.Count > 1 || HasModulation(_first) : !_forth.IsEmpty;
            return isRadio && !_forth.HasLevels && !_back.HasLevels && !HasOwnLevels(_first);
        }
    }

    /// <summary>Whether one of its rows has a capacity but no availability, and so gives no level.</summary>
    public bool DropsRow => MayHaveMoreRows && Directions.Any(levels => levels.HasLevels && levels.HasBareCapacity);

    public void Join(Hop next)
    {
        _forth.Add(next._forth);
        _back.Add(next._back);
        _modulations.AddRange(next._modulations);
        HasDisagreement |= Differ(_first, next._first) || Differ(_first.Reversed(), next._first.Reversed());
    }

    public void Finish()
    {
        if (MayHaveMoreRows && _modulations.Count == 1)
        {
            return;
        }

        if (MayHaveMoreRows)
        {
            _first.Remove(LinkColumn.OfProperty(LinkColumn.Capacity));
            _first.Remove(LinkColumn.OfProperty(LinkColumn.Availability));
        }

        _forth.WriteTo(_first);
        _back.WriteTo(_first.Reversed());
    }

    // A column "Mode" may also hold a word such as duplex.
    private static bool HasModulation(LinkRow row) =>
        LevelHeadings.NamesModulation(row.NearText(LinkColumn.Modulation) ?? "");

    // A row of a named hop is a level even without its availability. As a link of its own it would never fade.
    private static bool IsOneLevel(LinkRow row)
    {
        var cells = row.Cells();
        var hasFigure = cells.TryGetValue(LinkColumn.Availability, out var cell) && cell.Column is not null;
        var isLevel = cells.ContainsKey(LinkColumn.Capacity) && (hasFigure || cells.ContainsKey(LinkColumn.Hop));
        return (isLevel || HasModulation(row)) && !HasOwnLevels(row);
    }

    private static bool HasOwnLevels(LinkRow row) =>
        row.NearText(nameof(TeLsa.AvailabilityLevel)) is not null
        || row.NearText(nameof(TeLsa.SwitchingCapability)) is not null;

    private static bool Differ(LinkRow first, LinkRow next) =>
        next.Cells()
            .Keys.Intersect(next.Values().Keys)
            .Any(name =>
                name is not (LinkColumn.Capacity or LinkColumn.Availability)
                && first.NearText(name) != next.NearText(name)
            );

    private static string SiteOf(LinkRow end) => SafeText.Escape(end.SiteName ?? end.NearText(LinkColumn.Router) ?? "");
}
