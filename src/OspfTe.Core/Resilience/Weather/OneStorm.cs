using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// All links fade in step: while a link of 99.99% is out, so is every link of 99.99% or less. So the year falls into
/// spells, one for each outage that some link has. In each spell a link that fades is either always out or never.
/// </summary>
internal sealed class OneStorm : Weather
{
    public override MeshOutage Solve(Mesh mesh, bool[] fades, WorkProgress progress)
    {
        var spells = new StormSpells(mesh, fades);
        var bounds = OverTheYear(spells, OutagesIn(spells, fades.Length, progress));
        var upgrades = new StormUpgrades(spells, fades.Length, progress.Cancel);
        var outage = new MeshOutage(bounds, upgrades.Gains, AreGainsEstimated: false)
        {
            Bottlenecks = upgrades.Bottlenecks,
        };
        return spells.HasOtherFailures ? WithGainsOfEachSpell(outage, spells, progress.Paused) : outage;
    }

    private static OutageBounds[] OutagesIn(StormSpells spells, int idCount, WorkProgress progress)
    {
        var outages = new OutageBounds[spells.Count];
        var clear = spells.Count - 1;
        outages[0] = Solve(0);
        outages[clear] = Solve(clear);
        FillBetween(0, clear);
        return outages;

        OutageBounds Solve(int spell) => new MeshSolver(progress.Paused).Solve(spells.MeshIn(spell), idCount).Bounds;

        // The outage only falls from spell to spell, so it is the same between two spells that agree.
        void FillBetween(int first, int last)
        {
            progress.Report(first, spells.Count);
            if (outages[first] == outages[last])
            {
                outages.AsSpan(first, last - first).Fill(outages[last]);
            }
            else if (last - first > 1)
            {
                var middle = (first + last) / 2;
                outages[middle] = Solve(middle);
                FillBetween(first, middle);
                FillBetween(middle, last);
            }
        }
    }

    // Summed by the changes from spell to spell, so that one bottleneck gives just its own outage.
    private static OutageBounds OverTheYear(StormSpells spells, OutageBounds[] outages)
    {
        var least = 0.0;
        var most = 0.0;
        for (var spell = 0; spell < spells.Count; spell++)
        {
            var milder = spell + 1 < spells.Count ? outages[spell + 1] : default;
            least += spells.EndOf(spell) * (outages[spell].Least - milder.Least);
            most += spells.EndOf(spell) * (outages[spell].Most - milder.Most);
        }

        return new OutageBounds(least, most);
    }

    // Where links also fail whatever the weather, an upgrade can gain in any spell, and it takes a sweep to tell.
    private static MeshOutage WithGainsOfEachSpell(MeshOutage outage, StormSpells spells, WorkProgress progress)
    {
        var gains = new double[outage.Gains.Length];
        var areEstimated = false;
        var solve = new MeshSolver(progress).Prepare(spells.Mesh, gains.Length);
        for (var spell = 0; spell < spells.Count; spell++)
        {
            progress.Report(spell, spells.Count);
            var inSpell = solve(connector => spells.During(spell, connector));
            areEstimated |= inSpell.AreGainsEstimated;
            for (var id = 0; id < gains.Length; id++)
            {
                gains[id] += spells.LengthOf(spell) * inSpell.Gains[id];
            }
        }

        return outage with
        {
            Gains = gains,
            AreGainsEstimated = areEstimated,
        };
    }
}
