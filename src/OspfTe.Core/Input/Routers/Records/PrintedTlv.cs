using System.Buffers.Binary;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>A TLV or sub-TLV that is being put together from the values that a router printed.</summary>
internal sealed class PrintedTlv(int type, int line)
{
    public const int HeaderSize = 4;
    private const int WordSize = 4;

    // A bit for each word that is still to be printed.
    private int _missingWords;

    public int Type => type;

    public int Line => line;

    public WireWriter Value { get; } = new();

    /// <summary>Null except in a Link TLV.</summary>
    public List<PrintedTlv>? SubTlvs { get; init; }

    /// <summary>Whether the router printed the value as hex.</summary>
    public bool IsRaw { get; init; }

    public bool MayRepeat => IsRaw || type == Lsa.LinkSubTlvs.Switching;

    public int WordCount => Value.Length / WordSize;

    public bool IsWhole => IsRaw || (Value.Length > 0 && _missingWords == 0);

    /// <summary>The octets that it takes, with its header and padding.</summary>
    public int Size => HeaderSize + WireWriter.Aligned(Length);

    private int Length
    {
        get
        {
            if (SubTlvs is null)
            {
                return Value.Length;
            }

            var length = 0;
            foreach (var subTlv in SubTlvs)
            {
                length += subTlv.Size;
            }

            return length;
        }
    }

    /// <summary>Makes room for words that are printed one by one, in any order.</summary>
    public void Expect(int words)
    {
        _missingWords |= ((1 << words) - 1) << WordCount;
        Value.Zeros(WordSize * words);
    }

    public bool Lacks(int index) => index < 32 && (_missingWords & (1 << index)) != 0;

    public uint WordAt(int index) => BinaryPrimitives.ReadUInt32BigEndian(Value.Written.Slice(WordSize * index));

    public void SetWord(int index, uint word)
    {
        BinaryPrimitives.WriteUInt32BigEndian(Value.Written.Slice(WordSize * index), word);
        _missingWords &= ~(1 << index);
    }

    /// <exception cref="TeException">The value has outgrown the length field.</exception>
    public void WriteTo(WireWriter writer)
    {
        writer.UInt16(type).Length16(Length, "A TLV");
        if (SubTlvs is null)
        {
            writer.Bytes(Value.Written).Pad();
            return;
        }

        foreach (var subTlv in SubTlvs)
        {
            subTlv.WriteTo(writer);
        }
    }
}
