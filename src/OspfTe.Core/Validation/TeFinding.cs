using OspfTe.Lsa;

namespace OspfTe.Validation;

/// <summary>One place where a rule is broken.</summary>
public sealed class TeFinding
{
    internal TeFinding(TeRule rule, Hit hit, TeLsa lsa) =>
        (Source, Found, Offset, Lsa) = (rule, hit.Found.TrimEnd('.') + ".", hit.Offset, lsa);

    public string Rule => Source.Name;
    public TeSeverity Severity => Source.Severity;
    public string Reference => Source.Reference;

    /// <summary>What was found, what is expected, and what a receiving router will do.</summary>
    public string Message => $"{Found} {Source.Description} {Source.Effect}";

    /// <summary>In octets from the start of the LSA; null for a finding about the network.</summary>
    public int? Offset { get; }
    public string AdvertisingRouter => Lsa.AdvertisingRouter;
    public TeLsa Lsa { get; }

    internal TeRule Source { get; }
    internal string Found { get; }

    public override string ToString() => $"{Rule} ({Reference}): {Message}";
}
