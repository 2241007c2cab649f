using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>The order in which LSAs are shown: by process, area, router and Link State ID.</summary>
internal static class LsaOrder
{
    /// <summary>Sorts the array in place, and returns it.</summary>
    public static TeLsa[] Sort(TeLsa[] lsas)
    {
        var places = new ulong[lsas.Length];
        var isOneDatabase = true;
        for (var i = 0; i < lsas.Length; i++)
        {
            places[i] = PlaceOf(lsas[i]);
            isOneDatabase &= DatabaseId.Of(lsas[i].Origin).Equals(DatabaseId.Of(lsas[0].Origin));
        }

        // Sorting plain numbers is several times faster than comparing LSAs, which is then needed only among equals.
        if (!IsAscending(places))
        {
            Array.Sort(places, lsas);
        }

        SortEqualPlaces(places, lsas);
        if (isOneDatabase)
        {
            return lsas;
        }

        var byDatabase = lsas.GroupBy(lsa => DatabaseId.Of(lsa.Origin)).OrderBy(database => database.Key);
        byDatabase.SelectMany(database => database).ToList().CopyTo(lsas);
        return lsas;
    }

    private static ulong PlaceOf(TeLsa lsa)
    {
        var header = lsa.Header;
        return ((ulong)header.Router << 32) | header.LinkStateId;
    }

    private static bool IsAscending(ulong[] places)
    {
        for (var i = 1; i < places.Length; i++)
        {
            if (places[i] < places[i - 1])
            {
                return false;
            }
        }

        return true;
    }

    private static void SortEqualPlaces(ulong[] places, TeLsa[] lsas)
    {
        var byType = Comparer<TeLsa>.Create(CompareTypes);
        var start = 0;
        for (var end = 1; end <= places.Length; end++)
        {
            if (end < places.Length && places[end] == places[start])
            {
                continue;
            }

            if (end - start > 1)
            {
                Array.Sort(lsas, start, end - start, byType);
            }

            start = end;
        }
    }

    private static int CompareTypes(TeLsa a, TeLsa b)
    {
        var first = LsaKey.Of(a);
        var second = LsaKey.Of(b);
        return first.Type != second.Type ? first.Type.CompareTo(second.Type) : first.Link.CompareTo(second.Link);
    }
}
