namespace OspfTe.Tests;

public class EditedCopyTests
{
    [Theory]
    [InlineData("TeMetric", "7")]
    [InlineData("IsWithdrawn", "true")]
    public void A_copy_stays_in_its_database_but_not_in_its_file(string name, string value)
    {
        var origin = new LsaOrigin(
            "r1.txt",
            Area: 7,
            Line: 12,
            Process: OspfProcess.Further("2"),
            Table: new RowOrigin(new RowBatch(), new PlanRow("first", IsTwoWay: true))
        );
        var original = new TeLsa(Raw(LinkLsa("")), TeFormat.OspfV2, origin) { Companions = new NoCompanions() };

        var copy = original.But(name, value);

        Assert.Equal(origin with { Source = null, Line = 0 }, copy.Origin);
        Assert.Same(original.Companions, copy.Companions);
    }

    [Fact]
    public void A_copy_can_be_moved_to_another_area() =>
        Assert.Equal("0.0.0.3", Decode(LinkLsa("")).But("Area", 3).Area);

    private sealed class NoCompanions : Companions;
}
