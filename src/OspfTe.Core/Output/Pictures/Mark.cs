using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>A reason for a link or router to stand out.</summary>
/// <param name="Word">What the legend and the captions call it.</param>
/// <param name="Tint">A light colour, for the band behind a line and for the inside of a box.</param>
/// <param name="Ink">A dark colour, for dots and for formats that have no band.</param>
/// <param name="Gravity">0 for a route, and more the worse the trouble is. Below 0, it gives way to any other.</param>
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

    public static readonly Mark Source = NoPath with { Word = "measured from", IsWritten = false };
    public static readonly Mark Destination = Path with { Word = "measured to", Gravity = -1 };
    public static readonly Mark BestPath = Path with { Word = "best path", Gravity = -1 };
    public static readonly Mark Meets = new("meets target", "#c9f0dc", "#00795a");
    public static readonly Mark AtRisk = CutOff with { Word = "at risk", Gravity = 1 };
    public static readonly Mark Misses = Failed with { Word = "misses", Gravity = 3 };
    public static readonly Mark Unreached = Failed with { Word = "no path" };
    public static readonly Mark Upgrade = Full with { Word = "upgrade" };

    public static readonly Mark Route = Path with { Word = "route" };
    public static readonly Mark RouteBefore = Backup with { Word = "next hop before" };
    public static readonly Mark RouteAfter = Rerouted with { Word = "next hop after" };
    public static readonly Mark RouteLost = Failed with { Word = "loses a route" };
    public static readonly Mark Dropped = Failed with { Word = "dropped here" };
    public static readonly Mark Loop = Failed with { Word = "loop" };
    public static readonly Mark LeavesInput = CutOff with { Word = "not known from here" };

    public static readonly Mark Loaded = new("carries load", "#dbe9f6", "#0072b2", Gravity: -1);
    public static readonly Mark UnknownCapacity = Backup with { Word = "capacity not known", Gravity = 1 };
    public static readonly Mark NearlyFull = CutOff with { Word = "80% full or more", Gravity = 2, IsWritten = false };
    public static readonly Mark Overloaded = Failed with { Word = "overloaded", IsWritten = false };

    public static readonly Mark Added = Rerouted with { Word = "added", Gravity = 1 };
    public static readonly Mark Changed = Path with { Word = "changed", Gravity = 1 };
    public static readonly Mark Removed = Failed with { Word = "removed" };
    public static readonly Mark LostLink = Failed with { Word = "lost a link" };

    public static readonly Mark Information = NoPath with { Word = "information" };
    public static readonly Mark Warning = CutOff with { Word = "warning" };
    public static readonly Mark Error = Failed with { Word = "error" };

    private readonly bool? _isWritten;

    /// <summary>Trouble is written beside its link or in its box. Other marks only colour it.</summary>
    public bool IsWritten
    {
        get => _isWritten ?? Gravity > 0;
        init => _isWritten = value;
    }

    public static Mark FadedTo(double bandwidth) =>
        Failed with
        {
            Word = $"faded to {Units.BriefBandwidth(bandwidth)}",
        };

    /// <summary>Of several marks, the one whose colour is used where there is room for one only.</summary>
    public static Mark? Strongest(IEnumerable<Mark> marks) => marks.OrderBy(mark => mark.Gravity).LastOrDefault();

    /// <summary>Adds it to the marks of a link or router.</summary>
    public void AddTo(List<Mark> marks)
    {
        if (marks.Contains(this) || (Gravity < 0 && marks.Count > 0))
        {
            return;
        }

        marks.RemoveAll(mark => mark.Gravity < 0);
        marks.Add(this);
    }
}
