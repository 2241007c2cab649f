using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Validation;

/// <summary>Keeps a broken MUST from being built by accident.</summary>
internal static class BuildGate
{
    private static readonly TeValidator Validator = new(rule => rule.Severity > TeSeverity.Information);

    /// <summary>The findings to warn of. Those that <paramref name="original"/> had already are neither refused nor repeated.</summary>
    /// <exception cref="TeException">A rule is broken and <paramref name="force"/> is off. The error ID is the rule's name.</exception>
    public static List<TeFinding> Check(TeLsa lsa, TeLsa? original, bool force)
    {
        var before = (original is null ? [] : Validator.Test(original)).ToLookup(finding => finding.Rule);
        var findings = Validator
            .Test(lsa)
            .GroupBy(finding => finding.Rule)
            .SelectMany(same => same.Skip(before[same.Key].Count()))
            .ToList();
        return force || findings.Find(finding => finding.Source.StopsBuilding) is not { } broken
            ? findings
            : throw new TeException(broken.Rule, $"{broken} Use -Force to build it anyway.");
    }

    /// <summary>Checks a part of an LSA by putting it in one that is otherwise sound.</summary>
    public static List<TeFinding> Check(WireValue part, bool force)
    {
        var builder = new TeLsaBuilder()
            .Set(nameof(TeLsa.AdvertisingRouter), "192.0.2.1")
            .Set(part.GetType().Name, part);
        return Check(
            (part is ConnectivityMatrix ? builder : builder.Set(nameof(TeLsa.Neighbor), "192.0.2.2")).Build(),
            null,
            force
        );
    }
}
