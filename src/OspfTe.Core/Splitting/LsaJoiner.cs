using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// Undoes a split. A joined LSA has the header of its piece with the lowest Link State ID, and takes that piece's place
/// in the output. All other LSAs pass through.
/// </summary>
public static class LsaJoiner
{
    /// <summary>
    /// Give one instance of each LSA, and all the LSAs of a router at once. They show which links are parallel, and a
    /// joined matrix changes the restrictions on its links.
    /// </summary>
    public static Reshaped Join(IEnumerable<TeLsa> lsas, CancellationToken cancel = default)
    {
        var input = lsas.ToList();
        var result = new Reshaped();
        var replacements = new Dictionary<TeLsa, TeLsa?>();
        foreach (var router in input.Where(lsa => !lsa.IsWithdrawn).Distinct().GroupBy(RouterKey.Of))
        {
            cancel.ThrowIfCancellationRequested();
            foreach (var replacement in new RouterJoin(router, result).Run())
            {
                replacements[replacement.Key] = replacement.Value;
            }
        }

        foreach (var lsa in input)
        {
            var output = replacements.TryGetValue(lsa, out var replacement) ? replacement : lsa;
            if (output is not null)
            {
                result.Add(output);
            }
        }

        return result;
    }
}
