using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Numbers the LSAs of a plan. The number is a hash of what the link connects, not a count of rows. So a link keeps its
/// number when rows are added or sorted, and two files with links of one router do not replace each other's LSAs.
/// </summary>
internal sealed class PlanInstances
{
    // Every LSA format has room for this.
    private const uint HighestInstance = 0xFFFF;
    private const int MostPerRouter = 30_000;

    private readonly HashSet<(uint Router, uint Instance)> _taken = [];
    private readonly Dictionary<uint, int> _countOfRouter = [];
    private readonly Dictionary<string, int> _countOfSubject = [];

    public void Reserve(TeLsa numbered) => _taken.Add((numbered.Header.Router, numbered.Instance));

    /// <summary>The same LSA with an instance of its own.</summary>
    /// <exception cref="TeException">Its router has too many LSAs.</exception>
    public TeLsa Number(TeLsa lsa)
    {
        var router = lsa.Header.Router;
        if (lsa.Kind == TeKind.LinkLocal || (lsa.Kind == TeKind.Router && _taken.Add((router, 0))))
        {
            return lsa;
        }

        if (Increment(_countOfRouter, router) > MostPerRouter)
        {
            throw new TeException("TooLarge", $"Router {lsa.AdvertisingRouter} is past the limit of 30,000 links.");
        }

        var subject = $"{router} {lsa.Neighbor ?? lsa.RemoteAsbr} {lsa.LocalAddress} {lsa.LocalId} {lsa.Interface}";
        var instance = StableHash.Of($"{subject} {Increment(_countOfSubject, subject)}");
        for (var tries = 0; tries < HighestInstance; tries++)
        {
            instance = 1 + (instance % HighestInstance);
            if (_taken.Add((router, instance)))
            {
                return WithInstance(lsa, instance);
            }
        }

        throw new TeException("TooLarge", $"Router {lsa.AdvertisingRouter} has more links than a plan can number.");
    }

    private static TeLsa WithInstance(TeLsa lsa, uint instance)
    {
        var layout = InstanceLayout.Of(lsa.Format);
        var id = (lsa.Header.LinkStateId & ~layout.Place(layout.Highest)) | layout.Place(instance);
        return lsa.With(lsa.Header with { LinkStateId = id }, lsa.Body);
    }

    private static int Increment<T>(Dictionary<T, int> counts, T key)
    {
        counts.TryGetValue(key, out var count);
        counts[key] = count + 1;
        return count + 1;
    }
}
