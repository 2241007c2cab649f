using OspfTe.Lsa;

namespace OspfTe.Splitting;

internal static class MergedLsa
{
    /// <summary>
    /// An LSA that takes the place of several. It stays in their database, has the highest of their sequence numbers,
    /// and still carries the Router-LSAs that were read with them.
    /// </summary>
    public static TeLsa Of(List<TeLsa> sources, LsaHeader header, byte[] body, TeFormat format, string? interfaceName)
    {
        var newest = header with { Sequence = sources.Max(lsa => lsa.Sequence) };
        return new TeLsa(newest.Write(body), format, OriginOf(sources))
        {
            Interface = interfaceName,
            Companions = sources.Select(lsa => lsa.Companions).FirstOrDefault(companions => companions is not null),
        };
    }

    /// <summary>The interface name that the user gave any of the LSAs of one link.</summary>
    public static string? InterfaceOf(IEnumerable<TeLsa> lsas) =>
        lsas.Select(lsa => lsa.Interface).FirstOrDefault(name => name is not null);

    // An LSA that the user built has no process, and only one of several tables may have had a failed row.
    private static LsaOrigin OriginOf(List<TeLsa> sources)
    {
        var origins = sources.ConvertAll(lsa => lsa.Origin);
        var failed = origins.Select(origin => origin.Batch).FirstOrDefault(batch => batch?.FirstFailure is not null);

        // A draft LSA may hold the links of several rows, and is then of none.
        var rows = origins.Select(origin => origin.Row).OfType<PlanRow>().Distinct().ToList();
        return origins[0].OfEditedCopy() with
        {
            Process = origins.Select(origin => origin.Process).FirstOrDefault(process => process is not null),
            Table = RowOrigin.Of(failed ?? origins[0].Batch, rows is [var only] ? only : null),
        };
    }
}
