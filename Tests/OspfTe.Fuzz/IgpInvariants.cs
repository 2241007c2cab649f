using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Output;
using OspfTe.Wire;
using static OspfTe.Fuzz.Invariants;

namespace OspfTe.Fuzz;

/// <summary>What must hold for each LSA that is read beside the TE LSAs.</summary>
internal static class IgpInvariants
{
    public static void Check(IgpLsa lsa)
    {
        var rows = IgpDissection.Of(lsa);
        Require(
            string.Concat(rows.Select(row => row.Bytes)) == HexText.Encode(lsa.Bytes),
            "The dissection does not show each octet once."
        );
        Require(!rows.Exists(row => row.Value.Any(char.IsControl)), "A value has a control character.");

        var isWellFormed = IgpLsa.IsWellFormed(lsa.Kind, lsa.Bytes, lsa.Format);
        var isBareFlush = lsa.Body.IsEmpty && lsa.Header.IsWithdrawn;
        var hasFaultInBody = rows.Exists(row => row.Offset >= LsaHeader.Size && row.Fault is not null);
        Require(isWellFormed || isBareFlush || hasFaultInBody, "A malformed body is not marked.");

        CheckPrefixes(lsa, rows);
        CheckHex(lsa);
    }

    private static void CheckPrefixes(IgpLsa lsa, List<TeDissectedField> rows)
    {
        var classic = lsa.Classic;
        Require(classic.Kind == lsa.Kind && !classic.IsExtended, "The classic form is another kind of LSA.");
        var prefixes = PrefixesOf(classic);
        Require(
            prefixes.TrueForAll(each => each.Metric <= AdvertisedPrefix.LsInfinity),
            "A metric has more than 24 bits."
        );
        if (lsa.Format != TeFormat.OspfV3)
        {
            return;
        }

        // An extended LSA also shows the TLVs that its type must ignore.
        var shown = rows.Where(row => row.Field == "Prefix").Select(row => row.Value).ToList();
        var decoded = prefixes.ConvertAll(each => $"{each.Prefix}");
        var agree = lsa.IsExtended
            ? decoded.TrueForAll(shown.Contains)
            : shown.Take(decoded.Count).SequenceEqual(decoded);
        Require(agree, "The decoder and the dissection differ.");
    }

    private static List<AdvertisedPrefix> PrefixesOf(IgpLsa lsa) =>
        lsa.Kind switch
        {
            IgpKind.Summary when SummaryLsaBody.ReadPrefix(lsa.Bytes, lsa.Format) is { } prefix => [prefix],
            IgpKind.External or IgpKind.Nssa when ExternalLsaBody.Read(lsa.Bytes, lsa.Format) is { } body =>
            [
                body.Route,
            ],
            IgpKind.IntraAreaPrefix => IntraAreaPrefixLsaBody.Read(lsa.Body)?.Prefixes ?? [],
            IgpKind.Link => LinkLsaBody.Read(lsa.Body)?.Prefixes ?? [],
            _ => [],
        };

    // Among bare bytes, only a good checksum and a possible age prove that something is an LSA.
    private static void CheckHex(IgpLsa lsa)
    {
        if (lsa.HasBadChecksum || lsa.Header.Age > LsaHeader.MaxAge)
        {
            return;
        }

        using var file = new MemoryStream();
        LsaWriter.WriteAsTheyAre(file, [OutgoingLsa.Of(lsa)], TeFileFormat.Hex, mtu: 1500, default);
        file.Position = 0;
        var again = new List<(TeFormat, string)>();
        new LsaReader((in LsaCopy copy) => again.Add((copy.Format, HexText.Encode(copy.Bytes))), default).Read(file);
        Require(
            again.SequenceEqual([(lsa.Format, HexText.Encode(lsa.Bytes))]),
            "An LSA reads back otherwise from hex."
        );
    }
}
