using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Turns ports into ranges of numbers. An identifier is its own number, and an address gets one above all identifiers.
/// Both sides of a comparison must use the same instance.
/// </summary>
internal sealed class PortNumbers
{
    private readonly Dictionary<string, long> _addresses = [];

    public static List<Interval> Any => [new Interval(0, long.MaxValue - 1)];

    public List<Interval> Of(LinkSet set) => set.IsRange ? [set.Range] : Of(set.Ports);

    public List<Interval> Of(IEnumerable<Port> ports) =>
        Intervals.Merge(ports.Select(NumberOf).Select(number => new Interval(number, number)));

    private long NumberOf(Port port)
    {
        if (port.Address is null)
        {
            return port.Id;
        }

        if (!_addresses.TryGetValue(port.Address, out var number))
        {
            number = uint.MaxValue + 1L + _addresses.Count;
            _addresses[port.Address] = number;
        }

        return number;
    }
}
