using System.Text;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

public enum TeFileFormat
{
    Pcap,
    Pcapng,
    Hex,
}

/// <summary>Stores LSAs, in their order, as a capture of LS Updates or as hex.</summary>
public static class LsaWriter
{
    /// <exception cref="TeException">
    /// An LSA is too large for any IP packet, or its time does not fit the format.
    /// </exception>
    public static void Write(
        Stream stream,
        IReadOnlyList<TeLsa> lsas,
        TeFileFormat format,
        int mtu = 1500,
        CancellationToken cancel = default
    ) => WriteAsTheyAre(stream, new LsaExport(lsas, igp: [], format).Lsas, format, mtu, cancel);

    /// <inheritdoc cref="Write" path="/exception"/>
    internal static void WriteAsTheyAre(
        Stream stream,
        IReadOnlyList<OutgoingLsa> lsas,
        TeFileFormat format,
        int mtu,
        CancellationToken cancel
    )
    {
        if (format == TeFileFormat.Hex)
        {
            WriteHex(stream, lsas, cancel);
            return;
        }

        using var file = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        var hasNanoseconds = lsas.Any(lsa => lsa.Origin.Ticks % 10 != 0);
        CaptureWriter capture =
            format == TeFileFormat.Pcap ? new PcapWriter(file, hasNanoseconds) : new PcapngWriter(file, hasNanoseconds);
        capture.WriteHeader();
        foreach (var (ticks, frame) in new FrameEncoder(mtu).Encode(lsas))
        {
            cancel.ThrowIfCancellationRequested();
            capture.WriteFrame(ticks, frame);
        }
    }

    private static void WriteHex(Stream stream, IEnumerable<OutgoingLsa> lsas, CancellationToken cancel)
    {
        using var file = new StreamWriter(stream, Encoding.ASCII, bufferSize: 1 << 14, leaveOpen: true)
        {
            NewLine = "\n",
        };
        var before = default(LsaOrigin);
        foreach (var lsa in lsas)
        {
            cancel.ThrowIfCancellationRequested();
            foreach (var comment in HexComments.Between(before, lsa.Origin))
            {
                file.WriteLine(comment);
            }

            if (HexComments.VersionOf(lsa.Bytes, lsa.IsV3) is { } version)
            {
                file.WriteLine(version);
            }

            file.WriteLine(HexText.Encode(lsa.Bytes));
            before = lsa.Origin;
        }
    }
}
