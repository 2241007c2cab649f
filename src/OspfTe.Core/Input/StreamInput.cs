using System.Text;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Reads one file or stream. It looks at the first bytes, and hands the input to the reader of that form.
/// </summary>
internal sealed class StreamInput(LsaIntake intake, CancellationToken cancel)
{
    private const int BytesThatShowTheForm = 512;
    private const int LongestBanner = 8192;

    private TextInput? _text;

    /// <summary>Whether the input is a file that is followed as it grows.</summary>
    public bool IsEndless { get; init; }

    /// <param name="read">Reads as <see cref="Stream.Read(byte[], int, int)"/> does.</param>
    public InputReport Read(Func<byte[], int, int, int> read)
    {
        try
        {
            var source = ByteSource.Of(read, cancel);
            if (source.Has(GzipSource.MagicLength) && GzipSource.Starts(source.Buffered))
            {
                using var gzip = new GzipSource(source, intake.Report);
                ReadUnpacked(ByteSource.Of(gzip.Unpack, cancel));
            }
            else
            {
                ReadUnpacked(source);
            }
        }
        catch (OspfFormatException e)
        {
            intake.Report.Fail(e);
        }

        return intake.Report;
    }

    /// <summary>
    /// There is no more input for now, so whatever is complete is handed on, and the damage so far is told.
    /// </summary>
    public void CatchUp(Action<string> warn)
    {
        _text?.Pause();
        if (intake.Report.TakeDamage() is { } damage)
        {
            warn(damage);
        }
    }

    private void ReadUnpacked(ByteSource source)
    {
        source.Has(LsaHeader.Size);
        SkipBanner(source);
        if (source.Buffered.IsEmpty || CaptureFile.TryRead(source, intake))
        {
            return;
        }

        if (TableFile.StartsWorkbook(source))
        {
            RefuseToFollowTable();
            new PlanFile(intake, cancel).ReadWorkbook(source);
            return;
        }

        var head = Start(source, BytesThatShowTheForm);
        var encoding = TextEncoding.Detect(head);
        if (ForeignFormats.Recognize(head, encoding, intake.Report.Source) is { } foreign)
        {
            throw foreign;
        }

        if (encoding is null)
        {
            new LooseBytes(intake).ReadBinary(source);
        }
        else
        {
            ReadText(source, encoding);
        }
    }

    private void ReadText(ByteSource source, Encoding encoding)
    {
        var head = encoding.GetString(Start(source, TableFile.HeadLength).ToArray());
        var plan = new PlanFile(intake, cancel);
        if (plan.Starts(head))
        {
            RefuseToFollowTable();
            plan.ReadText(source, encoding);
            return;
        }

        _text = new TextInput(intake, cancel);
        _text.Write(source, encoding);
        _text.Close();
        plan.ExplainRefusal(head);
    }

    // A capture that came over ssh may follow the login banner.
    private void SkipBanner(ByteSource source)
    {
        var head = source.Buffered;
        for (var at = 1; at < Math.Min(head.Length, LongestBanner) && IsText(head[at - 1]); at++)
        {
            if (head[at - 1] == '\n' && CaptureFile.Starts(head.Slice(at)))
            {
                const string Banner = "text, such as a login banner, before the capture; it is passed over";
                intake.Report.Damaged(Banner, default, $"{at} bytes");
                source.Skip(at);
                return;
            }
        }
    }

    private void RefuseToFollowTable()
    {
        if (IsEndless)
        {
            throw new OspfFormatException(
                "UnsupportedFormat",
                0,
                "A table can only be read whole, so it cannot be followed. Leave out -Wait."
            );
        }
    }

    private static bool IsText(byte octet) => octet is >= (byte)' ' or (byte)'\t' or (byte)'\n' or (byte)'\r';

    private static ReadOnlySpan<byte> Start(ByteSource source, int length) =>
        source.Buffered.Slice(0, Math.Min(length, source.Buffered.Length));
}
