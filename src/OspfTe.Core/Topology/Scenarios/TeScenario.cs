using System.Collections;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>A new value for the links that something names.</summary>
/// <param name="Link">
/// A link or an interface address for one direction, two routers as in <c>a->b</c> for one direction of each link
/// between them, or as in <c>a-b</c> for both.
/// </param>
/// <param name="Value">The metric, or the bandwidth in bits per second.</param>
public sealed record TeLinkSetting(object Link, double Value)
{
    public override string ToString() => $"{Link}={Units.Number(Value)}";
}

/// <summary>
/// A what-if. It names routers and links, and holds no network, so one scenario can be tried on several. See
/// <see cref="TeNetwork.Under(TeScenario)"/>.
/// </summary>
public sealed class TeScenario
{
    private const int HighestCost = ushort.MaxValue;

    /// <param name="down">Routers, links and shared risk link groups, as for <see cref="TeNetwork.TestFailure"/>.</param>
    /// <param name="drain">Routers that get the highest OSPF cost on all their links, RFC 6987.</param>
    /// <param name="igpMetric">From a link, as in <see cref="TeLinkSetting"/>, to its OSPF cost.</param>
    /// <param name="teMetric">From a link to its TE metric.</param>
    /// <param name="bandwidth">From a link to its bandwidth.</param>
    /// <exception cref="TeValueException">A value is invalid.</exception>
    public TeScenario(
        IEnumerable<object>? down = null,
        IEnumerable<string>? drain = null,
        IDictionary? igpMetric = null,
        IDictionary? teMetric = null,
        IDictionary? bandwidth = null
    )
    {
        Down = (down ?? []).ToTeList();
        Drain = (drain ?? []).ToTeList();
        IgpMetric = Read(igpMetric, nameof(IgpMetric), value => ValueReader.Integer(value, 1, HighestCost));
        TeMetric = Read(teMetric, nameof(TeMetric), value => ValueReader.UInt32(value));
        Bandwidth = Read(bandwidth, nameof(Bandwidth), ReadBandwidth);
    }

    public TeList<object> Down { get; }

    public TeList<string> Drain { get; }

    public TeList<TeLinkSetting> IgpMetric { get; }

    public TeList<TeLinkSetting> TeMetric { get; }

    public TeList<TeLinkSetting> Bandwidth { get; }

    internal bool IsEmpty => Down.Count + Drain.Count + IgpMetric.Count + TeMetric.Count + Bandwidth.Count == 0;

    /// <summary>The changes in words, such as <c>ridge drained; OSPF cost 100 on hub->tower</c>.</summary>
    public override string ToString()
    {
        string[] changes =
        [
            .. Down.Select(element => $"{element} down"),
            .. Drain.Select(router => $"{router} drained"),
            .. IgpMetric.Select(each => $"OSPF cost {Units.Number(each.Value)} on {each.Link}"),
            .. TeMetric.Select(each => $"TE metric {Units.Number(each.Value)} on {each.Link}"),
            .. Bandwidth.Select(each => $"{Units.Bandwidth(each.Value)} on {each.Link}"),
        ];
        return SafeText.Escape(string.Join("; ", changes));
    }

    private static TeList<TeLinkSetting> Read(IDictionary? given, string parameter, Func<object, double> read)
    {
        var links = given?.Keys.Cast<object>() ?? [];
        return links.Select(link => new TeLinkSetting(link, ValueFor(link))).ToTeList();

        double ValueFor(object link) =>
            TeValueException.In($"{parameter} of {SafeText.Quote(Units.Plain(link))}", () =>
                read(given![link] ?? throw new TeValueException("the value is missing."))
            );
    }

    private static double ReadBandwidth(object value)
    {
        var bandwidth = Quantity.Bandwidth(value);
        if (bandwidth is not (>= 0 and < double.PositiveInfinity))
        {
            throw ValueReader.Refuse(value, "a bandwidth of 0 or more");
        }

        return Float32.RoundBandwidth(bandwidth);
    }
}
