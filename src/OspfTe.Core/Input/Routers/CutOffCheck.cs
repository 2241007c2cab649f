namespace OspfTe.Input;

/// <summary>
/// Notices an output that ends in the middle of a link, in a layout that has no length to check. A router prints every
/// link in the same order, so a last link that has only the first sub-TLVs of the link before it has lost the rest.
/// </summary>
internal sealed class CutOffCheck
{
    private List<PrintedTlv> _previous = [];

    public void Note(PrintedRecord record)
    {
        if (record.Te.Link is { } link)
        {
            _previous = link;
        }
    }

    public bool EndsEarly(PrintedRecord record)
    {
        if (record.Te.Link is not { } link)
        {
            return false;
        }

        var types = TypesOf(link);
        var before = TypesOf(_previous);
        return types.Count < before.Count && types.SequenceEqual(before.Take(types.Count));
    }

    // The remote address and the SRLGs are left out, because only some links have them.
    private static List<int> TypesOf(List<PrintedTlv> link) =>
        [
            .. link.Select(subTlv => subTlv.Type)
                .Where(type => type is not (Lsa.LinkSubTlvs.RemoteAddress or Lsa.LinkSubTlvs.Srlg)),
        ];
}
