using OspfTe.Topology;

namespace OspfTe.Tests.Paths;

/// <summary>A small network drawn with letters for routers. Its links are two-way and numbered.</summary>
internal sealed class Sketch
{
    private readonly List<TeLsa> _lsas = [];

    public TeNetwork Network => TeNetwork.Of(_lsas);

    /// <summary>From text such as <c>SA1 AB3</c>: two routers and the TE metric of the link between them.</summary>
    public static Sketch Of(string links, params string[] values)
    {
        var sketch = new Sketch();
        foreach (var link in links.Split(' '))
        {
            sketch.Add(link[0], link[1], [$"TeMetric={link[2..]}", .. values]);
        }

        return sketch;
    }

    public static string Id(int router) => $"10.0.{router / 256}.{router % 256}";

    public static PathRequest Between(int from, int to) => new(Id(from), Id(to));

    /// <summary>The letters of a path's routers, such as <c>SAT</c>.</summary>
    public static string Letters(TePath path) =>
        string.Concat(path.Router.Select(router => (char)byte.Parse(router.Split('.')[3], provider: null)));

    public Sketch Add(int a, int b, params string[] values)
    {
        var number = _lsas.Count / 2;
        var subnet = $"172.{16 + (number / 256)}.{number % 256}";
        _lsas.Add(Direction(a, b, $"{subnet}.1", $"{subnet}.2"));
        _lsas.Add(Direction(b, a, $"{subnet}.2", $"{subnet}.1"));
        return this;

        TeLsa Direction(int from, int to, string local, string remote) =>
            Make([
                $"AdvertisingRouter={Id(from)}",
                $"Neighbor={Id(to)}",
                $"Instance={number + 1}",
                $"LocalAddress={local}",
                $"RemoteAddress={remote}",
                .. values,
            ]);
    }
}
