using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>The result of a split, a join or a conversion.</summary>
public sealed class Reshaped
{
    private readonly List<TeLsa> _lsas = [];
    private readonly List<string> _warnings = [];
    private readonly List<CannotFitException> _errors = [];

    internal Reshaped() { }

    public IReadOnlyList<TeLsa> Lsas => _lsas;
    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>One for each LSA that could not be made to fit, and is not in <see cref="Lsas"/>.</summary>
    public IReadOnlyList<CannotFitException> Errors => _errors;

    internal void Add(TeLsa lsa) => _lsas.Add(lsa);

    internal void Add(IEnumerable<TeLsa> lsas) => _lsas.AddRange(lsas);

    internal void Warn(string warning) => _warnings.Add(warning);

    internal void Fail(CannotFitException error) => _errors.Add(error);

    /// <summary>
    /// Warns if router text showed only a part of the LSA. The new LSAs would otherwise look complete.
    /// </summary>
    internal void WarnOfOmissions(TeLsa source)
    {
        if (source.Printed is { Omissions.Count: > 0 })
        {
            Warn(
                $"LSA {source} was read from router text that did not show all of it. "
                    + "The LSAs that are made from it lack the same parts."
            );
        }
    }
}
