using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Gathers the errors of a table's rows, so that one cause gives one error.</summary>
/// <typeparam name="TRow">What the caller knows a row by.</typeparam>
internal sealed class RowFaults<TRow>(Func<TRow, int> numberOf)
{
    private const int MostListed = 10;

    // Two messages have one cause if they differ only in their row and in the numbers that they repeat.
    private readonly Regex _numbers = new("[0-9]+(?:[.,][0-9]+)*");
    private readonly List<(TRow Row, TeException Error)> _faults = [];

    /// <summary>The first error of each cause, which also lists the other rows.</summary>
    public IEnumerable<(TRow Row, TeException Error)> Errors =>
        _faults
            .OrderBy(fault => numberOf(fault.Row))
            .GroupBy(fault => _numbers.Replace(fault.Error.Message, "0"), (_, same) => Join([.. same]));

    public void Add(TRow row, TeException error) => _faults.Add((row, error));

    private (TRow, TeException) Join(List<(TRow Row, TeException Error)> same)
    {
        var (row, error) = same[0];
        if (same.Count == 1)
        {
            return (row, error);
        }

        var numbers = string.Join(", ", same.Take(MostListed).Select(fault => numberOf(fault.Row)));
        var end = same.Count > MostListed ? " and more." : ".";
        return (
            row,
            new TeException(
                error.ErrorId,
                $"{error.Message} {same.Count} rows have this fault and are left out: {numbers}{end}",
                error
            )
        );
    }
}
