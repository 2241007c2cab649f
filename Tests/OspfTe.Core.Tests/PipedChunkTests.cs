using OspfTe.Input;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

public class PipedChunkTests
{
    private static readonly string First = TextOf("cases/text/chunk1.txt");
    private static readonly string Second = TextOf("cases/text/chunk2.txt");

    [Fact]
    public void A_value_that_is_cut_between_two_strings_gets_a_warning()
    {
        var report = Pipe(First, Second);

        Assert.Contains("may end in the middle of a line, and so cut a value (line 25)", report.DamageWarning);
        Assert.Contains("-join", report.Warning);
    }

    [Fact]
    public void Lines_and_whole_outputs_get_none()
    {
        var whole = First + Second;

        Assert.Null(Pipe(whole.Split('\n')).DamageWarning);
        Assert.Null(Pipe(whole.Trim(), whole.Trim()).DamageWarning);
    }

    private static InputReport Pipe(params string[] pieces)
    {
        var reports = new List<InputReport>();
        var input = new PiecemealInput(new LsaReader(_ => { }), reports.Add);
        Array.ForEach(pieces, input.Add);
        input.Close();
        return Assert.Single(reports);
    }
}
