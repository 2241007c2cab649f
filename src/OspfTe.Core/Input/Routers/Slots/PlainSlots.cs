using static OspfTe.Input.Notations;

namespace OspfTe.Input;

/// <summary>Slots that any dialect needs: values that are passed over, and the place that a title names.</summary>
internal static class PlainSlots
{
    public static readonly Slot AnyNumber = new(Bits32);
    public static readonly Slot AnyAddress = new(Dotted);
    public static readonly Slot AnyRate = new(RateStyle.Rate);
    public static readonly Slot AnyWord = new(Word);

    /// <summary>Any words inside brackets.</summary>
    public static readonly Slot Remark = new(UpToBracket);

    /// <summary>The rest of the line, perhaps nothing.</summary>
    public static readonly Slot Etc = new(RestOfLine);

    /// <summary>The rest of a line that has no comma. With one, it is tcpdump's line and not a router's.</summary>
    public static readonly Slot OneValue = new((text, value) => RestOfLine(text, value) && value.Span.IndexOf(',') < 0);

    /// <summary>The line must end here.</summary>
    public static readonly Slot End = new(LineEnd);

    /// <summary>A space must follow, so that the value before it is known to be whole.</summary>
    public static readonly Slot SpaceAfter = new((text, _) => Scanner.IsSpace(text.Current));

    /// <summary>The position in its list of the value that follows.</summary>
    public static readonly Slot ItemIndex = new(UpTo(ushort.MaxValue), (record, value) => record.Index = value.Number);

    /// <summary>The ID of the router that printed the text.</summary>
    public static readonly Slot Viewer = new(Dotted, (record, value) => record.Place.Viewer = value.Number);
    public static readonly Slot Process = new(Word, (record, value) => record.Place.Process = value.Text);
    public static readonly Slot Vrf = new(Word, (record, value) => record.Place.Vrf = value.Text);
    public static readonly Slot Area = new(DottedOrNumber, (record, value) => record.Place.Area = value.Number);
    public static readonly Slot NoArea = Slot.Mark((record, _) => record.Place.IsOutsideAreas = true);
    public static readonly Slot OfOspfV3 = Slot.Mark((record, _) => record.Place.IsV3 = true);

    public static readonly Slot HostName = new(RestOfLine, (record, value) => record.HostName ??= value.Text);
}
