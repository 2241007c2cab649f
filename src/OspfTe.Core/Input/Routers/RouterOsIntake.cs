using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// Takes the rows of RouterOS. A row is an LSA, an area, or one of another list, such as a neighbor, which is passed
/// over.
/// </summary>
internal sealed class RouterOsIntake(RouterSession session, OutputPlace place)
{
    private InputReport Report => session.Report;

    /// <summary>Whether the row has a pair that only an LSA has.</summary>
    private static bool IsLsa(PrintedRecord row) =>
        (row.Header.Router ?? row.Header.Checksum ?? row.Header.Type) is not null;

    public void Take(PrintedRecord row)
    {
        var where = new LsaOrigin(Line: row.FirstLine);
        if (IsLsa(row))
        {
            TakeLsa(row, where);
        }
        else if (row.Place is { AreaName: { } name, Area: { } id } && row.UnknownLines == 0)
        {
            session.Processes.AreaNames.List(row.Place.Process, name, id, Report, where);
        }
    }

    private void TakeLsa(PrintedRecord lsa, in LsaOrigin where)
    {
        var header = lsa.Header;
        Report.Advise("Take a capture for TE, which is not read from the text of RouterOS.");
        if (header.Type is null)
        {
            Report.Damaged("LSA(s) left out because the type is missing, or is not read from RouterOS", where);
        }
        else if (header.Kind == PrintedKind.Te)
        {
            Report.Damaged("TE LSA(s) left out because only the header could be read", where);
        }
        else if (header.Type is >= PrintedHeader.V2LinkOpaque and <= PrintedHeader.V2AsOpaque)
        {
            session.Lsas.NoteOther(header);
        }
        else if (header.MissingField is not null)
        {
            Report.Damaged("LSA(s) left out because the text is incomplete or does not fit the checksum", where);
        }
        else
        {
            FindArea(lsa, where);
            session.Lsas.TakeCompanion(lsa, place.OriginOf(lsa));
        }
    }

    private void FindArea(PrintedRecord lsa, in LsaOrigin where)
    {
        if (lsa.Header.Type != IgpLsa.V2External && lsa.Place.AreaName is { } name)
        {
            lsa.Place.Area = session.Processes.AreaNames.IdOf(lsa.Place.Process, name, Report, where);
        }
    }
}
