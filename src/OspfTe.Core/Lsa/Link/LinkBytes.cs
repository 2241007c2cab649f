using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The sub-TLVs of one Link TLV, as they were sent. The default is a link that is not one Link TLV.</summary>
internal readonly ref struct LinkBytes(ReadOnlySpan<byte> subTlvs, TeFormat format)
{
    public ReadOnlySpan<byte> SubTlvs { get; } = subTlvs;

    public TeFormat Format { get; } = format;

    public bool IsPresent { get; } = true;

    /// <summary>The link of an LSA that has exactly one Link TLV.</summary>
    [MethodImpl(Jit.Hot)]
    public static LinkBytes OfLsa(ReadOnlySpan<byte> body, TeFormat format)
    {
        if (format == TeFormat.Draft)
        {
            return default;
        }

        LinkBytes link = default;
        var top = new TlvCursor(body);
        while (top.MoveNext())
        {
            if (top.Type != TopLevelTlvs.Link)
            {
                continue;
            }

            if (link.IsPresent)
            {
                return default;
            }

            link = new LinkBytes(top.Value, format);
        }

        return link;
    }
}
