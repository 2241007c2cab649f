using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// Decides which OSPF processes in a text are separate databases. A process number means something only on its own
/// router. So the first process of each router that has any LSA joins the usual database, and each further process of
/// the same router is a database of its own.
/// </summary>
internal sealed class ProcessTable
{
    private readonly Dictionary<string, Processes> _byPrompt = [];
    private readonly Dictionary<uint, Processes> _byViewer = [];
    private readonly HashSet<uint> _advertisers = [];
    private Processes _current = new();

    /// <summary>The areas of the current router. Like a process number, a name means nothing on another.</summary>
    public AreaNames AreaNames => _current.AreaNames;

    public void NotePrompt(string host)
    {
        if (host.Length == 0 || !_byPrompt.TryGetValue(host, out var known))
        {
            known = new Processes();
            _byPrompt[host] = known;
        }

        _current = known;
    }

    /// <summary>
    /// Notes the router ID in a banner. Each process of a router may have its own, so a new ID does not prove a new
    /// router. An ID that is in the LSAs read so far does: this is another router's view of the same network.
    /// </summary>
    public void NoteViewer(uint routerId)
    {
        if (_byViewer.TryGetValue(routerId, out var known))
        {
            _current = known;
            return;
        }

        if (_current.HasViewer && _advertisers.Contains(routerId))
        {
            _current = new Processes();
        }

        _current.HasViewer = true;
        _byViewer[routerId] = _current;
    }

    public void NoteAdvertiser(uint routerId) => _advertisers.Add(routerId);

    /// <summary>The process of an LSA of the current router. Null if the text names none.</summary>
    public OspfProcess? Find(PrintedPlace place)
    {
        var vrf = place.Vrf is null or "default" or "master" ? null : $"vrf {Safe(place.Vrf)}";
        if (place.Process is null)
        {
            return vrf is null ? null : OspfProcess.Further(vrf);
        }

        var name = vrf is null ? Safe(place.Process) : $"{Safe(place.Process)} {vrf}";
        var known = place.IsV3 ? _current.V3 : _current.V2;
        if (!known.TryGetValue(name, out var process))
        {
            process = known.Count == 0 ? OspfProcess.First(name) : OspfProcess.Further(name);
            known[name] = process;
        }

        return process;
    }

    private static string Safe(string name) => Wire.SafeText.Escape(name);

    private sealed class Processes
    {
        public bool HasViewer { get; set; }
        public AreaNames AreaNames { get; } = new();
        public Dictionary<string, OspfProcess> V2 { get; } = [];
        public Dictionary<string, OspfProcess> V3 { get; } = [];
    }
}
