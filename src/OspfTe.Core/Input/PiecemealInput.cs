using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Input that arrives in pieces, as on a pipeline: lines or whole texts, single bytes or arrays of them.
/// </summary>
internal sealed class PiecemealInput(LsaReader reader, Action<InputReport> onDone)
{
    private PipedText? _text;
    private WireWriter _bytes = new();

    public void Add(string text)
    {
        CloseBytes();
        _text ??= reader.BeginText(null);
        _text.WritePiece(text);
    }

    public void Add(byte octet)
    {
        CloseText();
        _bytes.Byte(octet);
    }

    /// <summary>
    /// An array may be a whole thing or the next chunk of one. What plainly begins anew ends what came before.
    /// </summary>
    public void Add(byte[] bytes)
    {
        CloseText();
        if (LooseBytes.IsOneLsa(bytes) && !MayContainLsas(_bytes.Written))
        {
            CloseBytes();
            _bytes.Bytes(bytes);
            CloseBytes();
            return;
        }

        if (StartsFile(bytes))
        {
            CloseBytes();
        }

        _bytes.Bytes(bytes);
    }

    public void Close()
    {
        CloseText();
        CloseBytes();
    }

    private static bool StartsFile(ReadOnlySpan<byte> bytes) => CaptureFile.Starts(bytes) || GzipSource.Starts(bytes);

    private static bool MayContainLsas(ReadOnlySpan<byte> bytes) => StartsFile(bytes) || LooseBytes.StartsPacket(bytes);

    private void CloseText()
    {
        if (_text is { } text)
        {
            _text = null;
            onDone(text.Close());
        }
    }

    private void CloseBytes()
    {
        if (_bytes.Length > 0)
        {
            using var stream = new MemoryStream(_bytes.ToArray());
            _bytes = new WireWriter();
            onDone(reader.Read(stream));
        }
    }
}
