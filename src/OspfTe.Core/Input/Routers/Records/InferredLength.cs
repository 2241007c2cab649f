using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// Finds the length of an LSA that is printed without one. Only the checksum can show that no line of it was lost, so
/// an LSA that does not fit its checksum gets no length.
/// </summary>
internal static class InferredLength
{
    // For an LSA that is printed without options: a normal area, a stub area and an NSSA.
    private static readonly uint[] AreaOptions = [0x02, 0x00, 0x08];

    // DC, O and DN, which other vendors set, and which the router may not print.
    private static readonly uint[] ForeignOptions = [0x00, 0x20, 0x40, 0x60, 0x80, 0xA0];

    /// <summary>Gives the header its length and its true options, if the checksum proves them.</summary>
    public static void Settle(PrintedRecord record)
    {
        var header = record.Header;
        var hasBody = header.Kind is PrintedKind.Router or PrintedKind.Network or PrintedKind.Routes;
        if (!hasBody || header.MissingIdentity is not null || header.Sequence is null)
        {
            return;
        }

        if (BodyOf(record) is not { Length: <= ushort.MaxValue - LsaHeader.Size } body)
        {
            return;
        }

        var printed = header.Options;
        foreach (var options in PossibleOptions(header))
        {
            header.Options = options;
            if (LsaHeader.ChecksumOf(header.ToHeader().Write(body)) == header.Checksum)
            {
                header.Length = (uint)(LsaHeader.Size + body.Length);
                header.HasInferredLength = true;
                return;
            }
        }

        header.Options = printed;
    }

    private static byte[]? BodyOf(PrintedRecord record)
    {
        if (record.Header.Type == IgpLsa.V2AsbrSummary)
        {
            // The mask means nothing here, and must be 0 (RFC 2328 A.4.4).
            record.Igp.Mask ??= 0;
        }

        if (record.Header.Kind == PrintedKind.Routes)
        {
            return record.Routes.RunsOn ? null : PrintedRouteBody.WriteFields(record)?.ToArray();
        }

        if (record.Header.Kind == PrintedKind.Router)
        {
            // A router may have no link. The checksum decides whether this one has none.
            record.Igp.LinkCount ??= (uint)record.Igp.WholeLinks(record.Header.Format).Count;
        }

        return PrintedBody.WriteIgpBody(record);
    }

    private static IEnumerable<uint> PossibleOptions(PrintedHeader header)
    {
        var known = header.Options is { } printed ? [printed] : AreaOptions;
        return header.IsV3 ? known : ForeignOptions.SelectMany(foreign => known.Select(own => own | foreign));
    }
}
