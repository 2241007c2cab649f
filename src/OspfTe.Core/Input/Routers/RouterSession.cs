using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>What the outputs in one text share.</summary>
internal sealed class RouterSession(LsaIntake intake)
{
    public InputReport Report => intake.Report;
    public RecordReader Reader { get; } = new();
    public LsaRebuilder Lsas { get; } = new(intake);
    public ProcessTable Processes { get; } = new();
    public CommandAdvice Advice { get; } = new();

    /// <summary>Whether any line was plainly a router's.</summary>
    public bool SawRouterOutput { get; set; }

    public void NoteOverlongRecord(PrintedBlock block) =>
        Report.Damaged(
            "LSA(s) whose text runs on for more than 1 MiB; the rest is passed over",
            new LsaOrigin(Line: block[0].Number)
        );
}
