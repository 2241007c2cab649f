using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The 20-octet LSA header, RFC 2328 A.4.1 and RFC 5340 A.4.2.</summary>
/// <param name="TypeField">Options and LS type in OSPFv2; the 16-bit LS type in OSPFv3.</param>
/// <param name="AgeField">The age, with the DoNotAge bit.</param>
/// <param name="LinkStateId">In OSPFv2, the opaque type and a 24-bit ID.</param>
/// <param name="Router">The advertising router.</param>
/// <param name="Sequence">Signed, so that the first is the lowest.</param>
internal readonly record struct LsaHeader(
    ushort AgeField,
    ushort TypeField,
    uint LinkStateId,
    uint Router,
    int Sequence
)
{
    public const int Size = 20,
        MaxAge = 3600,
        MinLsInterval = 5,
        DoNotAgeBit = 0x8000,
        FirstSequence = int.MinValue + 1;
    public const int OpaqueTe = 1,
        OpaqueInterAs = 6,
        OpaqueDraft = 168,
        FunctionTe = 10,
        FunctionInterAs = 13;

    public int Age => AgeField & ~DoNotAgeBit;

    public bool IsWithdrawn => Age >= MaxAge;

    [MethodImpl(Jit.Hot)]
    public static LsaHeader Read(ReadOnlySpan<byte> lsa) =>
        new(lsa.UInt16At(0), lsa.UInt16At(2), lsa.UInt32At(4), lsa.UInt32At(8), (int)lsa.UInt32At(12));

    public static ushort ChecksumOf(ReadOnlySpan<byte> lsa) => lsa.UInt16At(16);

    public static int LengthOf(ReadOnlySpan<byte> lsa) => lsa.UInt16At(18);

    /// <exception cref="OspfFormatException">The bytes are more or less than one LSA.</exception>
    public static void RequireWhole(ReadOnlySpan<byte> lsa)
    {
        if (lsa.Length < Size)
        {
            throw new OspfFormatException(
                "TruncatedLsa",
                lsa.Length,
                $"An LSA header takes 20 octets, but the input ends at offset {lsa.Length}."
            );
        }

        var length = LengthOf(lsa);
        if (length != lsa.Length)
        {
            throw new OspfFormatException(
                length > lsa.Length ? "TruncatedLsa" : "BadLsaLength",
                18,
                $"The length field at offset 18 says {length} octets, but there are {lsa.Length}."
            );
        }
    }

    /// <summary>The format of a TE LSA, or null for any other LSA.</summary>
    [MethodImpl(Jit.Hot)]
    public static TeFormat? Classify(ReadOnlySpan<byte> lsa, bool isV3)
    {
        if (isV3)
        {
            var function = lsa.UInt16At(2) & 0x1FFF;
            return function is FunctionTe or FunctionInterAs ? TeFormat.OspfV3 : null;
        }

        return (Type: lsa[3], OpaqueType: lsa[4]) switch
        {
            (>= 9 and <= 11, OpaqueTe or OpaqueInterAs) => TeFormat.OspfV2,
            (10, OpaqueDraft) => TeFormat.Draft,
            _ => null,
        };
    }

    /// <summary>A whole LSA with this header, its length and checksum computed.</summary>
    public byte[] Write(ReadOnlySpan<byte> body)
    {
        var writer = new WireWriter()
            .UInt16(AgeField)
            .UInt16(TypeField)
            .UInt32(LinkStateId)
            .UInt32(Router)
            .UInt32((uint)Sequence)
            .Zeros(2)
            .Length16(Size + body.Length, "The LSA")
            .Bytes(body);
        LsaChecksum.Store(writer.Written);
        return writer.ToArray();
    }
}
