using OspfTe.Topology;
using static OspfTe.Tests.SrCapture;
using Edit = System.Func<OspfTe.Tests.SrCapture, OspfTe.Tests.SrCapture>;

namespace OspfTe.Tests;

public class SegmentChangeTests
{
    private const int Later = 100;

    private static readonly Dictionary<string, (Edit Edit, string[] Expected)> Cases = new()
    {
        ["refresh"] = (lab => lab.Prefix(1, 1, lab.Sid(1)).Link(1, 2, lab.AdjacencySid(15001), cost: 20), []),
        ["index"] = (lab => lab.Prefix(1, 1, lab.Sid(7, 0x40)), ["Changed R1: PrefixSid P1 index 1 -> index 7 NP"]),
        ["new SID"] = (lab => lab.Prefix(1, 9, lab.Sid(9)), ["Added R1: PrefixSid P9 (none) -> index 9"]),
        ["flush"] = (lab => lab.Prefix(1, 1, lab.Sid(1), age: 3600), ["Removed R1: PrefixSid P1 index 1 -> (none)"]),
        ["range"] = (lab => lab.Mapping(1, 5, 50, 100), ["Added R1: PrefixSid P5 (none) -> index 100 M range 50"]),
        ["blocks"] = (
            lab => lab.Information(1, Range(20000, 100) + Tlv(12, "0108")),
            [
                "Changed R1: Srgb 16000-23999 -> 20000-20099",
                "Removed R1: Srlb 15000-15999 -> (none)",
                "Added R1: Msd (none) -> 8",
            ]
        ),
        ["label"] = (
            lab => lab.Link(1, 2, lab.AdjacencySid(15009)),
            ["Changed R1 -> R2: AdjacencySid label 15001 -> label 15009"]
        ),
        ["no label"] = (lab => lab.Link(1, 2, ""), ["Removed R1 -> R2: AdjacencySid label 15001 -> (none)"]),
        ["link goes"] = (lab => lab.Link(1, 2, "").At(Later + 5).NoLink(1), []),
        ["other link"] = (lab => lab.Link(1, 3, lab.AdjacencySid(15002)), []),
    };

    public static IEnumerable<object[]> Each() =>
        from name in Cases.Keys
        from version in Enumerable.Range(2, 2)
        select new object[] { name, version };

    [Theory]
    [MemberData(nameof(Each))]
    public void Two_states_and_a_timeline_show_the_same_change(string name, int version)
    {
        var later = Cases[name].Edit(Healthy(version).At(Later));

        Assert.Equal(Cases[name].Expected, Lines(Compare(Healthy(version).Bytes, later.Bytes).Changes));
        Assert.Equal(Cases[name].Expected, Played(later));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void A_SID_that_comes_to_an_old_link_is_added_but_not_one_that_comes_with_a_neighbor(int version)
    {
        SrCapture Start() => Healthy(version).LanLink(1, "").Lan(1, 2);
        var later = Start();
        later.At(Later).LanLink(1, later.AdjacencySid(15001) + later.LanSid(3, 15003)).Lan(1, 2, 3);

        string[] expected = ["Added R1 -> R2: AdjacencySid (none) -> label 15001"];
        Assert.Equal(expected, Lines(Compare(Start().Bytes, later.Bytes).Changes));
        Assert.Equal(expected, Played(later));
    }

    [Fact]
    public void A_link_that_flaps_takes_its_SID_along()
    {
        var lab = Healthy(2).At(Later).Link(1, 2, "").At(Later + 1).NoLink(1).At(Later + 20);

        Assert.Empty(Played(lab.Link(1, 2, lab.AdjacencySid(15007))));
    }

    [Fact]
    public void A_side_without_such_LSAs_is_not_compared()
    {
        var onlyTe = Compare(Healthy(2).Bytes, new SrCapture(2).Te(1, 2, 10).Bytes);
        var withRouters = Compare(new Lab().Router(1).HostName(1, "hub").Capture, Healthy(2).Bytes);

        Assert.Empty(onlyTe.Changes.Concat(withRouters.Changes));
        Assert.Null(onlyTe.Warning);
        Assert.Equal(
            "The earlier state has no LSAs of segment routing, so SIDs are not compared.",
            withRouters.Warning
        );
    }

    [Fact]
    public void The_failure_of_a_real_link_and_router_changes_no_SID() =>
        Assert.Empty(new SegmentComparison(FrrAreas.NetworkOf(1, false), FrrAreas.NetworkOf(2, false)).Changes);

    private static SegmentComparison Compare(byte[] earlier, byte[] later) =>
        new(TeNetwork.Of(Lab.HistoryOf(earlier).Snapshot()), TeNetwork.Of(Lab.HistoryOf(later).Snapshot()));

    private static string[] Played(SrCapture lab) =>
        Lines(
            Lab.TimelineOf(lab.Bytes)
                .Where(change => change.Time >= DateTime.UnixEpoch.AddSeconds(1_700_000_000 + Later))
        );

    private static string[] Lines(IEnumerable<TeChange> changes) =>
        [
            .. changes.Select(change =>
                System
                    .Text.RegularExpressions.Regex.Replace($"{change}", @"(?:10\.0\.0\.|2001:db8::)(\d)/\d+", "P$1")
                    .Replace("192.0.2.", "R")
            ),
        ];
}
