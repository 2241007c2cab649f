using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Finds the sub-TLVs that carry one field of a link, without building the tree and without allocating.
/// </summary>
/// <remarks>
/// The scan knows none of the rules by which a receiver chooses among sub-TLVs. It stops unsettled wherever one could
/// apply: at a carrier that may be malformed, at a second carrier of a single value, and at a sub-TLV that can overrule
/// another. The caller then asks the full decode, so the two always agree.
/// </remarks>
internal ref struct FieldScan(LinkBytes link, TeField wanted)
{
    private readonly TeFormat _format = link.Format;
    private TlvCursor _cursor = new(link.SubTlvs);

    // A bit for each type that was found. Two types that share a bit only cost a full decode.
    private ulong _typesFound;

    /// <summary>Whether the carriers that were found tell the whole story. Ask when the scan has ended.</summary>
    public bool IsSettled { get; private set; } = link.IsPresent && !DependsOnAllSubTlvs(wanted);

    public TlvCodec Codec { get; private set; } = null!;

    public readonly ReadOnlySpan<byte> Value => _cursor.Value;

    [MethodImpl(Jit.Hot)]
    public bool MoveNext()
    {
        var table = LinkSubTlvs.Table;
        while (IsSettled && _cursor.MoveNext())
        {
            if (table.Find(_cursor.Type) is not { } codec)
            {
                continue;
            }

            if (wanted == TeField.Neighbor && OverrulesLinkId(codec))
            {
                IsSettled = false;
            }
            else if (codec.Carries(wanted))
            {
                IsSettled = Take(codec);
                return IsSettled;
            }
        }

        return false;
    }

    /// <summary>SubTlv is what no other field shows, and for ExportUpward see <see cref="HuaweiSubTlvs"/>.</summary>
    private static bool DependsOnAllSubTlvs(TeField field) => field == TeField.SubTlv || field == TeField.ExportUpward;

    /// <inheritdoc cref="LinkOverrides"/>
    private readonly bool OverrulesLinkId(TlvCodec codec) =>
        codec.Type switch
        {
            LinkSubTlvs.LinkId => _format == TeFormat.OspfV3,
            LinkSubTlvs.TeRouterIds => codec.Length.Allows(Value.Length),
            _ => false,
        };

    [MethodImpl(Jit.Hot)]
    private bool Take(TlvCodec codec)
    {
        var typeBit = 1UL << (codec.Type % 64);
        var isRepeat = (_typesFound & typeBit) != 0 && !codec.Repeats;
        var isRival = _typesFound != 0 && !wanted.IsGathered && wanted != TeField.Anomalous;
        _typesFound |= typeBit;
        Codec = codec;
        return !isRepeat && !isRival && codec.Length.Allows(Value.Length) && codec.IsPlainlySound(Value);
    }
}
