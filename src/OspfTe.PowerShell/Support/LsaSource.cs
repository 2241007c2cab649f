using System.Collections;
using System.Diagnostics;
using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>Gets LSAs from whatever a user gives: LSAs, links and nodes, files, text or bytes.</summary>
/// <param name="cmdlet">Gets the warnings and errors.</param>
/// <param name="onRead">Gets each copy from a file, text or bytes.</param>
/// <param name="onGiven">Gets each LSA that came as an object.</param>
internal sealed class LsaSource(TeCmdlet cmdlet, LsaSink onRead, Action<TeLsa> onGiven)
{
    private const int ProgressDelayMilliseconds = 500,
        ProgressId = 89;

    private readonly HashSet<TeLsa> _ofLinks = [];
    private readonly PiecemealInput _loose = new(new LsaReader(OnlyTe(onRead), cmdlet.Cancel), report =>
        Report(cmdlet, report)
    );

    /// <summary>The links that were given as such.</summary>
    public List<TeLink> Links { get; } = [];

    /// <summary>Null until the first string has shown which they are.</summary>
    public bool? StringsArePaths { get; set; }

    /// <summary>Also one that went through Export-Clixml or a remote session. Null for any other object.</summary>
    public static TeLsa? AsLsa(PSObject item)
    {
        if (item.BaseObject is TeLsa lsa)
        {
            return lsa;
        }

        if (
            !item.TypeNames.Contains("Deserialized." + typeof(TeLsa).FullName)
            || Get(nameof(TeLsa.Hex)) is not string hex
            || HexText.TryDecode(hex) is not { } bytes
        )
        {
            return null;
        }

        var origin = new LsaOrigin(
            Get(nameof(TeLsa.Source)) as string,
            Get(nameof(TeLsa.Area)) is string area ? IpText.ParseV4(area) : null,
            Get(nameof(TeLsa.Frame)) as long? ?? 0,
            Get(nameof(TeLsa.Line)) as int? ?? 0,
            (Get(nameof(TeLsa.Time)) as DateTime?)?.ToUniversalTime().Ticks ?? 0
        );
        return new TeLsa(bytes, TeLsa.Decode(bytes).Format, origin)
        {
            Interface = Get(nameof(TeLsa.Interface)) as string,
            Printed = (Get(nameof(TeLsa.IsRebuilt)), Get(nameof(TeLsa.Checksum)), Get(nameof(TeLsa.Length)))
                is (true, int checksum, int length)
                ? new PrintedFacts((ushort)checksum, length, [], new Dictionary<(TeField, int), double>())
                : null,
        };

        object? Get(string name) =>
            item.Properties[name]?.Value is var value && value is PSObject wrapped ? wrapped.BaseObject : value;
    }

    /// <summary>The network that files or LSAs describe.</summary>
    public static TeNetwork Network(TeCmdlet cmdlet, object?[] items)
    {
        var database = new LsaDatabase();
        var source = new LsaSource(cmdlet, database.Add, database.Add);
        source.Add(items);
        source.Close();
        return TeNetwork.WithLinks(database, source.Links);
    }

    public static void Report(TeCmdlet cmdlet, InputReport report)
    {
        cmdlet.WriteVerbose(
            $"{SafeText.Escape(report.Source ?? "Input")}: {Units.Count(report.LsaCount, "copy", "copies")} of TE LSAs."
        );
        if (report.Warning is { } warning)
        {
            cmdlet.WriteWarning(warning);
        }

        report.Errors.ToList().ForEach(error => cmdlet.Fail(error, report.Source));
    }

    public void Add(object? given)
    {
        switch (given is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : given)
        {
            case null:
                break;
            case TeLsa lsa:
                onGiven(lsa);
                break;
            case TeLink link:
                Links.Add(link);
                Add(link.Lsa.Where(_ofLinks.Add).ToList());
                break;
            case TeNode node:
                Add(node.Lsa);
                break;
            case string text:
                AddString(text);
                break;
            case byte[] bytes:
                _loose.Add(bytes);
                break;
            case var number when number is byte or int and >= 0 and <= 255:
                _loose.Add(Convert.ToByte(number, System.Globalization.CultureInfo.InvariantCulture));
                break;
            case FileSystemInfo file:
                AddPath(file.FullName, isLiteral: true);
                break;
            case IList items:
                items.Cast<object?>().ToList().ForEach(Add);
                break;
            default:
                AddOther(PSObject.AsPSObject(given));
                break;
        }
    }

    public void AddPath(string path, bool isLiteral) =>
        cmdlet.Try(
            () => Paths.Existing(cmdlet, path, isLiteral).ForEach(file => Read(file, reader => reader.ReadFile(file))),
            path
        );

    public void Follow(string file) =>
        Read(file, reader => reader.Follow(file, cmdlet.WriteWarning), showsProgress: false);

    public void Close() => _loose.Close();

    private static LsaSink OnlyTe(LsaSink sink) =>
        (in copy) =>
        {
            if (copy.IsTe)
            {
                sink(copy);
            }
        };

    private void AddString(string text)
    {
        // What could be a file's name is taken for one even if there is no such file, so that a typing slip is reported as that.
        StringsArePaths ??=
            text.Trim().Length == 0
                ? null
                : text.Length < 1024
                    && !text.Any(char.IsControl)
                    && (
                        (
                            Path.GetFileName(
                                    text.Replace('<', '_').Replace('>', '_').Replace('|', '_').Replace('"', '_')
                                )
                                .Split('.')
                                is [_, .., { Length: >= 2 and <= 6 } extension]
                            && extension.All(char.IsLetter)
                            && text.IndexOfAny(['#', '$', '>']) < 0
                        )
                        || Paths.ExistingOrNone(cmdlet, text, isLiteral: false).Count > 0
                    );
        if (StringsArePaths != true)
        {
            _loose.Add(text);
        }
        else if (text.Trim().Length > 0)
        {
            AddPath(text, isLiteral: false);
        }
    }

    private void AddOther(PSObject item)
    {
        var type = item.BaseObject.GetType().Name;
        if (AsLsa(item) is { } lsa)
        {
            onGiven(lsa);
        }
        else if (type == "ByteCollection" && item.Properties["Bytes"]?.Value is byte[] bytes)
        {
            Array.ForEach(bytes, _loose.Add);
        }
        else if (type == "MatchInfo" && item.Properties["Line"]?.Value is string line)
        {
            _loose.Add(line);
        }
        else if (
            Arguments.Plain(
                (item.Properties["PSPath"] ?? item.Properties["LiteralPath"] ?? item.Properties["Path"])?.Value
            )
            is string path
        )
        {
            AddPath(path, isLiteral: true);
        }
        else
        {
            cmdlet.Fail(Errors.NotAnLsa(item.BaseObject), item);
        }
    }

    private void Read(string file, Func<LsaReader, InputReport> read, bool showsProgress = true)
    {
        var (clock, progress) = (Stopwatch.StartNew(), (ProgressRecord?)null);
        try
        {
            Report(
                cmdlet,
                read(new LsaReader(OnlyTe(onRead), cmdlet.Cancel) { Progress = showsProgress ? Show : null })
            );
        }
        catch (Exception e) when (Errors.IsFileFault(e))
        {
            cmdlet.Fail(Errors.ReadFailed(file, e), file);
        }

        if (progress is not null)
        {
            progress.RecordType = ProgressRecordType.Completed;
            cmdlet.WriteProgress(progress);
        }

        void Show(double fraction)
        {
            if (clock.ElapsedMilliseconds >= ProgressDelayMilliseconds)
            {
                clock.Restart();
                progress = new ProgressRecord(ProgressId, "Reading TE LSAs", SafeText.Escape(file))
                {
                    PercentComplete = (int)Math.Min(100, 100 * fraction),
                };
                cmdlet.WriteProgress(progress);
            }
        }
    }
}
