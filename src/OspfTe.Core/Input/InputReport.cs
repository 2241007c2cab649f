using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// What one input held, and what of it was lost. In the phrases that it counts, <c>(s)</c> marks the plural.
/// </summary>
public sealed class InputReport
{
    private const int PlacesShown = 10;
    private const int ErrorsShown = 20;

    private readonly List<Damage> _damage = [];
    private readonly Dictionary<string, long> _held = [];
    private readonly List<TeException> _errors = [];
    private readonly List<string> _advice = [];
    private readonly string _name;

    internal InputReport(string? source)
    {
        Source = source;
        _name = source is null ? "The input" : SafeText.Escape(source);
    }

    /// <summary>How many copies of TE LSAs were read.</summary>
    public long LsaCount { get; internal set; }

    /// <summary>The parts of the input that could not be read at all.</summary>
    public IReadOnlyList<TeException> Errors => _errors;

    /// <summary>
    /// One text that sums up the damage, and what was there in place of TE LSAs. Null if all is well.
    /// </summary>
    public string? Warning
    {
        get
        {
            var summary = LsaCount == 0 && _errors.Count == 0 ? DescribeLackOfTe() : DescribeDamage(_name);
            if (_advice.Count == 0)
            {
                return summary;
            }

            return $"{summary ?? _name + ":"} {string.Join(" ", _advice)}";
        }
    }

    /// <summary>How many copies of the LSAs of any <see cref="IgpKind"/> were read.</summary>
    internal long IgpLsaCount { get; set; }

    /// <summary>Only the damage, for a caller to whom an input without TE LSAs is no surprise.</summary>
    internal string? DamageWarning => DescribeDamage(_name);

    internal string? Source { get; }

    internal bool HasAdvice => _advice.Count > 0;

    /// <summary>Counts something that is no TE LSA. It is told only if the input has no TE LSA at all.</summary>
    internal void Held(string what, long count = 1)
    {
        if (count > 0)
        {
            _held.TryGetValue(what, out var before);
            _held[what] = before + count;
        }
    }

    /// <summary>Counts something that was lost or is doubtful, and notes the first places where it happened.</summary>
    internal void Damaged(string what, in LsaOrigin where, string? detail = null)
    {
        var damage = DamageOf(what);
        damage.Count++;
        if (damage.Count <= PlacesShown)
        {
            damage.NotePlace(where.Place, detail);
        }
    }

    /// <summary>Adds a sentence to the warning, once.</summary>
    internal void Advise(string sentence)
    {
        if (!_advice.Contains(sentence))
        {
            _advice.Add(sentence);
        }
    }

    internal void Fail(OspfFormatException error, in LsaOrigin where = default)
    {
        var place = where.Place.Length > 0 ? $"{_name}, {where.Place}" : _name;
        Add(new OspfFormatException(error.ErrorId, error.Offset, $"{place}: {error.Message}"), where);
    }

    /// <summary>
    /// Notes a row of a table that gave no LSA. The message begins with the place of the row or its cell.
    /// </summary>
    internal void FailRow(string errorId, string message, in LsaOrigin where) =>
        Add(new TeException(errorId, $"{_name}, {message}"), where);

    /// <summary>Puts an error that knows the cause better in place of those so far.</summary>
    internal void ReplaceErrors(OspfFormatException error)
    {
        _errors.Clear();
        Fail(error);
    }

    /// <summary>The damage since the last call, for an input that has no end.</summary>
    internal string? TakeDamage()
    {
        var text = DescribeDamage(_name);
        _damage.Clear();
        return text;
    }

    private static string Counted(long count, string what) => $"{count} {what.Replace("(s)", count == 1 ? "" : "s")}";

    private void Add(TeException error, in LsaOrigin where)
    {
        if (_errors.Count < ErrorsShown)
        {
            _errors.Add(error);
        }
        else
        {
            Damaged("more part(s) that cannot be read", where);
        }
    }

    private Damage DamageOf(string what)
    {
        foreach (var known in _damage)
        {
            if (known.What == what)
            {
                return known;
            }
        }

        var damage = new Damage(what);
        _damage.Add(damage);
        return damage;
    }

    private string DescribeLackOfTe()
    {
        var held =
            _held.Count == 0 ? "nothing" : string.Join(", ", _held.Select(each => Counted(each.Value, each.Key)));
        return $"{_name} has no TE LSA. It holds {held}. {DescribeDamage("It")}".TrimEnd();
    }

    private string? DescribeDamage(string subject) =>
        _damage.Count == 0 ? null : $"{subject} has {string.Join("; ", _damage)}.";

    private sealed class Damage(string what)
    {
        private readonly List<string> _places = [];

        public string What => what;

        public long Count { get; set; }

        public void NotePlace(string place, string? detail)
        {
            string?[] parts = [place, detail];
            var text = string.Join(": ", parts.Where(part => !string.IsNullOrEmpty(part)));
            if (text.Length > 0)
            {
                _places.Add(text);
            }
        }

        public override string ToString()
        {
            if (_places.Count == 0)
            {
                return Counted(Count, what);
            }

            var more = Count > _places.Count ? ", ..." : "";
            return $"{Counted(Count, what)} ({string.Join(", ", _places)}{more})";
        }
    }
}
