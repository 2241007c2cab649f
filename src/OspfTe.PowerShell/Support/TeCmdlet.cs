using OspfTe.Database;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>Turns Ctrl+C into a cancellation token, and the core's errors into non-terminating error records.</summary>
public abstract class TeCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly HashSet<string> _warned = [];
    private Action? _process;
    private bool _hasGivenUp;

    private protected TeCmdlet() { }

    internal CancellationToken Cancel => _stop.Token;

    /// <summary>Whether an error has been written.</summary>
    internal bool HasFailed { get; private set; }

    /// <summary>Whether an input with no TE LSA is of use to it.</summary>
    internal virtual bool ReadsWholeOspf => IsBound(nameof(NetworkCmdlet.IncludeIgp));

    private protected CommandLog Log => field ??= new CommandLog(MyInvocation.MyCommand.Name);

    public void Dispose()
    {
        _stop.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>False if the work failed, in which case the error has been written.</summary>
    internal bool Try(Action work, object? target = null, string? place = null)
    {
        try
        {
            work();
            return true;
        }
        catch (TeException e) when (e is not TooManyLsasException)
        {
            Fail(e, target, place);
            return false;
        }
        catch (OperationCanceledException) when (Cancel.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    internal void Fail(TeException error, object? target = null, string? place = null)
    {
        HasFailed = true;
        var record = Errors.ToRecord(error, target, place);
        Log.AddError(record.ToString());
        WriteError(record);
    }

    /// <summary>Warns once of each thing, however many inputs it holds for.</summary>
    internal void Warn(string? text, string? key = null)
    {
        if (text is not null && _warned.Add(key ?? text))
        {
            WriteWarning(MadeUpIds.Named(text));
        }
    }

    internal void Warn(IEnumerable<string> texts)
    {
        foreach (var text in texts)
        {
            Warn(text);
        }
    }

    // These three hide PowerShell's own methods, so that no cmdlet can forget the log.
    internal new void WriteWarning(string text)
    {
        Log.AddWarning(text);
        base.WriteWarning(text);
    }

    internal new void WriteObject(object? output)
    {
        Log.AddOutput(output);
        base.WriteObject(output);
    }

    internal new void WriteObject(object? output, bool enumerateCollection)
    {
        var items = enumerateCollection ? LanguagePrimitives.GetEnumerable(output) : null;
        foreach (var item in items ?? new[] { output })
        {
            WriteObject(item);
        }
    }

    internal bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    protected sealed override void BeginProcessing() => _hasGivenUp = !Run(Begin);

    protected sealed override void ProcessRecord()
    {
        // This runs for each piped object, so the delegate is made only once.
        _process ??= ProcessItem;
        Run(_process);
    }

    protected sealed override void EndProcessing() => Run(End);

    protected sealed override void StopProcessing() => _stop.Cancel();

    /// <summary>If this fails, the rest is skipped.</summary>
    private protected virtual void Begin() { }

    private protected virtual void ProcessItem() { }

    private protected virtual void End() { }

    /// <summary>
    /// Called when the input proves too large. The rest is skipped, so that no part passes for the whole.
    /// </summary>
    private protected virtual void GiveUp() { }

    private bool Run(Action stage)
    {
        if (_hasGivenUp)
        {
            return false;
        }

        try
        {
            return Try(stage);
        }
        catch (TooManyLsasException e)
        {
            _hasGivenUp = true;
            GiveUp();
            Fail(e);
            return false;
        }
    }
}
