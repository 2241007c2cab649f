using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Splitting;

/// <summary>An LSA has a part that is too large for the MTU and cannot be divided.</summary>
public sealed class CannotFitException : TeException
{
    internal CannotFitException(TeLsa lsa, int mtu, string reason, int? minimumMtu)
        : base("CannotFit", $"LSA {lsa} cannot be split to fit MTU {mtu}, because {reason}. {Advice(minimumMtu)}")
    {
        Lsa = lsa;
        MinimumMtu = minimumMtu;
    }

    public TeLsa Lsa { get; }

    /// <summary>The smallest MTU that the LSA can be split to fit, or null if there is none.</summary>
    public int? MinimumMtu { get; }

    private static string Advice(int? minimumMtu) =>
        minimumMtu is null ? "No MTU would do." : $"The smallest MTU that would do is {minimumMtu}.";
}
