using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>What one input held, and what of it was lost.</summary>
public sealed class InputReport
{
    private const int PlacesShown = 10,
        ErrorsShown = 20;

    private readonly List<Damage> _damage = [];
    private readonly Dictionary<string, long> _held = [];
    private readonly List<TeException> _errors = [];
    private readonly List<string> _advice = [];
    private readonly string _name;

    internal InputReport(string? source) =>
        (Source, _name) = (source, source is null ? "The input" : SafeText.Escape(source));

    /// <summary>How many copies of TE LSAs were read.</summary>
    public long LsaCount { get; internal set; }

    /// <summary>The parts of the input that could not be read at all.</summary>
    public IReadOnlyList<TeException> Errors => _errors;

    /// <summary>One text that sums up the damage, and what was there in place of TE LSAs. Null if all is well.</summary>
    public string? Warning
    {
        get
        {
            var held =
                _held.Count == 0 ? "nothing" : string.Join(", ", _held.Select(pair => Counted(pair.Value, pair.Key)));
            string?[] parts =
            [
                LsaCount == 0 && _errors.Count == 0 ? $"{_name} has no TE LSA. It holds {held}." : null,
                DescribeDamage(LsaCount == 0 && _errors.Count == 0 ? "It" : _name),
                .. _advice,
            ];
            var text = string.Join(" ", parts.OfType<string>());
            return text.Length == 0 ? null
                : parts[0] is null && parts[1] is null ? $"{_name}: {text}"
                : text;
        }
    }

    /// <summary>How many copies of Router-LSAs, Network-LSAs and Router Information LSAs were read.</summary>
    internal long IgpLsaCount { get; set; }

    /// <summary>Only the damage, for a caller to whom an input without TE LSAs is no surprise.</summary>
    internal string? DamageWarning => DescribeDamage(_name);

    internal string? Source { get; }
    internal bool HasAdvice => _advice.Count > 0;

    /// <summary>Counts something that is no TE LSA. In <paramref name="what"/>, <c>(s)</c> marks the plural.</summary>
    internal void Held(string what, long count = 1)
    {
        if (count > 0)
        {
            _held[what] = count + (_held.TryGetValue(what, out var before) ? before : 0);
        }
    }

    internal void Damaged(string what, in LsaOrigin where, string? detail = null)
    {
        if (Find(what) is not { } damage)
        {
            _damage.Add(damage = new Damage(what));
        }

        if (
            damage.Count++ < PlacesShown
            && string.Join(": ", new[] { where.Place, detail }.Where(part => part is { Length: > 0 }))
                is { Length: > 0 } place
        )
        {
            damage.Places.Add(place);
        }
    }

    internal void Advise(string sentence)
    {
        if (!_advice.Contains(sentence))
        {
            _advice.Add(sentence);
        }
    }

    internal void Fail(OspfFormatException error, in LsaOrigin where = default)
    {
        if (_errors.Count < ErrorsShown)
        {
            _errors.Add(
                new OspfFormatException(
                    error.ErrorId,
                    error.Offset,
                    $"{_name}{(where.Place.Length > 0 ? ", " : "")}{where.Place}: {error.Message}"
                )
            );
        }
        else
        {
            Damaged("more part(s) that cannot be read", where);
        }
    }

    /// <summary>The damage since the last call, for an input that has no end.</summary>
    internal string? TakeDamage()
    {
        var text = DescribeDamage(_name);
        _damage.Clear();
        return text;
    }

    private static string Counted(long count, string what) => $"{count} {what.Replace("(s)", count == 1 ? "" : "s")}";

    private Damage? Find(string what) => _damage.Find(damage => damage.What == what);

    private string? DescribeDamage(string subject) =>
        _damage.Count == 0 ? null : $"{subject} has {string.Join("; ", _damage)}.";

    private sealed class Damage(string what)
    {
        public string What => what;
        public long Count { get; set; }
        public List<string> Places { get; } = [];

        public override string ToString() =>
            Counted(Count, what)
            + (Places.Count == 0 ? "" : $" ({string.Join(", ", Places)}{(Count > Places.Count ? ", ..." : "")})");
    }
}
