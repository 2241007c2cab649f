using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Splitting;

/// <summary>The result of a split, a join or a conversion.</summary>
public sealed class Reshaped
{
    internal Reshaped() { }

    public IReadOnlyList<TeLsa> Lsas => Output;
    public IReadOnlyList<string> Warnings => Notes;

    /// <summary>One for each LSA that could not be split, and is not in <see cref="Lsas"/>.</summary>
    public IReadOnlyList<CannotFitException> Errors => Failures;

    internal List<TeLsa> Output { get; } = [];
    internal List<string> Notes { get; } = [];
    internal List<CannotFitException> Failures { get; } = [];

    /// <summary>The pieces of an LSA from router text no longer say what that text left out.</summary>
    internal void NoteOmissions(TeLsa source)
    {
        if (source.Printed is { Omissions.Count: > 0 })
        {
            Notes.Add(
                $"LSA {source} was rebuilt from text that did not show all of it; what is made from it lacks those parts too."
            );
        }
    }
}

public sealed class CannotFitException : TeException
{
    internal CannotFitException(TeLsa lsa, int mtu, string reason, int? minimumMtu)
        : base(
            "CannotFit",
            $"LSA {lsa} cannot be split to fit MTU {mtu}: {reason}. {(minimumMtu is null ? "No MTU would do" : $"The smallest MTU that would do is {minimumMtu}")}."
        ) => (Lsa, MinimumMtu) = (lsa, minimumMtu);

    public TeLsa Lsa { get; }
    public int? MinimumMtu { get; }
}
