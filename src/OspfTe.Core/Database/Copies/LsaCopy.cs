using OspfTe.Lsa;

namespace OspfTe.Database;

internal delegate void LsaSink(in LsaCopy copy);

/// <summary>
/// A TE LSA or one of its companions on its way from a reader. It may still lie in the reader's buffer, so a copy that
/// nobody keeps costs no memory.
/// </summary>
internal readonly ref struct LsaCopy
{
    public LsaCopy(ReadOnlySpan<byte> bytes, TeFormat format, scoped in LsaOrigin origin, bool hasBadChecksum)
    {
        Bytes = bytes;
        Format = format;
        Origin = origin;
        HasBadChecksum = hasBadChecksum;
    }

    public LsaCopy(TeLsa lsa)
        : this(lsa.Bytes, lsa.Format, lsa.Origin, lsa.ChecksumValid == false)
    {
        Ready = lsa;
        Kept = lsa.Bytes;
        Printed = lsa.Printed;
    }

    public LsaCopy(IgpLsa lsa)
        : this(lsa.Bytes, lsa.Format, lsa.Origin, lsa.HasBadChecksum)
    {
        Kept = lsa.Bytes;
        Printed = lsa.Printed;
    }

    public ReadOnlySpan<byte> Bytes { get; }
    public TeFormat Format { get; }
    public LsaOrigin Origin { get; private init; }
    public bool HasBadChecksum { get; }
    public PrintedFacts? Printed { get; }

    /// <summary>The same bytes in an array that nobody changes, if there is one.</summary>
    public byte[]? Kept { get; init; }

    /// <summary>The TE LSA as an object, if it is one already.</summary>
    public TeLsa? Ready { get; }

    /// <summary>False for a companion, such as a Router-LSA.</summary>
    public bool IsTe => IgpLsa.Classify(Bytes, Format == TeFormat.OspfV3) is null;
    public LsaHeader Header => LsaHeader.Read(Bytes);
    public string? Interface => Ready?.Interface;
    public ushort Checksum => Printed?.Checksum ?? LsaHeader.ChecksumOf(Bytes);

    public TeLsa ToLsa() => Ready ?? new TeLsa(Bytes.ToArray(), Format, Origin);

    /// <summary>The TE LSA, carrying these companions.</summary>
    public TeLsa ToLsa(Companions companions) =>
        Ready?.With(companions) ?? new TeLsa(Bytes.ToArray(), Format, Origin) { Companions = companions };

    /// <summary>A companion in another area, or in none.</summary>
    public LsaCopy InArea(uint? area) => this with { Origin = Origin with { Area = area } };

    public IgpLsa ToIgpLsa() => new(Kept ?? Bytes.ToArray(), Format, Origin) { Printed = Printed };
}
