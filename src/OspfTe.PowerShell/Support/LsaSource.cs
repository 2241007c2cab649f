using System.Collections;
using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>Hands a receiver whatever a user gives: LSAs, links and nodes, files, text or bytes.</summary>
internal sealed class LsaSource
{
    private readonly TeCmdlet _cmdlet;
    private readonly ILsaReceiver _receiver;
    private readonly InputWarnings _warnings;
    private readonly HashSet<TeLsa> _givenWithLinks = [];
    private PiecemealInput? _loose;

    // Strings that look like the names of files, though there are no such files.
    private readonly List<string> _undecided = [];

    // Null until a string has shown whether the strings are paths or text.
    private Action<string>? _addString;

    /// <param name="cmdlet">Gets the warnings and errors.</param>
    /// <param name="receiver">Gets the LSAs.</param>
    public LsaSource(TeCmdlet cmdlet, ILsaReceiver receiver)
    {
        _cmdlet = cmdlet;
        _receiver = receiver;
        _warnings = new InputWarnings(cmdlet.WriteWarning);
        if (cmdlet.ReadsWholeOspf)
        {
            ExpectNoMoreTe();
        }
    }

    /// <summary>Told the path of each file that was read without an error.</summary>
    public Action<string>? OnFileRead { get; set; }

    private PiecemealInput Loose =>
        _loose ??= new PiecemealInput(new LsaReader(_receiver.Read, _cmdlet.Cancel), Report);

    /// <summary>A source that never takes a string for the name of a file.</summary>
    public static LsaSource OfText(TeCmdlet cmdlet, ILsaReceiver receiver)
    {
        var source = new LsaSource(cmdlet, receiver);
        source._addString = source.Loose.Add;
        return source;
    }

    /// <summary>Also one that went through Export-Clixml or a remote session. Null for any other object.</summary>
    public static TeLsa? AsLsa(PSObject item) => item.BaseObject as TeLsa ?? Session.Current.Deserialized.Restore(item);

    /// <summary>The network that an argument describes, such as a reference or a baseline.</summary>
    public static TeNetwork Network(TeCmdlet cmdlet, object?[] items, string[]? processes = null)
    {
        var input = new NetworkInput(new LsaDatabase());
        var source = new LsaSource(cmdlet, input);
        source.Add(items);
        source.Close();
        var network = input.Network(processes ?? []);
        cmdlet.Warn(network.Warnings);
        cmdlet.Warn(new ProcessChoice(processes ?? []).WarningFor(input.Store.Snapshot()));
        return network;
    }

    public void Add(object? given)
    {
        switch (given is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : given)
        {
            case null:
                break;
            case TeLsa lsa:
                Give(lsa);
                break;
            case TeLink link:
                AddLink(link);
                break;
            case TeNode node:
                AddNode(node);
                break;
            case string text:
                AddString(text);
                break;
            case byte[] bytes:
                Loose.Add(bytes);
                break;
            case byte octet:
                Loose.Add(octet);
                break;
            case int number and >= byte.MinValue and <= byte.MaxValue:
                Loose.Add((byte)number);
                break;
            case FileSystemInfo file:
                AddPath(file.FullName, isLiteral: true);
                break;
            case IList items:
                AddEach(items);
                break;
            default:
                AddOther(PSObject.AsPSObject(given));
                break;
        }
    }

    public void AddPath(string path, bool isLiteral) =>
        _cmdlet.Try(() => Paths.Existing(_cmdlet, path, isLiteral).ForEach(ReadFile), path);

    public void Follow(string file) =>
        Read(file, () => new LsaReader(_receiver.Read, _cmdlet.Cancel).Follow(file, _cmdlet.WriteWarning));

    /// <inheritdoc cref="InputWarnings.ExpectNoMoreTe"/>
    public void ExpectNoMoreTe() => _warnings.ExpectNoMoreTe();

    public void Close()
    {
        if (_undecided.Count > 0)
        {
            // Names of files are taken for such even if none exists, so that a typing slip is reported as one.
            TakeStringsWith(_undecided.Exists(FileNames.LooksLikeOne) ? AddPathString : Loose.Add);
        }
        _loose?.Close();
        _warnings.Close();
    }

    private static string? PathPropertyOf(PSObject item)
    {
        var property = item.Properties["PSPath"] ?? item.Properties["LiteralPath"] ?? item.Properties["Path"];
        return Arguments.Plain(property?.Value) as string;
    }

    private void Give(TeLsa lsa)
    {
        ExpectNoMoreTe();
        _receiver.Give(lsa);
    }

    private void AddEach(IEnumerable items)
    {
        foreach (var item in items)
        {
            Add(item);
        }
    }

    private void AddLink(TeLink link)
    {
        (_receiver as INetworkReceiver)?.Pick(link);

        // An LSA of the draft format may hold several links.
        AddEach(link.Lsa.Where(_givenWithLinks.Add));
    }

    private void AddNode(TeNode node)
    {
        (_receiver as INetworkReceiver)?.Pick(node);
        AddEach(node.Lsa);
    }

    private void AddString(string text)
    {
        if (_addString is not null)
        {
            _addString(text);
            return;
        }

        _undecided.Add(text);
        if (NamesFiles(text))
        {
            TakeStringsWith(AddPathString);
        }
        else if (!string.IsNullOrWhiteSpace(text) && !FileNames.LooksLikeOne(text))
        {
            TakeStringsWith(Loose.Add);
        }
    }

    private bool NamesFiles(string text) =>
        FileNames.MayBePath(text) && Paths.ExistingOrNone(_cmdlet, text, isLiteral: false).Count > 0;

    private void TakeStringsWith(Action<string> add)
    {
        _addString = add;
        _undecided.ForEach(add);
        _undecided.Clear();
    }

    private void AddPathString(string text)
    {
        if (!string.IsNullOrWhiteSpace(text))
        {
            AddPath(text, isLiteral: false);
        }
    }

    /// <summary>
    /// Takes a deserialized LSA, the output of Format-Hex or Select-String, or an object with a path.
    /// </summary>
    private void AddOther(PSObject item)
    {
        var type = item.BaseObject.GetType().Name;
        if (AsLsa(item) is { } lsa)
        {
            Give(lsa);
        }
        else if (type == "ByteCollection" && item.Properties["Bytes"]?.Value is byte[] bytes)
        {
            Array.ForEach(bytes, Loose.Add);
        }
        else if (type == "MatchInfo" && item.Properties["Line"]?.Value is string line)
        {
            Loose.Add(line);
        }
        else if (PathPropertyOf(item) is { } path)
        {
            AddPath(path, isLiteral: true);
        }
        else
        {
            _cmdlet.Fail(Errors.NotAnLsa(item.BaseObject), item);
        }
    }

    private void ReadFile(string file)
    {
        var progress = new ReadProgress(_cmdlet, file);
        var reader = new LsaReader(_receiver.Read, _cmdlet.Cancel) { Progress = progress.Show };
        Read(file, () => reader.ReadFile(file));
        progress.Hide();
    }

    private void Read(string file, Func<InputReport> read)
    {
        try
        {
            var report = read();
            Report(report);
            if (report.Errors.Count == 0)
            {
                OnFileRead?.Invoke(file);
            }
        }
        catch (Exception e) when (Errors.IsFileFault(e))
        {
            _cmdlet.Fail(Errors.ReadFailed(file, e), file);
        }
    }

    private void Report(InputReport report)
    {
        var copies = Units.Count(report.LsaCount, "copy", "copies");
        _cmdlet.WriteVerbose($"{SafeText.Escape(report.Source ?? "Input")}: {copies} of TE LSAs.");
        _warnings.Add(report);
        foreach (var error in report.Errors)
        {
            _cmdlet.Fail(error, report.Source);
        }
    }
}
