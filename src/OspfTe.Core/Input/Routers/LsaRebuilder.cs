using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Turns the record of an LSA into bytes, and hands them to the intake. The printed length is the check on the result:
/// if the bytes fall short of it, lines were lost, and if they exceed it, lines of another LSA have come in.
/// </summary>
internal sealed class LsaRebuilder(LsaIntake intake)
{
    private const int TosMetricSize = 4;

    private readonly SharedRoundings _roundings = new();

    private InputReport Report => intake.Report;

    /// <summary>
    /// Whether the text has given as many octets as the header announces, so that no more can follow.
    /// </summary>
    public static bool IsComplete(PrintedRecord record)
    {
        var header = record.Header;
        if (header.MissingField is not null)
        {
            return false;
        }

        var size = header.Kind switch
        {
            PrintedKind.Te => record.Body?.Length ?? (record.Te.Size + record.Te.UnprintedSize),
            PrintedKind.Router or PrintedKind.Network => PrintedSizeOfIgp(record, WriteIgpBody(record)),
            PrintedKind.RouterInformation when record.HostName is not null => (int)header.Length!.Value,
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
        if (body is null || LsaHeader.Size + body.Length != header.Length)
        {
            return false;
        }

        // Cisco prints neither the E option nor the O option.
        var printed = header.ToHeader();
        int[] unprintedOptions = [0, 0x0200, 0x4000, 0x4200];
        return unprintedOptions
            .Select(options => printed with { TypeField = (ushort)(printed.TypeField | options) })
            .Any(candidate => LsaHeader.ChecksumOf(candidate.Write(body)) == header.Checksum);
    }

    /// <summary>
    /// Whether the LSA is only to be counted. So is a Router Information LSA without a host name: it may have one that
    /// this router does not print, which a copy without one would hide.
    /// </summary>
    public static bool HasNothingToKeep(PrintedRecord record) =>
        record.Header.Kind switch
        {
            PrintedKind.Other => true,
            PrintedKind.RouterInformation => !IsHostName(record.HostName) && !HasWholeBodyInHex(record),
            PrintedKind.ExtendedLink => record.Header.MissingField is not null,
            _ => false,
        };

    public static bool HasTeBody(PrintedRecord record) =>
        !record.Te.IsEmpty || record.Body is { Length: > 0 } || record.Header.Length == LsaHeader.Size;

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

        intake.Take(new TeLsa(bytes, record.Header.Format, origin) { Printed = FactsOf(record, bytes) });
    }

    /// <summary>Takes one of the LSAs that are read beside TE LSAs. Its header must be whole.</summary>
    public void TakeCompanion(PrintedRecord record, in LsaOrigin origin)
    {
        switch (record.Header.Kind)
        {
            case PrintedKind.RouterInformation:
                TakeRouterInformation(record, origin);
                break;
            case PrintedKind.ExtendedLink:
                TakeExtendedLink(record, origin);
                break;
            default:
                TakeTopology(record, origin);
                break;
        }
    }

    private void TakeTopology(PrintedRecord record, in LsaOrigin origin)
    {
        var header = record.Header;
        if (WriteIgpBody(record) is not { } body)
        {
            Report.Held("header(s) of Router-LSAs and Network-LSAs");
            return;
        }

        var size = LsaHeader.Size + PrintedSizeOfIgp(record, body);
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

        EmitIgp(record, body, origin);
    }

    /// <summary>Only its presence counts, so it is no damage that its body is not read.</summary>
    private void TakeExtendedLink(PrintedRecord record, in LsaOrigin origin)
    {
        var bytes = record.Header.ToHeader().Write([]);
        record.Omissions.Clear();
        var facts = FactsOf(record, bytes) with
        {
            Omissions = [new TextOmission(record.FirstLine, "starts an LSA whose body is not read")],
        };
        intake.Take(new IgpLsa(bytes, TeFormat.OspfV2, origin) { Printed = facts });
    }

    /// <summary>Only the host name is kept.</summary>
    private void TakeRouterInformation(PrintedRecord record, in LsaOrigin origin)
    {
        record.Omissions.Clear();
        var body = HasWholeBodyInHex(record) ? record.Body! : HostNameTlv.Write(record.HostName!);
        EmitIgp(record, body, origin);
    }

    public void NoteOther(PrintedHeader header) =>
        Report.Held(LsaIntake.NameOfOther((int)(header.Type ?? 0), (int)(header.EffectiveOpaqueType ?? 0)));

    public void EmitIgp(PrintedRecord record, byte[] body, in LsaOrigin origin)
    {
        var bytes = record.Header.ToHeader().Write(body);
        intake.Take(new IgpLsa(bytes, record.Header.Format, origin) { Printed = FactsOf(record, bytes) });
    }

    public static bool IsHostName(string? name) =>
        name is { Length: > 0 } && System.Text.Encoding.UTF8.GetByteCount(name) <= byte.MaxValue;

    /// <summary>The body of a Router-LSA or a Network-LSA. Null if the text does not show enough of one.</summary>
    private static byte[]? WriteIgpBody(PrintedRecord record)
    {
        var header = record.Header;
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

    private static bool HasWholeBodyInHex(PrintedRecord record) =>
        record.Body is { } body && LsaHeader.Size + body.Length == record.Header.Length;

    private static int PrintedSizeOfIgp(PrintedRecord record, byte[]? body) =>
        (body?.Length ?? 0) + (TosMetricSize * record.Igp.ExtraMetrics);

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

    private PrintedFacts FactsOf(PrintedRecord record, byte[] bytes)
    {
        foreach (var omission in record.Omissions)
        {
            Report.Damaged("place(s) where part of an LSA could not be read and is left out", default, $"{omission}");
        }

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
