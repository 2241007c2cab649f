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
    /// <exception cref="TeException">An LSA is too large for any IP packet, or its time does not fit the format.</exception>
    public static void Write(
        Stream stream,
        IReadOnlyList<TeLsa> lsas,
        TeFileFormat format,
        int mtu = 1500,
        CancellationToken cancel = default
    )
    {
        if (format == TeFileFormat.Hex)
        {
            WriteHex(stream, lsas, cancel);
            return;
        }

        using var file = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        var isNano = lsas.Any(lsa => lsa.Origin.Ticks % 10 != 0);
        (format == TeFileFormat.Pcap ? (Action<BinaryWriter, bool>)WritePcapHeader : WritePcapngHeader)(file, isNano);
        foreach (var (ticks, frame) in new FrameEncoder(mtu).Encode(lsas))
        {
            cancel.ThrowIfCancellationRequested();
            var sinceEpoch = ticks - CaptureFile.UnixEpochTicks;
            if (sinceEpoch < 0 || sinceEpoch / TimeSpan.TicksPerSecond > uint.MaxValue)
            {
                throw new TeException(
                    "TooLarge",
                    $"The time {Units.Time(new DateTime(ticks))} does not fit a capture. Export to .hex instead."
                );
            }

            var (units, perSecond) = isNano ? (100 * sinceEpoch, 1_000_000_000) : (sinceEpoch / 10, 1_000_000);
            var padding = format == TeFileFormat.Pcap ? 0 : WireWriter.Aligned(frame.Length) - frame.Length;
            var block = 32 + frame.Length + padding;
            Words(
                file,
                format == TeFileFormat.Pcap
                    ? [units / perSecond, units % perSecond]
                    : [PcapngFile.EnhancedPacketBlock, block, 0, units >> 32, units]
            );
            Words(file, frame.Length, frame.Length);
            file.Write(frame);
            file.Write(new byte[padding]);
            Words(file, format == TeFileFormat.Pcap ? [] : [block]);
        }
    }

    private static void WriteHex(Stream stream, IEnumerable<TeLsa> lsas, CancellationToken cancel)
    {
        var area = 0u;
        foreach (var lsa in lsas)
        {
            cancel.ThrowIfCancellationRequested();
            var heading =
                (lsa.Origin.Area ?? 0) == area
                    ? ""
                    : $"# area {IpText.Format(area = lsa.Origin.Area ?? 0)}\n";
            stream.Write(Encoding.ASCII.GetBytes($"{heading}{lsa.Hex}\n"));
        }
    }

    // Version 2.4, no time zone, and the snap length that tcpdump uses.
    private static void WritePcapHeader(BinaryWriter file, bool isNano) =>
        Words(
            file,
            isNano ? PcapFile.Nanoseconds : PcapFile.Microseconds,
            0x0004_0002,
            0,
            0,
            262_144,
            LinkLayer.Ethernet
        );

    // A section of version 1.0 and unknown length, then one interface with its time resolution.
    private static void WritePcapngHeader(BinaryWriter file, bool isNano)
    {
        Words(file, PcapngFile.SectionBlock, 28, PcapngFile.ByteOrderMagic, 1, -1, -1, 28);
        Words(
            file,
            PcapngFile.InterfaceBlock,
            32,
            LinkLayer.Ethernet,
            0,
            (1 << 16) | PcapngFile.ResolutionOption,
            isNano ? 9 : 6,
            0,
            32
        );
    }

    private static void Words(BinaryWriter file, params long[] words) =>
        Array.ForEach(words, word => file.Write(unchecked((uint)word)));
}
