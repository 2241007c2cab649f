using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Reads every copy of every TE LSA in an input, in order. The form is recognised by content: a capture, router text,
/// hex, raw bytes or a plan, gzipped or not. Bad data raises no exception, and is described in the report.
/// </summary>
public sealed class LsaReader
{
    private readonly LsaSink _sink;
    private readonly CancellationToken _cancel;

    public LsaReader(Action<TeLsa> onLsa, CancellationToken cancel = default)
        : this(new LsaStream(onLsa).Add, cancel) { }

    internal LsaReader(LsaSink sink, CancellationToken cancel)
    {
        _sink = sink;
        _cancel = cancel;
    }

    /// <summary>Told now and then what fraction of a file has been read.</summary>
    internal Action<double>? Progress { get; init; }

    /// <exception cref="IOException">The file cannot be opened or read.</exception>
    public InputReport ReadFile(string path)
    {
        using var file = new InputFile(path, _cancel);
        return new StreamInput(NewIntake(path), _cancel).Read(ReadWithProgress);

        int ReadWithProgress(byte[] into, int offset, int count)
        {
            Progress?.Invoke(file.FractionRead);
            return file.Read(into, offset, count);
        }
    }

    public InputReport Read(Stream stream, string? source = null) =>
        new StreamInput(NewIntake(source), _cancel).Read(stream.Read);

    public InputReport ReadText(string text, string? source = null)
    {
        var input = BeginText(source);
        input.Write(text);
        return input.Close();
    }

    /// <summary>For text that arrives a piece at a time.</summary>
    internal PipedText BeginText(string? source) => new(NewIntake(source), _cancel);

    /// <summary>Reads a file as it grows, until cancelled; or a pipe, until its writer closes it.</summary>
    internal InputReport Follow(string path, Action<string> warn)
    {
        using var file = new FollowedFile(path, _cancel);
        while (true)
        {
            var input = new StreamInput(NewIntake(path), _cancel) { IsEndless = !file.IsPipe };
            var report = input.Read((into, offset, count) => file.Read(into, offset, count, () => input.CatchUp(warn)));
            if (!file.WasRewritten)
            {
                return report;
            }

            warn($"{SafeText.Escape(path)} was written anew, so it is read again from its start.");
            file.Rewind();
        }
    }

    private LsaIntake NewIntake(string? source) => new(_sink, new InputReport(source));
}
