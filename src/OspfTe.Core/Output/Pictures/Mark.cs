namespace OspfTe.Output.Pictures;

/// <summary>A reason for a link or router to stand out.</summary>
/// <param name="Word">What the legend and the captions call it.</param>
/// <param name="Tint">A light colour, for the band behind a line and for the inside of a box.</param>
/// <param name="Ink">A dark colour, for formats that have no band.</param>
internal sealed record Mark(string Word, string Tint, string Ink)
{
    public static readonly Mark Path = new("path", "#f0e442", "#8a7a00");
    public static readonly Mark Primary = Path with { Word = "primary" };
    public static readonly Mark Backup = new("backup", "#d9b8f5", "#7a3db8");
    public static readonly Mark Service = Path with { Word = "service" };
    public static readonly Mark Rerouted = new("rerouted", "#9be3c0", "#00795a");
    public static readonly Mark Full = new("full", "#ffb0d8", "#c2187a") { IsTrouble = true };
    public static readonly Mark CutOff = new("cut off", "#ffd9b0", "#b35900") { IsTrouble = true };
    public static readonly Mark Faded = new("faded", "#ffc4b8", "#d1242f") { IsTrouble = true };
    public static readonly Mark Failed = Faded with { Word = "failed" };

    /// <summary>Trouble is written beside its link or in its box. Other marks only colour a route.</summary>
    public bool IsTrouble { get; private init; }

    /// <summary>Of several marks, the one whose colour is used where there is room for one only.</summary>
    public static Mark? Strongest(IEnumerable<Mark> marks) => marks.OrderBy(mark => mark.IsTrouble).LastOrDefault();
}
