using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Turns the record of an LSA into bytes, and hands them to the intake. The printed length is the check on the result:
/// if the bytes fall short of it, lines were lost, and if they exceed it, lines of another LSA have come in.
/// </summary>
internal sealed class LsaRebuilder(LsaIntake intake)
{
    private readonly SharedRoundings _roundings = new();

    private readonly SegmentRebuilder _segments = new(intake.Report);
    private readonly ChecksumTrust _trustInRoutes = new();

    private InputReport Report => intake.Report;

    /// <summary>Takes a TE LSA whose header is whole.</summary>
    public void TakeTe(PrintedRecord record, in LsaOrigin origin)
    {
        if (record.Body is null && LsaHeader.Size + record.Te.Size > record.Header.Length)
        {
            RemoveOtherLsas(record);
        }

        var size = LsaHeader.Size + (record.Body?.Length ?? record.Te.Size) + record.Te.UnprintedSize;
        if (size < record.Header.Length && record.Omissions.TrueForAll(omission => omission.SubTlvType is not null))
        {
            NoteShortfall(record, size);
        }

        Emit(record, origin);
    }

    /// <summary>
    /// Hands on a TE LSA as it is. A stand-in gets the checksum and length that it lacks from its own bytes.
    /// </summary>
    public void Emit(PrintedRecord record, in LsaOrigin origin)
    {
        byte[] bytes;
        try
        {
            bytes = record.Header.ToHeader().Write(record.Body ?? record.Te.Write());
        }
        catch (TeException)
        {
            Report.Damaged("LSA(s) left out because the text holds more than an LSA can", origin);
            return;
        }

        ReportOmissions(record);
        intake.Take(new TeLsa(bytes, record.Header.Format, origin) { Printed = FactsOf(record, bytes) });
    }

    /// <summary>Takes one of the LSAs that are read beside TE LSAs. Its header must be whole.</summary>
    public void TakeCompanion(PrintedRecord record, in LsaOrigin origin)
    {
        switch (record.Header.Kind)
        {
            case PrintedKind.RouterInformation or PrintedKind.ExtendedPrefix or PrintedKind.ExtendedLink:
                EmitIgp(record, _segments.BodyOf(record), origin);
                break;
            case PrintedKind.Routes:
                TakeRoutes(record, origin);
                break;
            default:
                TakeTopology(record, origin);
                break;
        }
    }

    public void NoteOther(PrintedHeader header) =>
        Report.Held(LsaIntake.NameOfOther((int)(header.Type ?? 0), (int)(header.EffectiveOpaqueType ?? 0)));

    public void EmitIgp(PrintedRecord record, byte[] body, in LsaOrigin origin) =>
        EmitIgp(record, body, PrintedChecksum.FindHeader(record.Header, body), origin);

    private void EmitIgp(PrintedRecord record, byte[] body, LsaHeader? proved, in LsaOrigin origin)
    {
        // A Router-LSA without the E option would make its area a stub area.
        var assumesOption = proved is null && record.Header is { HidesOptions: true, Kind: PrintedKind.Router };
        if (assumesOption)
        {
            record.Header.Options |= IgpLsa.ExternalOption;
        }

        var bytes = (proved ?? record.Header.ToHeader()).Write(body);
        var facts = FactsOf(record, bytes) with { AssumesExternalOption = assumesOption };
        intake.Take(new IgpLsa(bytes, record.Header.Format, origin) { Printed = facts });
    }

    /// <summary>Part of such an LSA would be a wrong route, so it is taken whole or not at all.</summary>
    private void TakeRoutes(PrintedRecord record, in LsaOrigin origin)
    {
        if (PrintedRouteBody.Write(record) is not { } body)
        {
            NoteLostRoutes(record, origin);
            return;
        }

        var proved = PrintedChecksum.FindHeader(record.Header, body);
        if (
            LsaHeader.Size + body.Length == record.Header.Length
            && _trustInRoutes.ShowsDamage(fits: proved is not null)
        )
        {
            Report.Damaged("LSA(s) with prefixes left out because the text does not fit the checksum", origin);
            return;
        }

        record.Omissions.Clear();
        EmitIgp(record, body, proved, origin);
    }

    private void NoteLostRoutes(PrintedRecord record, in LsaOrigin origin)
    {
        var mayBeRow = !record.Header.IsV3 || record.Header.IsRowOfTable;
        var isRowOfList = mayBeRow && record.Line == record.FirstLine && record.Igp.IsEmpty;
        if (isRowOfList)
        {
            Report.Held("header(s) of LSAs with prefixes");
        }
        else
        {
            Report.Damaged("LSA(s) with prefixes left out because the text is incomplete or not understood", origin);
        }
    }

    private void TakeTopology(PrintedRecord record, in LsaOrigin origin)
    {
        var header = record.Header;
        if (PrintedBody.WriteIgpBody(record) is not { } body)
        {
            Report.Held("header(s) of Router-LSAs and Network-LSAs");
            return;
        }

        var size = LsaHeader.Size + PrintedBody.PrintedSizeOfIgp(record, body);
        if (size > header.Length)
        {
            Report.Damaged(
                "LSA(s) left out because the text runs on into another LSA, whose header is missing",
                origin
            );
            return;
        }

        if (size == header.Length)
        {
            // Every octet is accounted for, so the lines that we did not understand held none.
            record.Omissions.Clear();
        }
        else
        {
            NoteShortfall(record, size);
        }

        ReportOmissions(record);
        EmitIgp(record, body, origin);
    }

    private static void NoteShortfall(PrintedRecord record, int size)
    {
        var problem = $"starts an LSA of {record.Header.Length} octets, of which the text shows {size}";
        record.Omissions.Add(new TextOmission(record.FirstLine, problem));
    }

    /// <summary>Takes out what the printed length has no room for and can only be the next LSA's.</summary>
    private static void RemoveOtherLsas(PrintedRecord record)
    {
        var tlvs = record.Te.TopLevel;
        var own = 1;
        var size = LsaHeader.Size + (tlvs.Count > 0 ? tlvs[0].Size : 0);
        while (own < tlvs.Count && tlvs[own].Type != tlvs[own - 1].Type && size < record.Header.Length)
        {
            size += tlvs[own].Size;
            own++;
        }

        PrintedTlv? stray = null;
        if (own < tlvs.Count)
        {
            stray = tlvs[own];
            tlvs.RemoveRange(own, tlvs.Count - own);
        }

        if ((record.Te.RemoveFromFirstRepeat() ?? stray) is { } first)
        {
            record.Omissions.Add(new TextOmission(first.Line, "is part of another LSA, whose header is missing"));
        }
    }

    private void ReportOmissions(PrintedRecord record)
    {
        foreach (var omission in record.Omissions)
        {
            Report.Damaged("place(s) where part of an LSA could not be read and is left out", default, $"{omission}");
        }
    }

    private PrintedFacts FactsOf(PrintedRecord record, byte[] bytes)
    {
        return new PrintedFacts(
            (ushort)(record.Header.Checksum ?? LsaHeader.ChecksumOf(bytes)),
            (int?)record.Header.Length ?? bytes.Length,
            record.Omissions.Count == 0 ? [] : record.Omissions,
            _roundings.For(record.Te.Rounded)
        )
        {
            Groups = record.Groups,
            HiddenFields = record.HiddenFields,
        };
    }
}
