using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Reads every copy of every TE LSA in an input, in order. The form is recognised by content: a capture, router text, hex
/// or raw bytes, gzipped or not. Bad data raises nothing; it is in the report.
/// </summary>
public sealed class LsaReader
{
    private const int HeadLength = 512,
        LongestBanner = 8192;

    private readonly LsaSink _sink;
    private readonly CancellationToken _cancel;
    private TextInput? _text;

    public LsaReader(Action<TeLsa> onLsa, CancellationToken cancel = default)
        : this(new LsaStream(onLsa).Add, cancel) { }

    internal LsaReader(LsaSink sink, CancellationToken cancel) => (_sink, _cancel) = (sink, cancel);

    /// <summary>Told now and then what fraction of a file has been read.</summary>
    internal Action<double>? Progress { get; init; }

    /// <exception cref="IOException">The file cannot be opened or read.</exception>
    public InputReport ReadFile(string path)
    {
        using var file = new InputFile(path, onIdle: null, _cancel);
        return Read(new InputReport(path), (into, offset, count) =>
        {
            Progress?.Invoke(file.FractionRead);
            return file.Read(into, offset, count);
        });
    }

    public InputReport Read(Stream stream, string? source = null) => Read(new InputReport(source), stream.Read);

    public InputReport ReadText(string text, string? source = null)
    {
        var input = BeginText(source);
        input.Write(text.AsSpan());
        return input.Close();
    }

    /// <summary>For text that arrives a piece at a time.</summary>
    internal TextInput BeginText(string? source) => new(new LsaIntake(_sink, new InputReport(source)), _cancel);

    /// <summary>Reads a file as it grows, until cancelled; or a pipe, until its writer closes it.</summary>
    internal InputReport Follow(string path, Action<string> warn)
    {
        while (true)
        {
            var report = new InputReport(path);
            using var file = new InputFile(path, () => CatchUp(report, warn), _cancel);
            Read(report, file.Read);
            if (!file.WasRewritten)
            {
                return report;
            }

            warn($"{SafeText.Escape(path)} was written anew, so it is read again from its start.");
        }
    }

    // A capture that came over ssh may follow the login banner.
    private static void SkipBanner(ByteSource source, InputReport report)
    {
        var head = source.Buffered;
        for (var at = 1; at < Math.Min(head.Length, LongestBanner) && head[at - 1] is >= 32 or 9 or 10 or 13; at++)
        {
            if (head[at - 1] == '\n' && CaptureFile.Starts(head.Slice(at)))
            {
                report.Damaged(
                    "text, such as a login banner, before the capture; it is passed over",
                    default,
                    $"{at} bytes"
                );
                source.Skip(at);
                return;
            }
        }
    }

    private void CatchUp(InputReport report, Action<string> warn)
    {
        _text?.Pause();
        if (report.TakeDamage() is { } damage)
        {
            warn(damage);
        }
    }

    private InputReport Read(InputReport report, Func<byte[], int, int, int> read)
    {
        try
        {
            var source = Cancellable(read);
            if (source.Has(3) && GzipSource.Starts(source.Buffered))
            {
                using var gzip = new GzipSource(source, report);
                ReadUnpacked(Cancellable(gzip.Unpack), new LsaIntake(_sink, report));
            }
            else
            {
                ReadUnpacked(source, new LsaIntake(_sink, report));
            }
        }
        catch (OspfFormatException e)
        {
            report.Fail(e);
        }

        return report;
    }

    private ByteSource Cancellable(Func<byte[], int, int, int> read) =>
        new(
            (into, offset, count) =>
            {
                _cancel.ThrowIfCancellationRequested();
                return read(into, offset, count);
            }
        );

    private void ReadUnpacked(ByteSource source, LsaIntake intake)
    {
        source.Has(LsaHeader.Size);
        SkipBanner(source, intake.Report);
        if (source.Buffered.IsEmpty || CaptureFile.TryRead(source, intake))
        {
            return;
        }

        var head = source.Buffered.Slice(0, Math.Min(HeadLength, source.Buffered.Length));
        var encoding = TextEncoding.Detect(head);
        if (ForeignFormats.Recognize(head, encoding, intake.Report.Source) is { } foreign)
        {
            throw foreign;
        }

        if (encoding is null)
        {
            new LooseBytes(intake).ReadBinary(source);
            return;
        }

        _text = new TextInput(intake, _cancel);
        _text.Write(source, encoding);
        _text.Close();
    }
}
