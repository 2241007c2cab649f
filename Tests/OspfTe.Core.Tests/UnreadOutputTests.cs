using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

public class UnreadOutputTests
{
    [Theory]
    [InlineData("name-lookup", "host names in place of router IDs", "'no ip ospf name-lookup'")]
    [InlineData("junos-trace", "Junos trace file", "'show ospf database detail'")]
    [InlineData("bird2-state", "BIRD's commands do not print whole LSAs", "Take a capture")]
    public void The_advice_names_the_cause_and_what_helps(string name, string cause, string remedy) =>
        Assert.All(TextTests.Savings.Values, save =>
        {
            // Some savings put a timestamp in the place of the trace's own.
            var text = TextOf($"cases/text/{name}.txt").Replace("Jan  5 10:00:00.000001", "");
            var report = ReadWhole(save(text)).Report;
            var told = report.Warning + string.Concat(report.Errors.Select(error => error.Message));

            Assert.Contains(cause, told);
            Assert.Contains(remedy, told);
            Assert.DoesNotContain("Save the output again", told);
        });
}
