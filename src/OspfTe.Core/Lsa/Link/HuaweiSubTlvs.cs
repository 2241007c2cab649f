namespace OspfTe.Lsa;

/// <summary>
/// Huawei routers send sub-TLVs 10 and 12 with a meaning of their own, though RFC 6827 has those types. Their 10 is one
/// octet and then whole words, so it never has the RFC's length of 8. Their 12 can have the RFC's length, and is known
/// only by that 10 in the same link. Their meaning is not confirmed, so both are kept as bytes.
/// </summary>
internal static class HuaweiSubTlvs
{
    // One octet and two to eight words, as bandwidth constraints would take.
    private static readonly LengthRule LengthOfTen = new(Min: 9, Step: 4, Max: 33);

    private static readonly TlvCodec[] Private =
    [
        new OpaqueCodec(LinkSubTlvs.TeRouterIds, "Huawei Private", "Huawei, not registered"),
        new OpaqueCodec(LinkSubTlvs.ExportUpward.Type, "Huawei Private", "Huawei, not registered"),
    ];

    /// <summary>The sub-TLVs of a link from a Huawei router.</summary>
    public static TlvTable Table { get; } = LinkSubTlvs.Table.With(Private);

    public static bool AreIn(ReadOnlySpan<byte> subTlvs)
    {
        var cursor = new TlvCursor(subTlvs);
        while (cursor.MoveNext())
        {
            if (cursor.Type == LinkSubTlvs.TeRouterIds && LengthOfTen.Allows(cursor.Value.Length))
            {
                return true;
            }
        }

        return false;
    }
}
