using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>Outputs that describe OSPF but that we do not read. Saving them again would not help.</summary>
internal static class UnreadOutputs
{
    private const string JunosTrace =
        "A Junos trace file is not read. Run 'show ospf database detail' on the router, or take a capture.";
    private const string Bird =
        "BIRD's commands do not print whole LSAs. Take a capture of its OSPF packets while an adjacency comes up, "
        + "or read the database of another router in the area.";

    private static readonly Dictionary<Phrase, string> Advice = new()
    {
        [$"id {AnyAddress}, type {AnyWord} ({Remark}), age {Etc}"] = JunosTrace,
        [$"adv rtr {AnyAddress}, seq {Etc}"] = JunosTrace,
        [$"BIRD {AnyWord} ready."] = Bird,
        [$"stubnet {AnyWord} metric {AnyNumber}"] = Bird,
    };

    private static readonly PhraseTable Table = new(Advice.Keys);

    /// <summary>The cause and what to do, if the line is from such an output.</summary>
    public static string? AdviceFor(Scanner line) => Table.Read(line) is { } phrase ? Advice[phrase] : null;
}
