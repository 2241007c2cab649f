using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Makes one row of each radio hop. A hop may have a row for each modulation, or columns for each. Its first row gets
/// the levels of all of them.
/// </summary>
internal sealed class Hops(Action<string> warn)
{
    // Rows that differ in one of these are different hops.
    private static readonly string[] Identity =
    [
        LinkColumn.Router,
        LinkColumn.Hop,
        nameof(TeLsa.Area),
        nameof(TeLsa.Format),
        nameof(TeLsa.Instance),
        nameof(TeLsa.LinkStateId),
        nameof(TeLsa.Interface),
        nameof(TeLsa.LocalAddress),
        nameof(TeLsa.LocalId),
    ];

    private readonly Dictionary<string, Hop> _byIdentity = [];
    private readonly List<Hop> _hops = [];
    private Hop? _above;

    /// <summary>Takes the next row. False if it is a further modulation of an earlier row, and so no link of its own.</summary>
    /// <param name="read">Reads the row. If that fails, the rows below it do not continue the hop above.</param>
    /// <exception cref="TeValueException">A capacity or an availability is unreadable.</exception>
    public bool Add(Func<LinkRow> read)
    {
        var above = _above;
        _above = null;
        var row = read();
        var hop = new Hop(row);
        if (!hop.MayHaveMoreRows)
        {
            _hops.Add(hop);
            return true;
        }

        var identity = IdentityOf(row);
        var earlier = ContinuesRowAbove(row) ? above : Find(identity);
        _above = earlier ?? hop;
        if (earlier is not null)
        {
            earlier.Join(hop);
            return false;
        }

        _byIdentity[identity] = hop;
        _hops.Add(hop);
        return true;
    }

    /// <summary>Writes the levels into the first row of each hop, and says what was assumed.</summary>
    public void Finish()
    {
        Tell(
            hop => hop.IsGuessed,
            name =>
                $"Rows between the same sites, such as {name}, are taken as the levels of one hop. If they are parallel hops, add a column 'Link ID'."
        );
        Tell(
            hop => hop.HasDisagreement,
            name =>
                $"The rows of one hop, such as {name}, differ in more than capacity and availability. The first row's other values are used."
        );
        Tell(
            hop => hop.Directions.Any(levels => levels.IsInverted),
            name =>
                $"On some hops, such as {name}, a higher capacity has the higher availability. Each figure is taken as the time at that capacity or more."
        );
        Tell(
            hop => hop.LacksAvailability,
            name =>
                $"Some hops, such as {name}, have modulations or several rows but no availability, so each is one link that never fades."
        );
        Tell(hop => hop.DropsRow, name => $"Rows of a hop that have no availability, as on {name}, are not used.");
        TellOfStrayRows();
        _hops.ForEach(hop => hop.Finish());
    }

    // A spreadsheet saves merged cells to a text file as one value and empty cells below it.
    private static bool ContinuesRowAbove(LinkRow row) =>
        row.NearText(LinkColumn.Modulation) is not null && IdentityOf(row) == IdentityOf(new LinkRow());

    private static string IdentityOf(LinkRow row)
    {
        LinkRow[] ends = [row, row.Reversed()];
        return string.Join("\0", ends.SelectMany(end => Identity.Select(end.NearText))).ToUpperInvariant();
    }

    // A site that is misspelled in one row of a hop would become a site of its own.
    private void TellOfStrayRows()
    {
        foreach (
            var namesakes in _hops.Where(hop => hop is { MayHaveMoreRows: true, Id: not null }).GroupBy(hop => hop.Id!)
        )
        {
            var first = namesakes.First();
            if (namesakes.FirstOrDefault(hop => hop.Ends != first.Ends) is { } other)
            {
                warn(
                    $"The rows of {SafeText.Quote(namesakes.Key)} join both {first.Name} and {other.Name}, which are taken as two hops."
                );
                return;
            }
        }
    }

    private Hop? Find(string identity) => _byIdentity.TryGetValue(identity, out var hop) ? hop : null;

    private void Tell(Predicate<Hop> holds, Func<string, string> sentence)
    {
        if (_hops.Find(holds) is { } hop)
        {
            warn(sentence(hop.Name));
        }
    }
}
