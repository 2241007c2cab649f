using OspfTe.Resilience;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests;

/// <summary>CutOff against <see cref="PlainOspf"/>, on networks where the areas lie anyhow.</summary>
public class AreaCutProperties
{
    private static readonly List<(AreaModel Model, TeFailure Failure, PlainOspf After)> Trials =
    [
        .. from model in AreaModel.Many(500)
        let before = new PlainOspf(model, _ => true)
        where !before.IsBackboneSplit && before.DoAllAreasTouchBackbone
        from failure in EveryFailure(PlanOf(model.Network, []))
        select (model, failure, new PlainOspf(model, link => IsUp(link, failure))),
    ];

    [Fact]
    public void Routers_that_are_not_cut_off_still_exchange_packets()
    {
        var partedByAreas = 0;
        foreach (var (model, failure, after) in Trials)
        {
            var staying = Survivors(model, failure).Where(router => !failure.CutOff.Contains(Id(router))).ToList();

            Assert.True(AreAllJoined(after, staying), Describe(model, failure));
            partedByAreas += failure.CutOff.Count > 0 && HangTogether(model, failure) ? 1 : 0;
        }

        Assert.InRange(partedByAreas, 100, int.MaxValue);
    }

    [Fact]
    public void Routers_are_cut_off_only_if_some_are_parted_or_area_0_is_split()
    {
        var harmless = 0;
        foreach (var (model, failure, after) in Trials)
        {
            if (AreAllJoined(after, Survivors(model, failure)) && !after.IsBackboneSplit)
            {
                Assert.True(failure.CutOff.Count == 0, Describe(model, failure));
                harmless++;
            }
        }

        Assert.InRange(harmless, 1000, int.MaxValue);
    }

    private static string Describe(AreaModel model, TeFailure failure) =>
        $"{failure} cuts off {failure.CutOff} in {string.Join(' ', model.Links)}, virtual {string.Join(' ', model.VirtualLinks)}";

    private static bool IsUp(AreaLink link, TeFailure failure) =>
        !failure.Link.Any(failed => failed.LocalAddress.Contains(link.AddressOf(link.A)));

    private static List<int> Survivors(AreaModel model, TeFailure failure) =>
        [.. model.UsedRouters.Where(router => !failure.Router.Contains(Id(router)))];

    private static bool AreAllJoined(PlainOspf ospf, List<int> routers) =>
        routers.TrueForAll(a => routers.TrueForAll(b => a >= b || ospf.Joins(a, b)));

    private static bool HangTogether(AreaModel model, TeFailure failure)
    {
        var survivors = Survivors(model, failure);
        var reached = survivors.Take(1).ToList();
        for (var next = 0; next < reached.Count; next++)
        {
            var links = model.Links.Where(link => IsUp(link, failure) && link.Touches(reached[next]));
            reached.AddRange([.. links.Select(link => link.Beyond(reached[next])).Except(reached)]);
        }

        return reached.Count == survivors.Count;
    }
}
