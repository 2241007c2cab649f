using System.Text.RegularExpressions;

namespace OspfTe.Input;

/// <summary>How one vendor prints its OSPF database. <see cref="RouterText"/> does the rest.</summary>
internal sealed class RegexDialect
{
    /// <summary>Where two can read an LSA, the first takes it.</summary>
    public static readonly RegexDialect[] All =
    [
        FrrText.Dialect,
        CiscoText.Dialect,
        JunosText.Dialect,
        HuaweiText.Dialect,
    ];

    /// <summary>The command that prints TE LSAs in full, with its platform.</summary>
    public required string Command { get; init; }

    /// <summary>The first line of an LSA.</summary>
    public required Regex Start { get; init; }

    /// <summary>
    /// A later line that only an LSA has, by which one that lost its start is noticed. A group named <c>once</c> is the
    /// name of a header field, which cannot come twice.
    /// </summary>
    public required Regex Inside { get; init; }

    /// <summary>Something in an LSA that tells this dialect from another with the same start.</summary>
    public Regex? Mark { get; init; }

    /// <summary>A line between LSAs. A group named <c>area</c> gives the area of those that follow.</summary>
    public required Regex Heading { get; init; }

    /// <summary>A line that shows that the output is from another command.</summary>
    public required Regex OtherOutput { get; init; }

    public required RegexPhrase[] Phrases { get; init; }

    public static string AdviceFor(IEnumerable<RegexDialect> dialects) =>
        $"Run {string.Join("; ", dialects.Select(dialect => dialect.Command))}.";
}
