using OspfTe.Lsa;

namespace OspfTe.Database;

internal delegate void LsaSink(in LsaCopy copy);

/// <summary>An LSA on its way from a reader. It still lies in the reader's buffer, so a copy that nobody keeps costs no memory.</summary>
internal readonly ref struct LsaCopy
{
    public LsaCopy(ReadOnlySpan<byte> bytes, TeFormat format, LsaOrigin origin, bool hasBadChecksum)
    {
        Bytes = bytes;
        (Format, Origin, HasBadChecksum) = (format, origin, hasBadChecksum);
    }

    public LsaCopy(TeLsa lsa)
        : this(lsa.Bytes, lsa.Format, lsa.Origin, lsa.ChecksumValid == false) => Ready = lsa;

    public ReadOnlySpan<byte> Bytes { get; }
    public TeFormat Format { get; }
    public LsaOrigin Origin { get; }
    public bool HasBadChecksum { get; }

    /// <summary>The same as an object, if it is one already.</summary>
    public TeLsa? Ready { get; }

    public LsaHeader Header => LsaHeader.Read(Bytes);
    public PrintedFacts? Printed => Ready?.Printed;
    public string? Interface => Ready?.Interface;
    public ushort Checksum => Printed?.Checksum ?? LsaHeader.ChecksumOf(Bytes);

    public TeLsa ToLsa() => Ready ?? new TeLsa(Bytes.ToArray(), Format, Origin);
}
