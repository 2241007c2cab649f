using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The TLV types that may appear in one place, and the one loop that reads them into a tree. Each value is read within
/// its own length, so a malformed TLV is marked and costs only itself.
/// </summary>
internal sealed class TlvTable
{
    private readonly Framing _framing;
    private readonly TlvCodec?[] _byLowType = new TlvCodec?[64];
    private readonly List<TlvCodec> _ofHighTypes = [];

    public TlvTable(Framing framing, params TlvCodec[] codecs)
    {
        _framing = framing;
        Codecs = codecs;
        foreach (var codec in codecs)
        {
            if (codec.Type < _byLowType.Length)
            {
                _byLowType[codec.Type] = codec;
            }
            else
            {
                _ofHighTypes.Add(codec);
            }
        }
    }

    public TlvCodec[] Codecs { get; }

    public TlvCodec? Find(int type) => type < _byLowType.Length ? _byLowType[type] : FindHigh(type);

    /// <summary>The same table, with other codecs for some of its types.</summary>
    public TlvTable With(TlvCodec[] replacements)
    {
        var kept = Codecs.Where(codec => !Array.Exists(replacements, other => other.Type == codec.Type));
        return new TlvTable(_framing, [.. kept, .. replacements]);
    }

    /// <summary>Reads TLVs up to the reader's limit.</summary>
    public TeList<Tlv> Read(WireReader reader)
    {
        var count = Count(reader.Rest);
        if (count == 0)
        {
            return TeList<Tlv>.Empty;
        }

        var tlvs = new Tlv[count];
        for (var i = 0; i < count; i++)
        {
            tlvs[i] = ReadOne(reader);
            tlvs[i].IsIgnored = IsRepeat(tlvs, i);
        }

        return new TeList<Tlv>(tlvs);
    }

    /// <inheritdoc cref="TlvCodec.IsPlainlySound"/>
    [MethodImpl(Jit.Hot)]
    public bool IsPlainlySound(ReadOnlySpan<byte> tlvs)
    {
        var cursor = new TlvCursor(tlvs);
        while (cursor.MoveNext())
        {
            var value = cursor.Value;
            if (_framing == Framing.Scsi && value.Length % 4 != 0)
            {
                return false;
            }

            if (Find(cursor.Type) is { } codec && !(codec.Length.Allows(value.Length) && codec.IsPlainlySound(value)))
            {
                return false;
            }
        }

        return cursor.IsAtEnd;
    }

    /// <summary>Whether an earlier sound TLV has the same type, which may not repeat.</summary>
    private static bool IsRepeat(Tlv[] tlvs, int index)
    {
        if (tlvs[index] is not { Codec: { Repeats: false } codec, Fault: null })
        {
            return false;
        }

        // Looking backwards ends at the last TLV of the type, so all the searches for one type make one pass.
        for (var earlier = index - 1; earlier >= 0; earlier--)
        {
            if (tlvs[earlier].Codec == codec && tlvs[earlier].Fault is null)
            {
                return true;
            }
        }

        return false;
    }

    private static void ReadValue(WireReader reader, Tlv tlv)
    {
        var parentSawReservedBits = reader.SawReservedBits;
        reader.SawReservedBits = false;
        using (reader.Limit(tlv.Length))
        {
            if (tlv is { Codec: { } codec, Fault: null })
            {
                Walk(reader, tlv, codec);
            }
        }

        tlv.HasReservedBits = reader.SawReservedBits;
        reader.SawReservedBits = parentSawReservedBits;
    }

    private static void Walk(WireReader reader, Tlv tlv, TlvCodec codec)
    {
        if (!codec.Length.Allows(tlv.Length))
        {
            tlv.Fail($"has length {tlv.Length}; expected {codec.Length}");
            return;
        }

        try
        {
            codec.Walk(reader, tlv);
        }
        catch (OspfFormatException e)
        {
            tlv.Fail(e.Message);
        }
    }

    private int Count(ReadOnlySpan<byte> tlvs)
    {
        var count = 0;
        while (!tlvs.IsEmpty)
        {
            tlvs = tlvs.Slice(TlvFrame.Of(tlvs, _framing).Size);
            count++;
        }

        return count;
    }

    private Tlv ReadOne(WireReader reader)
    {
        var tlv = Frame(reader);
        reader.ReadBytes(tlv.ValueOffset - tlv.Offset);
        reader.Trace?.Open(tlv.Name, $"type {tlv.Type}, length {tlv.Length}");
        ReadValue(reader, tlv);
        reader.Trace?.NameRest(tlv.Fault is null ? "Raw bytes" : "Not readable");
        reader.ReadBytes(tlv.End - reader.Offset);
        reader.Trace?.NameRest("Padding");
        reader.Trace?.Close();
        return tlv;
    }

    private Tlv Frame(WireReader reader)
    {
        var start = reader.Offset;
        var frame = TlvFrame.Of(reader.Rest, _framing);
        if (frame.Problem is not null && _framing == Framing.Scsi)
        {
            throw reader.Malformed($"holds an SCSI-TLV at offset {start} that {frame.Problem} (RFC 8258 section 4)");
        }

        var valueOffset = start + frame.HeaderSize;
        var tlv = new Tlv(
            reader.Buffer,
            Find(frame.Type),
            frame.Type,
            start,
            valueOffset,
            frame.Length,
            start + frame.Size
        )
        {
            IsUnframed = frame.Problem is not null,
        };
        if (frame.Problem is not null)
        {
            tlv.Fail(frame.Problem);
        }

        return tlv;
    }

    private TlvCodec? FindHigh(int type)
    {
        for (var i = 0; i < _ofHighTypes.Count; i++)
        {
            if (_ofHighTypes[i].Type == type)
            {
                return _ofHighTypes[i];
            }
        }

        return null;
    }
}
