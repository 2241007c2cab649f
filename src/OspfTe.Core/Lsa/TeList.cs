using System.Collections.ObjectModel;

namespace OspfTe.Lsa;

/// <summary>A read-only list that prints as its items, so that a CSV cell holds the values and reads back.</summary>
public sealed class TeList<T> : ReadOnlyCollection<T>, IJoinable
{
    internal static readonly TeList<T> Empty = new([]);

    internal TeList(T[] items)
        : base(items) { }

    public override string ToString() => string.Join(";", this.Select(item => Units.Plain(item)));

    /// <summary>For loops that must not allocate an enumerator.</summary>
    internal ReadOnlySpan<T> AsSpan() => (T[])Items;

    object IJoinable.Join(object other) => this.Concat((TeList<T>)other).ToTeList();

    object IJoinable.Union(object other) => this.Union((TeList<T>)other).ToTeList();
}

/// <summary>Lets two lists of the same item type be combined without knowing that type.</summary>
internal interface IJoinable
{
    object Join(object other);

    object Union(object other);
}

internal static class TeList
{
    public static TeList<T> ToTeList<T>(this IEnumerable<T> items)
    {
        var array = items.ToArray();
        return array.Length > 0 ? new TeList<T>(array) : TeList<T>.Empty;
    }

    public static TeList<T> Of<T>(T item) => new([item]);
}
