using System.Text.RegularExpressions;

namespace OspfTe.Input;

/// <summary>
/// Decides whether digits were meant as hex, once for each piece of consecutive lines. Counters, certificates and words
/// such as "bfd" are digits too, so a piece is read only when it shows a sign of an LSA or a packet. A piece without
/// one waits for the end of the text, and counts if that was a hex file.
/// </summary>
internal sealed class HexEvidence
{
    // Far more than a report shows.
    private const int MostWaiting = 1000;
    private const int LongestSign = 34;

    private readonly List<Action> _ofPiece = [];
    private readonly List<Action> _ofEarlierPieces = [];
    private string _lastDigits = "";
    private bool _isPieceHex;

    /// <summary>Whether any piece was hex.</summary>
    public bool SawHex { get; private set; }

    /// <summary>
    /// Whether the lines are the output of an unrelated command. Its tables may look like a header by chance, so only a
    /// checksum or an IP packet counts there.
    /// </summary>
    public bool IsInUnrelatedOutput { get; set; }

    /// <summary>Takes the next digits of the piece, which may have wrong characters among them.</summary>
    public void NoteDigits(string digits)
    {
        if (_isPieceHex || IsInUnrelatedOutput)
        {
            return;
        }

        var all = _lastDigits + digits;
        _lastDigits = all.Substring(Math.Max(0, all.Length - LongestSign));
        if (all.Contains("8000") && Signs.OfLsa.IsMatch(all))
        {
            AcceptPiece();
        }
    }

    /// <summary>Takes a run of the piece when it has ended.</summary>
    public void NoteRun(ReadOnlySpan<byte> bytes)
    {
        if (!_isPieceHex && StartsLsaOrPacket(bytes))
        {
            AcceptPiece();
        }
    }

    /// <summary>Reads or reports something as soon as its piece is known to be hex, and otherwise never.</summary>
    public void WhenHex(Action action)
    {
        if (_isPieceHex)
        {
            action();
        }
        else if (_ofPiece.Count < MostWaiting)
        {
            _ofPiece.Add(action);
        }
    }

    public void EndPiece()
    {
        _ofEarlierPieces.AddRange(_ofPiece.Take(MostWaiting - _ofEarlierPieces.Count));
        _ofPiece.Clear();
        _lastDigits = "";
        _isPieceHex = false;
    }

    /// <summary>The text was a hex file, so every piece counts.</summary>
    public void AcceptAll()
    {
        EndPiece();
        if (_ofEarlierPieces.Count > 0)
        {
            Run(_ofEarlierPieces);
        }
    }

    private bool StartsLsaOrPacket(ReadOnlySpan<byte> bytes)
    {
        var item = LooseItem.Identify(bytes);
        var isWhole = item.Start + item.Length <= bytes.Length;
        return item.Form switch
        {
            LooseForm.Lsa => !IsInUnrelatedOutput || (isWhole && LooseBytes.IsOneLsa(bytes.Slice(0, item.Length))),
            LooseForm.OspfPacket => isWhole && !IsInUnrelatedOutput,
            LooseForm.IpPacket => isWhole || IpHeader.IsV4(bytes.Slice(item.Start)),
            _ => CaptureFile.Starts(bytes) || LooseBytes.IsOtherTraffic(bytes),
        };
    }

    private void AcceptPiece()
    {
        _isPieceHex = true;
        Run(_ofPiece);
    }

    private void Run(List<Action> waiting)
    {
        SawHex = true;
        waiting.ForEach(action => action());
        waiting.Clear();
    }

    // Made only for hex that is not plainly whole.
    private static class Signs
    {
        // A usual sequence number, a checksum and a length, with an LS type before them or a TE TLV after them.
        private const string Instance = "8000.{8}0..[048c]";

        public static readonly Regex OfLsa = new(
            $"0[1-9a-c].{{16}}{Instance}|{Instance}000[12]00",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
    }
}
