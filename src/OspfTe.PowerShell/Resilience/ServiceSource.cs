using System.Collections;
using OspfTe.Input;
using OspfTe.Resilience;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>
/// Reads what was given in -Service or -Demand. A bad one gets an error of its own, and the rest go on.
/// </summary>
internal sealed class ServiceSource(TeCmdlet cmdlet, string noun, LinkConstraints common, Action<ServiceRequest> add)
{
    private readonly ServiceTable _reader = new(common);
    private int _objectCount;

    public void AddAll(object[] given)
    {
        AddEach(given);
        cmdlet.Warn(_reader.Remarks.Warnings);
    }

    private void Add(object? given)
    {
        cmdlet.Cancel.ThrowIfCancellationRequested();
        var plain = given is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : given;
        switch (plain)
        {
            case null:
                break;
            case string path:
                AddFiles(path, isLiteral: false);
                break;
            case FileInfo file:
                AddFiles(file.FullName, isLiteral: true);
                break;
            case IDictionary table:
                AddObject(given, table.Keys.Cast<object>().Select(key => Named($"{key}", table[key])));
                break;
            case IEnumerable items:
                AddEach(items);
                break;
            default:
                AddObject(given, PSObject.AsPSObject(given).Properties.Select(each => Named(each.Name, each.Value)));
                break;
        }
    }

    private static KeyValuePair<string, object?> Named(string name, object? value) => new(name, Arguments.Plain(value));

    private static string Describe(ServiceRequest request, string place) =>
        request.Name is null ? place : $"{place} ({SafeText.Escape(request.Name)})";

    private void AddEach(IEnumerable items)
    {
        foreach (var item in items)
        {
            Add(item);
        }
    }

    private void AddObject(object? given, IEnumerable<KeyValuePair<string, object?>> properties)
    {
        var place = $"{noun} {++_objectCount}";
        var values = properties.ToList();
        ServiceRequest? request = null;
        if (cmdlet.Try(() => request = _reader.Read(values, place), given, place))
        {
            cmdlet.Warn(Arguments.BandwidthWarnings(request!.Bandwidth));
            cmdlet.Try(() => add(request), given, Describe(request, place));
        }
    }

    private void AddFiles(string path, bool isLiteral)
    {
        List<string> files = [];
        cmdlet.Try(() => files = Paths.Existing(cmdlet, path, isLiteral), path);
        foreach (var file in files)
        {
            var name = SafeText.Escape(Path.GetFileName(file));
            cmdlet.Try(() => AddRows(Open(file), file, name), file, name);
        }
    }

    private Table Open(string file)
    {
        try
        {
            return _reader.Open(file, cmdlet.Cancel);
        }
        catch (Exception e) when (Errors.IsFileFault(e))
        {
            throw Errors.ReadFailed(file, e);
        }
    }

    private void AddRows(Table table, string file, string name)
    {
        foreach (var row in table.Rows)
        {
            cmdlet.Cancel.ThrowIfCancellationRequested();
            ServiceRequest? request = null;
            if (cmdlet.Try(() => request = ServiceTable.Read(row), file, name))
            {
                cmdlet.Try(() => add(request!), file, Describe(request!, $"{name}: {row.Place}"));
            }
        }

        if (table.Rows.Count == 0)
        {
            cmdlet.Warn($"{name} has headings but no {noun.ToLowerInvariant()}s.");
        }

        cmdlet.Warn(table.Notes.Select(note => $"{name}: {note}"));
    }
}
