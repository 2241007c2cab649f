using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// What the printed checksum proves of a rebuilt LSA. It proves nothing in a log whose addresses were replaced.
/// </summary>
internal static class PrintedChecksum
{
    // Cisco does not print the options E, O and N of OSPFv2. The commonest sets come first.
    private static readonly int[] UnprintedOptions = [0x00, 0x02, 0x08, 0x42, 0x40, 0x0A, 0x48, 0x4A];

    /// <summary>
    /// The header, with any unprinted options, that gives the printed checksum with this body. Null if none does.
    /// </summary>
    public static LsaHeader? FindHeader(PrintedHeader header, byte[] body)
    {
        if (LsaHeader.Size + body.Length != header.Length)
        {
            return null;
        }

        var printed = header.ToHeader();
        foreach (var options in header.IsV3 ? [0] : UnprintedOptions)
        {
            var candidate = printed with { TypeField = (ushort)(printed.TypeField | (options << 8)) };
            if (LsaHeader.ChecksumOf(candidate.Write(body)) == header.Checksum)
            {
                return candidate;
            }
        }

        return null;
    }
}
