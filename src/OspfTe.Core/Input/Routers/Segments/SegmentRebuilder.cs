using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// Decides how much of a Router Information, Extended Prefix or Extended Link LSA the text proves. Without one of its
/// ranges an SRGB would give other labels, so the printed length must account for every TLV.
/// </summary>
internal sealed class SegmentRebuilder(InputReport report)
{
    private readonly Dictionary<PrintedKind, ChecksumTrust> _trust = [];

    /// <summary>The body, of a record whose header is whole. The record's omissions then say what it lacks.</summary>
    public byte[] BodyOf(PrintedRecord record)
    {
        record.Omissions.Clear();
        if (PrintedBody.HasWholeBodyInHex(record))
        {
            return record.Body!;
        }

        var segments = record.Segments;
        if (segments.IsEmpty)
        {
            return WithoutTlvs(record);
        }

        var shown = LsaHeader.Size + segments.Size + segments.UnreadSize;
        if (shown != record.Header.Length)
        {
            return OfWrongLength(record, shown);
        }

        return segments.Unread.Count > 0 ? WithUnreadTlvs(record) : Whole(record);
    }

    private static byte[] NameOf(PrintedRecord record) =>
        record.Header.Kind == PrintedKind.RouterInformation && PrintedBody.IsHostName(record.HostName)
            ? HostNameTlv.Write(record.HostName!)
            : [];

    // This is no damage: it is a list of headers, or a layout of which we read only the host name.
    private static byte[] WithoutTlvs(PrintedRecord record)
    {
        var name = NameOf(record);
        if (name.Length == 0 && record.Header.Length > LsaHeader.Size)
        {
            record.Omissions.Add(new TextOmission(record.FirstLine, "starts an LSA whose body is not read"));
        }

        return name;
    }

    private byte[] Whole(PrintedRecord record)
    {
        var body = record.Segments.Write();
        if (!_trust.TryGetValue(record.Header.Kind, out var trust))
        {
            trust = _trust[record.Header.Kind] = new ChecksumTrust();
        }

        // A line that is not understood may name a flag, which the checksum would miss.
        var fits = PrintedChecksum.FindHeader(record.Header, body) is not null;
        if (record.UnknownLines == 0 && trust.ShowsDamage(fits))
        {
            NoteDamage(record, new TextOmission(record.FirstLine, "starts an LSA that does not fit its checksum"));
            return NameOf(record);
        }

        return body;
    }

    private byte[] WithUnreadTlvs(PrintedRecord record)
    {
        var segments = record.Segments;
        record.Omissions.AddRange(segments.Unread);
        if (segments.MayLackAttributes)
        {
            report.Damaged(
                "Extended Link LSA(s) with a TLV that is not read, which may hold attributes of the link",
                new LsaOrigin(Line: record.FirstLine)
            );
        }

        var name = segments.HasHostName ? [] : NameOf(record);
        return name.Length <= segments.UnreadSize ? [.. segments.Write(), .. name] : segments.Write();
    }

    // Each sub-TLV of a link stands by itself, and Cisco prints fewer than the length counts.
    private byte[] OfWrongLength(PrintedRecord record, long shown)
    {
        var header = record.Header;
        NoteDamage(
            record,
            new TextOmission(
                record.FirstLine,
                $"starts an LSA of {header.Length} octets, of which the text shows {shown}"
            )
        );
        var isPartOfLink =
            header.Kind == PrintedKind.ExtendedLink
            && LsaHeader.Size + record.Segments.Size < header.Length
            && !record.Segments.HasSidWithoutLength;
        return isPartOfLink ? record.Segments.Write() : NameOf(record);
    }

    private void NoteDamage(PrintedRecord record, TextOmission omission)
    {
        record.Omissions.Add(omission);
        report.Damaged(
            "segment routing LSA(s) that the text shows only in part, so SIDs, labels or link attributes may be missing",
            default,
            $"{omission}"
        );
    }
}
