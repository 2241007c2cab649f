using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Validation;

/// <summary>Keeps an LSA that breaks a MUST from being built by accident.</summary>
internal static class BuildGate
{
    private static readonly TeValidator Validator = new(rule => rule.Severity > TeSeverity.Information);

    /// <summary>The findings to warn of. Those that the original had already are not refused or repeated.</summary>
    /// <exception cref="TeException">
    /// A rule is broken and the build is not forced. The ID is the rule's name.
    /// </exception>
    public static List<TeFinding> Check(TeLsa lsa, TeLsa? original, bool force)
    {
        var findings = Test(lsa).ToList();
        if (original is not null)
        {
            RemoveInherited(findings, original);
        }

        if (!force && findings.Find(finding => finding.Source.StopsBuilding) is { } broken)
        {
            throw new TeException(broken.Rule, $"{broken} Use -Force to build it anyway.");
        }

        return findings;
    }

    /// <summary>Checks a part of an LSA by putting it in an LSA that is otherwise sound.</summary>
    public static List<TeFinding> Check(WireValue part, bool force)
    {
        var builder = new TeLsaBuilder()
            .Set(nameof(TeLsa.AdvertisingRouter), "192.0.2.1")
            .Set(part.GetType().Name, part);
        if (part is not ConnectivityMatrix)
        {
            builder.Set(nameof(TeLsa.Neighbor), "192.0.2.2");
        }

        return Check(builder.Build(), original: null, force);
    }

    private static void RemoveInherited(List<TeFinding> findings, TeLsa original)
    {
        foreach (var inherited in Test(original))
        {
            var at = findings.FindIndex(finding => finding.Source == inherited.Source);
            if (at >= 0)
            {
                findings.RemoveAt(at);
            }
        }
    }

    // The user may set the header of a stand-in and then send it, so here it is held to every rule.
    private static IReadOnlyList<TeFinding> Test(TeLsa lsa) =>
        Validator.Test(lsa.IsStandIn() ? new TeLsa(lsa.Bytes, lsa.Format, default) : lsa);
}
