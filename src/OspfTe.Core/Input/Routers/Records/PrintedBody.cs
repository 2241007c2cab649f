using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>How much of the body of an LSA its record shows.</summary>
internal static class PrintedBody
{
    private const int TosMetricSize = 4;

    /// <summary>
    /// Whether the text has given as many octets as the header announces, so that no more can follow.
    /// </summary>
    public static bool IsComplete(PrintedRecord record)
    {
        var header = record.Header;

        // The first links of an LSA can fit its checksum by chance, so an inferred length does not end it.
        if (header.MissingField is not null || header.HasInferredLength)
        {
            return false;
        }

        var size = header.Kind switch
        {
            PrintedKind.Te => record.Body?.Length ?? (record.Te.Size + record.Te.UnprintedSize),
            PrintedKind.Router or PrintedKind.Network or PrintedKind.Routes => PrintedSizeOfIgp(
                record,
                WriteIgpBody(record)
            ),
            PrintedKind.RouterInformation when record.HostName is not null && record.Segments.IsEmpty => (int)
                header.Length!.Value,
            _ when header.HasSegments => record.Body?.Length ?? (record.Segments.Size + record.Segments.UnreadSize),
            _ => 0,
        };
        return LsaHeader.Size + size >= header.Length;
    }

    /// <summary>
    /// Whether the last value of a complete LSA is beyond doubt, by a closing line or by the checksum.
    /// </summary>
    public static bool IsProvedWhole(PrintedRecord record)
    {
        var header = record.Header;
        if (header.Kind == PrintedKind.Te && record.Igp.LinkCount is not null)
        {
            // Cisco ends a TE LSA with its number of links.
            return true;
        }

        if (header.MissingField is not null || record.Te.Size > ushort.MaxValue - LsaHeader.Size)
        {
            return false;
        }

        var body = record.Body ?? (header.Kind == PrintedKind.Te ? record.Te.Write().ToArray() : WriteIgpBody(record));
        return body is not null && PrintedChecksum.FindHeader(header, body) is not null;
    }

    /// <summary>
    /// Whether the LSA is only to be counted. That includes a Router Information LSA of which nothing was
    /// read. The router may just not print the name, and a copy without it would hide the name that another input gives.
    /// </summary>
    public static bool HasNothingToKeep(PrintedRecord record) =>
        record.Header.Kind switch
        {
            PrintedKind.Other => true,
            PrintedKind.RouterInformation => !IsHostName(record.HostName)
                && !HasWholeBodyInHex(record)
                && record.Segments.IsEmpty,
            _ => false,
        };

    /// <summary>
    /// Whether a route or a SID would be wrong if the last value had lost digits. A tag is last, and steers no route.
    /// </summary>
    public static bool EndsInDoubtfulRoute(PrintedRecord record) =>
        (
            record.Header.Kind is PrintedKind.Routes or PrintedKind.Router or PrintedKind.Network
            || !record.Segments.IsEmpty
        )
        && record.EndsInValue
        && record.Routes.Tag is null
        && !IsProvedWhole(record);

    public static bool HasTeBody(PrintedRecord record) =>
        !record.Te.IsEmpty || record.Body is { Length: > 0 } || record.Header.Length == LsaHeader.Size;

    public static bool IsHostName(string? name) =>
        name is { Length: > 0 } && System.Text.Encoding.UTF8.GetByteCount(name) <= byte.MaxValue;

    /// <summary>The body of an LSA that has links, prefixes or SIDs. Null if the text does not show enough of one.</summary>
    public static byte[]? WriteIgpBody(PrintedRecord record)
    {
        var header = record.Header;
        if (header.Kind == PrintedKind.Routes)
        {
            return PrintedRouteBody.Write(record);
        }

        if (header.HasSegments)
        {
            return LsaHeader.Size + record.Segments.Size <= header.Length ? record.Segments.Write() : null;
        }

        var igp = record.Igp;
        if (header.Kind == PrintedKind.Network)
        {
            var firstWord = header.IsV3 ? header.Options : igp.Mask;
            var isShown = firstWord is not null && igp.AttachedRouters.Count > 0;
            return isShown ? NetworkLsaBody.Write(firstWord!.Value, igp.AttachedRouters) : null;
        }

        var links = igp.WholeLinks(header.Format);
        if (header.IsV3)
        {
            return header.Options is { } options ? RouterLsaBody.WriteV3((byte)igp.Flags, options, links) : null;
        }

        // In OSPFv2 the two IDs are equal. If they differ, this is OSPFv3 in a layout that looks alike.
        var isV2 = header.LinkStateId == header.Router;
        return isV2 && !igp.IsEmpty ? RouterLsaBody.WriteV2((byte)igp.Flags, links) : null;
    }

    public static bool HasWholeBodyInHex(PrintedRecord record) =>
        record.Body is { } body && LsaHeader.Size + body.Length == record.Header.Length;

    public static int PrintedSizeOfIgp(PrintedRecord record, byte[]? body) =>
        (body?.Length ?? 0) + (TosMetricSize * record.Igp.ExtraMetrics);
}
