using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>What is known of a copy of an LSA beside its bytes. A frame, line or time of 0 is unknown.</summary>
internal readonly record struct LsaOrigin(
    string? Source = null,
    uint? Area = null,
    long Frame = 0,
    int Line = 0,
    long Ticks = 0,
    OspfProcess? Process = null,
    StandIn? StandIn = null,
    RowOrigin? Table = null
)
{
    public RowBatch? Batch => Table?.Batch;

    public PlanRow? Row => Table?.Row;

    /// <summary>The reading of a plan's file that gave this LSA, or the LSA that it is an edited copy of.</summary>
    public RowBatch? PlanReading => Batch is { Path: not null } batch ? batch : null;

    /// <summary>The place within the source, such as <c>frame 12</c>.</summary>
    public string Place
    {
        get
        {
            if (Frame > 0)
            {
                return $"frame {Frame}";
            }

            return Line > 0 ? $"line {Line}" : "";
        }
    }

    /// <summary>False for an LSA that the user built, edited or planned: no router is known to have sent it.</summary>
    public bool IsFromRouter => (Source is not null || Frame > 0 || Line > 0) && StandIn?.Source != StandInSource.Plan;

    /// <summary>The origin of an edited copy: it stays in its database, but was never in a file.</summary>
    public LsaOrigin OfEditedCopy() => new(Area: Area, Process: Process, StandIn: StandIn, Table: Table);

    public override string ToString()
    {
        string[] parts = [SafeText.Escape(Source ?? ""), Place];
        return string.Join(", ", parts.Where(part => part.Length > 0));
    }
}
