using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Writes the body of an extended LSA as RFC 5340 would send the same facts. All that reads the topology and the prefixes
/// then needs only one format.
/// </summary>
internal static class ClassicForm
{
    private const int Word = 4;
    private const byte ForwardingFlag = 0x02;
    private const byte Type2Flag = 0x04;

    /// <summary>A body that cannot be read to its end gives what was whole, and then a stray octet, so that it is malformed too.</summary>
    public static byte[] BodyOf(IgpLsa lsa)
    {
        var body = new WireWriter();
        if (lsa.Body.Length >= IgpTlvs.FixedPartOf(lsa.Kind))
        {
            Write(body, lsa);
        }

        return (IgpTlvs.AreSound(lsa.Tlvs) ? body : body.Zeros(1)).ToArray();
    }

    private static void Write(WireWriter body, IgpLsa lsa)
    {
        var tlvs = lsa.Tlvs;
        switch (lsa.Kind)
        {
            case IgpKind.Router:
                body.Bytes(
                    RouterLsaBody.WriteV3(
                        lsa.Body[0],
                        lsa.Body.UInt32At(0),
                        [.. tlvs.Holding<LinkTlvHead>().Select(head => head.Link)]
                    )
                );
                break;
            case IgpKind.Network:
                body.Bytes(lsa.Body.Slice(0, Word)).Bytes(First(tlvs, ExtendedV3Tlvs.AttachedRouters));
                break;
            case IgpKind.Summary:
                body.Bytes(First(tlvs, ExtendedV3Tlvs.InterAreaPrefix));
                break;
            case IgpKind.AsbrSummary:
                body.Bytes(First(tlvs, ExtendedV3Tlvs.InterAreaRouter));
                break;
            case IgpKind.Link:
                WriteLink(body, lsa);
                break;
            case IgpKind.IntraAreaPrefix:
                WriteIntraAreaPrefixes(body, lsa);
                break;
            default:
                WriteExternal(body, tlvs);
                break;
        }
    }

    private static void WriteLink(WireWriter body, IgpLsa lsa)
    {
        var addresses = Entries(lsa.Tlvs, ExtendedV3Tlvs.IPv6Address)
            .Concat(Entries(lsa.Tlvs, ExtendedV3Tlvs.IPv4Address));
        var prefixes = Entries(lsa.Tlvs, ExtendedV3Tlvs.IntraAreaPrefix).ToList();
        body.Bytes(lsa.Body.Slice(0, Word)).Bytes(addresses.FirstOrDefault()).UInt32((uint)prefixes.Count);
        prefixes.ForEach(prefix => body.Bytes(prefix.AsSpan(Word)));
    }

    private static void WriteIntraAreaPrefixes(WireWriter body, IgpLsa lsa)
    {
        var prefixes = Entries(lsa.Tlvs, ExtendedV3Tlvs.IntraAreaPrefix).ToList();
        body.UInt16(prefixes.Count)
            .UInt16(IgpLsa.ClassicTypeOf(lsa.Body.UInt16At(2)))
            .Bytes(lsa.Body.Slice(Word, 2 * Word));
        foreach (var prefix in prefixes)
        {
            // The classic LSA has 16 bits for the metric, after the length and the options.
            var metric = Math.Min(prefix.AsSpan().UInt32At(0) & AdvertisedPrefix.LsInfinity, ushort.MaxValue);
            body.Bytes(prefix.AsSpan(Word, 2)).UInt16((int)metric).Bytes(prefix.AsSpan(2 * Word));
        }
    }

    private static void WriteExternal(WireWriter body, TeList<Tlv> tlvs)
    {
        if (
            tlvs.FirstOrDefault(tlv => tlv.Type == ExtendedV3Tlvs.ExternalPrefix)
            is not { IsUsed: true, Decoded: ExtendedEntry entry } prefix
        )
        {
            return;
        }

        var forwarding = prefix.SubTlv.Holding<ExtendedEntry>().FirstOrDefault();
        body.Byte((entry.Classic[0] & Type2Flag) | (forwarding is null ? 0 : ForwardingFlag));
        body.Bytes(entry.Classic.AsSpan(1)).Bytes(forwarding?.Classic);
    }

    private static IEnumerable<byte[]> Entries(TeList<Tlv> tlvs, int type) =>
        tlvs.Where(tlv => tlv.Type == type && tlv.IsUsed).Select(tlv => ((ExtendedEntry)tlv.Decoded!).Classic);

    private static byte[] First(TeList<Tlv> tlvs, int type) => Entries(tlvs, type).FirstOrDefault() ?? [];
}
