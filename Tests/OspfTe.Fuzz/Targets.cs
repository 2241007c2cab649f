using System.IO.Compression;
using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Output;
using OspfTe.Wire;
using static OspfTe.Fuzz.Invariants;

namespace OspfTe.Fuzz;

/// <summary>
/// Turns arbitrary bytes into input. Lengths, checksums and packing are mended where a fuzzer would seldom get past
/// them. The fuzzer and the property tests share this.
/// </summary>
public static class Targets
{
    // Some checks take time in proportion to the square of the network's size.
    private const int MostCopies = 200;

    /// <param name="target">
    /// <c>lsa</c> for one LSA, and <c>sheet</c> for the XML of a worksheet. Any other name takes a whole file.
    /// </param>
    /// <param name="input">The bytes.</param>
    public static void Run(string target, byte[] input)
    {
        switch (target)
        {
            case "lsa":
                OneLsa(input);
                break;
            case "sheet":
                OneFile(WorkbookAround(input));
                break;
            default:
                OneFile(input);
                break;
        }
    }

    private static void OneLsa(byte[] bytes)
    {
        if (bytes.Length is >= LsaHeader.Size and <= ushort.MaxValue)
        {
            bytes.AsSpan().SetUInt16(18, bytes.Length);
        }

        CheckAsIgpLsa(bytes);
        TeLsa lsa;
        try
        {
            lsa = TeLsa.Decode(bytes);
        }
        catch (OspfFormatException e)
        {
            Require(e.Offset >= 0 && e.Offset <= bytes.Length, "The error is not located.");
            return;
        }

        Require(lsa.ToBytes().SequenceEqual(bytes), "The bytes changed.");
        var shown = string.Concat(Dissection.Of(lsa).Select(row => row.Bytes));
        Require(shown == lsa.Hex, "The dissection does not show each octet once.");
        var ofItsLink = lsa.Link.Count == 1 ? lsa.Link[0].Availability : null;
        Require(lsa.Availability == ofItsLink, "The quick and the full reading of availability differ.");
        CheckTeLsas([new TeLsaBuilder(lsa).Set("Sequence", 1).Build()]);
    }

    private static void CheckAsIgpLsa(byte[] bytes)
    {
        if (bytes.Length is < LsaHeader.Size or > ushort.MaxValue)
        {
            return;
        }

        foreach (var format in new[] { TeFormat.OspfV2, TeFormat.OspfV3 })
        {
            if (IgpLsa.Classify(bytes, format == TeFormat.OspfV3) is not (null or IgpKind.NeighborPacket))
            {
                IgpInvariants.Check(new IgpLsa(bytes, format, default));
                CheckAlone(bytes, format);
            }
        }
    }

    private static void CheckAlone(byte[] lsa, TeFormat format)
    {
        byte[] mended = [.. lsa];
        LsaChecksum.Store(mended);
        var history = new LsaHistory();
        new LsaIntake(history.Add, new InputReport(null)).Take(mended, format == TeFormat.OspfV3, default);
        SegmentInvariants.Check(Topology.TeNetwork.Of(history.Snapshot()).IncludingIgp);
    }

    private static void OneFile(byte[] input)
    {
        var lsas = new List<TeLsa>();
        var history = new LsaHistory();
        var mended = new LsaIntake(history.Add, new InputReport(null));
        var report = new LsaReader(Take, default).Read(new MemoryStream(input));

        var messages = report.Errors.Select(error => error.Message).Append(report.Warning).OfType<string>().ToList();
        Require(lsas.Count > 0 || messages.Count > 0, "Input without an LSA passed in silence.");
        Require(!messages.Exists(text => text.Any(char.IsControl)), "A message has a control character.");
        CheckTeLsas([.. lsas.Take(8)]);
        CheckHistory(history);

        void Take(in LsaCopy copy)
        {
            if (copy.IsTe)
            {
                lsas.Add(copy.ToLsa());
            }
            else if (copy.ToIgpLsa() is { Kind: not IgpKind.NeighborPacket } lsa)
            {
                IgpInvariants.Check(lsa);
            }

            if (history.Count >= MostCopies)
            {
                return;
            }

            if (copy.HasBadChecksum)
            {
                var bytes = copy.Bytes.ToArray();
                LsaChecksum.Store(bytes);
                mended.Take(bytes, copy.Format == TeFormat.OspfV3, copy.Origin);
            }
            else
            {
                history.Add(copy);
            }
        }
    }

    private static byte[] WorkbookAround(byte[] worksheet)
    {
        var workbook =
            """
            <workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"
            xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
            <sheets><sheet name="Links" sheetId="1" r:id="rId1"/></sheets></workbook>
            """u8;
        var relationships =
            """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="rId1" Target="worksheets/sheet1.xml"/></Relationships>
            """u8;
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            AddPart(archive, "xl/workbook.xml", workbook);
            AddPart(archive, "xl/_rels/workbook.xml.rels", relationships);
            AddPart(archive, "xl/worksheets/sheet1.xml", worksheet);
        }

        return file.ToArray();
    }

    private static void AddPart(ZipArchive archive, string name, ReadOnlySpan<byte> content)
    {
        using var part = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
        part.Write(content);
    }
}
