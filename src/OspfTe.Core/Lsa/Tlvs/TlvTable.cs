using OspfTe.Wire;

namespace OspfTe.Lsa;

internal enum Framing
{
    /// <summary>RFC 3630 section 2.3.2: padding follows the value, uncounted.</summary>
    Padded,

    /// <summary>RFC 8258 section 3: lengths are multiples of 4, and a framing error spoils the whole parent.</summary>
    Scsi,

    /// <summary>The draft's TVLV: an 8-bit type, a length of 8 bits below type 128 and 16 from there, no padding.</summary>
    Tvlv,
}

/// <summary>The TLV types that may appear in one place, and the one loop that reads them.</summary>
internal sealed class TlvTable
{
    private readonly Framing _framing;
    private readonly TlvCodec?[] _byLowType = new TlvCodec?[64];

    public TlvTable(Framing framing, params TlvCodec[] codecs)
    {
        (_framing, Codecs) = (framing, codecs);
        foreach (var codec in codecs)
        {
            if (codec.Type < _byLowType.Length)
            {
                _byLowType[codec.Type] = codec;
            }
        }
    }

    public TlvCodec[] Codecs { get; }

    public TlvCodec? Find(int type) => type < _byLowType.Length ? _byLowType[type] : FindHigh(type);

    /// <summary>Reads TLVs up to the reader's limit. A malformed one is marked and costs only itself.</summary>
    public TeList<Tlv> Read(WireReader reader)
    {
        var tlvs = new List<Tlv>();
        var seen = new List<TlvCodec>();
        while (reader.Remaining > 0)
        {
            var tlv = ReadOne(reader);
            if (tlv is { Codec.Repeats: false, Fault: null })
            {
                tlv.IsIgnored = seen.Contains(tlv.Codec);
                if (!tlv.IsIgnored)
                {
                    seen.Add(tlv.Codec);
                }
            }

            tlvs.Add(tlv);
        }

        return new TeList<Tlv>([.. tlvs]);
    }

    /// <inheritdoc cref="TlvCodec.IsPlainlySound"/>
    public bool IsPlainlySound(ReadOnlySpan<byte> tlvs)
    {
        var cursor = new TlvCursor(tlvs);
        while (cursor.MoveNext())
        {
            if (
                (_framing == Framing.Scsi && cursor.Value.Length % 4 != 0)
                || (
                    Find(cursor.Type) is { } codec
                    && !(codec.Length.Allows(cursor.Value.Length) && codec.IsPlainlySound(cursor.Value))
                )
            )
            {
                return false;
            }
        }

        return cursor.IsAtEnd;
    }

    private static void ReadValue(WireReader reader, Tlv tlv)
    {
        var depth = reader.Trace?.Depth ?? 0;
        var outerSawReserved = reader.SawReservedBits;
        reader.SawReservedBits = false;
        reader.Trace?.Depth = depth + 1;
        using (reader.Limit(tlv.Length))
        {
            try
            {
                if (tlv.Codec is { } codec && !tlv.IsUnframed)
                {
                    Decode(reader, tlv, codec);
                }
            }
            catch (OspfFormatException e)
            {
                tlv.Fail(e.Message);
            }
        }

        if (reader.Trace is { HasUndescribedBytes: true } trace)
        {
            trace.Depth = depth + 1;
            trace.Field(tlv.Fault is null ? "Raw bytes" : "Not readable", "");
        }

        reader.Trace?.Depth = depth;
        (tlv.HasReservedBits, reader.SawReservedBits) = (reader.SawReservedBits, outerSawReserved);
    }

    private static void Decode(WireReader reader, Tlv tlv, TlvCodec codec)
    {
        if (!codec.Length.Allows(tlv.Length))
        {
            tlv.Fail($"has length {tlv.Length}; expected {codec.Length}");
            return;
        }

        codec.Read(reader, tlv);

        // A codec that traces nothing itself is described by its fields.
        if (reader.Trace is { HasUndescribedBytes: true } trace)
        {
            foreach (var (field, value) in tlv.Values.Entries)
            {
                trace.Field(field.Name, field.Show(value));
            }
        }
    }

    private Tlv ReadOne(WireReader reader)
    {
        var (start, rest) = (reader.Offset, reader.Remaining);
        var (type, header, length) = PeekHeader(reader.Rest);
        var problem =
            header > rest ? $"is cut off: only {Units.Count(rest, "octet")} of its header fit"
            : header + length > rest ? $"has length {length}, but only {rest - header} octets remain in its parent"
            : _framing == Framing.Scsi && length % 4 != 0 ? $"has length {length}, which is not a multiple of 4"
            : null;
        if (problem is not null && _framing == Framing.Scsi)
        {
            throw reader.Malformed($"holds an SCSI-TLV at offset {start} that {problem} (RFC 8258 section 4)");
        }

        header = Math.Min(header, rest);
        length = problem is null ? length : rest - header;

        // A parent's length may leave out the padding of its last child.
        var size = _framing == Framing.Tvlv ? header + length : Math.Min(rest, WireWriter.Aligned(header + length));
        var tlv = new Tlv(reader.Buffer, Find(type), type, start, start + header, length, start + size)
        {
            IsUnframed = problem is not null,
        };
        if (problem is not null)
        {
            tlv.Fail(problem);
        }

        reader.ReadBytes(header);
        reader.Trace?.Field(tlv.Name, $"type {type}, length {length}");
        ReadValue(reader, tlv);
        if (reader.ReadBytes(tlv.End - reader.Offset).Length > 0 && reader.Trace is { } trace)
        {
            trace.Depth++;
            trace.Field("Padding", "");
            trace.Depth--;
        }

        return tlv;
    }

    private (int Type, int Header, int Length) PeekHeader(ReadOnlySpan<byte> rest) =>
        (_framing, rest.Length) switch
        {
            // A lone final zero is taken for padding, though it has no length field.
            (Framing.Tvlv, 1) when rest[0] == 0 => (0, 1, 0),
            (Framing.Tvlv, _) when rest[0] < 128 => (rest[0], 2, rest.Length < 2 ? 0 : rest[1]),
            (Framing.Tvlv, _) => (rest[0], 3, rest.Length < 3 ? 0 : rest.UInt16At(1)),
            _ => (rest.Length < 2 ? 0 : rest.UInt16At(0), 4, rest.Length < 4 ? 0 : rest.UInt16At(2)),
        };

    private TlvCodec? FindHigh(int type)
    {
        foreach (var codec in Codecs)
        {
            if (codec.Type == type)
            {
                return codec;
            }
        }

        return null;
    }
}
