using System.Collections;

namespace OspfTe.Lsa;

/// <summary>
/// The fields that a link or node has. It is a short list, since most links have a dozen of the forty.
/// </summary>
internal sealed class FieldValues
{
    public static readonly FieldValues None = new();

    private (TeField Field, object Value)[] _entries = [];

    public int Count { get; private set; }

    public IEnumerable<(TeField Field, object Value)> Entries => _entries.Take(Count);

    /// <summary>Null for a field that is absent; assigning null removes it.</summary>
    public object? this[TeField field]
    {
        get
        {
            var at = IndexOf(field);
            return at < 0 ? null : _entries[at].Value;
        }
        set
        {
            if (value is null)
            {
                Remove(field);
            }
            else
            {
                Put(field, value);
            }
        }
    }

    /// <summary>Lists are equal item by item, and an empty list equals an absent one.</summary>
    public static bool AreEqual(object? a, object? b)
    {
        if (a is IList first && b is IList second)
        {
            return first.Cast<object>().SequenceEqual(second.Cast<object>());
        }

        return Equals(a, b) || (ValueReader.IsBlank(a) && ValueReader.IsBlank(b));
    }

    /// <summary>
    /// A field that is sent twice. Gathered lists grow and flags add up; else the first value stands.
    /// </summary>
    public static object? Combine(TeField field, object? first, object? second)
    {
        if (first is null || second is null)
        {
            return first ?? second;
        }

        return first switch
        {
            IJoinable list when field.IsGathered => list.Join(second),
            TeAnomaly flags => flags | (TeAnomaly)second,
            _ => first,
        };
    }

    public bool Has(TeField field) => IndexOf(field) >= 0;

    public TeList<T> List<T>(TeField field) => (TeList<T>?)this[field] ?? TeList<T>.Empty;

    /// <summary>Adds what <paramref name="other"/> has, by the rule of <see cref="Combine"/>.</summary>
    /// <param name="other">The fields to add.</param>
    /// <param name="dropRepeats">Whether an item that both have in a gathered list is kept only once.</param>
    public FieldValues Merge(FieldValues other, bool dropRepeats = false)
    {
        for (var i = 0; i < other.Count; i++)
        {
            var (field, value) = other._entries[i];
            var own = this[field];
            if (dropRepeats && field.IsGathered && own is IJoinable list)
            {
                this[field] = list.Union(value);
            }
            else
            {
                this[field] = Combine(field, own, value);
            }
        }

        return this;
    }

    public FieldValues Merge(TlvValues other)
    {
        AddFieldsOf(other);
        return this;
    }

    /// <summary>Returns whether the TLV had any field.</summary>
    public bool AddFieldsOf(TlvValues tlv)
    {
        var hasAny = false;
        foreach (var field in tlv.Candidates)
        {
            if (tlv[field] is { } value)
            {
                this[field] = Combine(field, this[field], value);
                hasAny = true;
            }
        }

        return hasAny;
    }

    private void Put(TeField field, object value)
    {
        var at = IndexOf(field);
        if (at < 0)
        {
            at = Count;
            Count++;
        }

        if (at == _entries.Length)
        {
            Array.Resize(ref _entries, Math.Max(3, 4 * at));
        }

        _entries[at] = (field, value);
    }

    private void Remove(TeField field)
    {
        var at = IndexOf(field);
        if (at >= 0)
        {
            Count--;
            Array.Copy(_entries, at + 1, _entries, at, Count - at);
        }
    }

    private int IndexOf(TeField field)
    {
        for (var i = 0; i < Count; i++)
        {
            if (_entries[i].Field == field)
            {
                return i;
            }
        }

        return -1;
    }
}
