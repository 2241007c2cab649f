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
        var outages = new OutageBounds?[spells.Count];
        Fill(0, spells.Count - 1);

        // Summed by the changes from spell to spell, so that one bottleneck gives just its own outage.
        var least = 0.0;
        var most = 0.0;
        for (var spell = 0; spell < spells.Count; spell++)
        {
            var milder = spell + 1 < spells.Count ? OutageIn(spell + 1) : default;
            least += spells.EndOf(spell) * (OutageIn(spell).Least - milder.Least);
            most += spells.EndOf(spell) * (OutageIn(spell).Most - milder.Most);
        }

        var upgrades = new StormUpgrades(spells, fades.Length, progress.Cancel);
        return new MeshOutage(new OutageBounds(least, most), upgrades.Gains, spells.HasOtherFailures)
        {
            Bottlenecks = upgrades.Bottlenecks,
        };

        OutageBounds OutageIn(int spell) =>
            outages[spell] ??= new MeshSolver(progress.Paused).Solve(spells.MeshIn(spell), fades.Length).Bounds;

        // The outage only falls from spell to spell, so it is the same between two spells that agree.
        void Fill(int first, int last)
        {
            progress.Report(first, spells.Count);
            if (OutageIn(first) == OutageIn(last))
            {
                outages.AsSpan(first, last - first).Fill(OutageIn(last));
            }
            else if (last - first > 1)
            {
                Fill(first, (first + last) / 2);
                Fill((first + last) / 2, last);
            }
        }
    }
}
