using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>A reason for a link or router to stand out.</summary>
/// <param name="Word">What the legend and the captions call it.</param>
/// <param name="Tint">A light colour, for the band behind a line and for the inside of a box.</param>
/// <param name="Ink">A dark colour, for formats that have no band.</param>
/// <param name="Gravity">0 for a route, and more the worse the trouble is.</param>
internal sealed record Mark(string Word, string Tint, string Ink, int Gravity = 0)
{
    public static readonly Mark Path = new("path", "#f0e442", "#8a7a00");
    public static readonly Mark Primary = Path with { Word = "primary" };
    public static readonly Mark Backup = new("backup", "#d9b8f5", "#7a3db8");
    public static readonly Mark Service = Path with { Word = "service" };
    public static readonly Mark Rerouted = new("rerouted", "#9be3c0", "#00795a");
    public static readonly Mark NoPath = new("service has no path", "#dfe3ff", "#3b4cc0", Gravity: 1);
    public static readonly Mark Full = new("full", "#ff9ad5", "#c2187a", Gravity: 2);
    public static readonly Mark CutOff = new("cut off", "#ffd9b0", "#b35900", Gravity: 3);
    public static readonly Mark Failed = new("failed", "#ffb8ad", "#d1242f", Gravity: 4);

    /// <summary>Trouble is written beside its link or in its box. Other marks only colour a route.</summary>
    public bool IsTrouble => Gravity > 0;

    public static Mark FadedTo(double bandwidth) =>
        Failed with
        {
            Word = $"faded to {Units.BriefBandwidth(bandwidth)}",
        };

    /// <summary>Of several marks, the one whose colour is used where there is room for one only.</summary>
    public static Mark? Strongest(IEnumerable<Mark> marks) => marks.OrderBy(mark => mark.Gravity).LastOrDefault();
}
