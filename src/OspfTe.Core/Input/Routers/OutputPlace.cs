using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>The router, process and area that the titles of an output have named so far.</summary>
internal sealed class OutputPlace(RouterSession session)
{
    private readonly PrintedPlace _place = new();
    private OspfProcess? _process;

    /// <summary>The ID of the router that printed the output.</summary>
    public uint? Viewer => _place.Viewer;

    public bool IsV3 => _place.IsV3;

    /// <summary>The <see cref="PrintedHeader.NarrowerType"/> that the last heading gives the LSAs below it.</summary>
    public uint? ListedType { get; set; }

    public void TakeBanner(PrintedPlace banner)
    {
        _place.IsV3 |= banner.IsV3;
        if (banner.Process is not null || banner.Vrf is not null)
        {
            _place.Process = banner.Process ?? _place.Process;
            _place.Vrf = banner.Vrf;
        }

        if (banner.Viewer is { } viewer)
        {
            _place.Viewer = viewer;
            session.Processes.NoteViewer(viewer);
        }
    }

    public void TakeHeading(PrintedPlace heading)
    {
        if (heading.Area is not null || heading.IsOutsideAreas)
        {
            _place.Area = heading.Area;
            _place.IsV3 |= heading.IsV3;
        }
    }

    public LsaOrigin OriginOf(PrintedRecord record)
    {
        session.Processes.NoteAdvertiser(record.Header.Router!.Value);
        return Locate(record.Place, record.FirstLine);
    }

    /// <summary>A record's own area and process count before those of the titles above it.</summary>
    public LsaOrigin Locate(PrintedPlace? own, int line)
    {
        var area = own?.Area ?? _place.Area;
        if (own?.Process is not null)
        {
            return new LsaOrigin(session.Report.Source, area, Line: line, Process: session.Processes.Find(own));
        }

        _process ??= session.Processes.Find(_place);
        return new LsaOrigin(session.Report.Source, area, Line: line, Process: _process);
    }
}
