using OspfTe.Database;
using OspfTe.Topology;

namespace OspfTe.Tests;

public class HistoryTests
{
    [Fact]
    public void An_import_past_the_limit_can_be_undone()
    {
        var history = new LsaHistory { Limit = 3 };
        history.Add(new LsaCopy(Link(1, 2)));
        var import = new LsaImport(history);
        import.Give(Link(1, 2).But("TeMetric", 5));
        import.Give(Link(1, 3));

        Assert.Throws<TooManyLsasException>(() => import.Give(Link(1, 4)));
        import.Undo();

        Assert.Equal(Link(1, 2).Hex, Assert.Single(history.Current).Hex);
        Assert.Equal(5_000_000, new LsaHistory().Limit);
    }

    [Fact]
    public void An_import_that_is_undone_leaves_the_old_plan()
    {
        var history = new LsaHistory { Limit = 2 };
        ReadPlan(new LsaImport(history), "192.0.2.2");
        var import = new LsaImport(history);

        Assert.Throws<TooManyLsasException>(() => ReadPlan(import, "192.0.2.3", "192.0.2.4"));
        import.Undo();

        Assert.Equal("192.0.2.2", Assert.Single(history.Current).Neighbor);

        static void ReadPlan(LsaImport import, params string[] neighbors)
        {
            var rows = string.Concat(neighbors.Select(neighbor => $"192.0.2.1,{neighbor}\n"));
            new Input.LsaReader(import.Read, default).ReadText($"From,To\n{rows}", "plan.csv");
            import.Commit();
        }
    }

    [Fact]
    public void A_network_from_a_stream_that_lost_its_Router_LSAs_says_so()
    {
        var companions = new StreamCompanions { Limit = 1 };
        var database = new LsaDatabase();

        foreach (var lsa in new[] { Link(1, 2).At(0), Link(1, 3).At(1) })
        {
            companions.Note(new LsaCopy(lsa));
            database.Add(lsa.With(companions));
        }

        Assert.Contains("-Path", Assert.Single(database.Snapshot().Warnings));
    }
}
