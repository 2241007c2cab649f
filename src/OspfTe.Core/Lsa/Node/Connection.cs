using System.Text.RegularExpressions;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// A pair of link sets in a matrix: any port of <see cref="From"/> reaches any port of <see cref="To"/>.
/// </summary>
public sealed class Connection
{
    internal Connection(LinkSet a, LinkSet b)
    {
        A = a;
        B = b;
    }

    public string From => A.ToString();

    public string To => B.ToString();

    public bool IsBidirectional => A.Direction == LinkDirection.Bidirectional;

    internal LinkSet A { get; }

    internal LinkSet B { get; }

    internal int Size => A.Size + B.Size;

    public override string ToString() => $"{From} {(IsBidirectional ? "<->" : "->")} {To}";

    /// <summary>The pairs that make up one connection as an operator writes it.</summary>
    internal static IEnumerable<Connection> Parse(object text) =>
        Regex.Split(ValueReader.Text(text), "(<->|->|<-)") switch
        {
            [var from, "->", var to] => LinkSetWriter.OneWay(from, to),
            [var to, "<-", var from] => LinkSetWriter.OneWay(from, to),
            [var from, "<->", var to] => LinkSetWriter.BothWays(from, to),
            _ => throw ValueReader.Refuse(text, "a connection such as '3-42 -> 1' or '2 <-> 43-82'"),
        };

    internal static Connection Read(WireReader value)
    {
        var start = value.Offset;
        var a = LinkSet.Read(value);
        if (value.Remaining == 0)
        {
            throw value.Malformed($"ends with a link set at offset {start} that has no partner");
        }

        var b = LinkSet.Read(value);
        var isOneWay = a.Direction == LinkDirection.Input && b.Direction == LinkDirection.Output;
        var isBothWays = a.Direction == LinkDirection.Bidirectional && b.Direction == LinkDirection.Bidirectional;
        if (!isOneWay && !isBothWays)
        {
            throw value.Malformed(
                $"pairs {a.Direction} with {b.Direction} at offset {start}; "
                    + "expected Input with Output, or both Bidirectional"
            );
        }

        return new Connection(a, b);
    }

    internal bool Connects(Port[] input, Port[] output) =>
        (A.ContainsAny(input) && B.ContainsAny(output))
        || (IsBidirectional && B.ContainsAny(input) && A.ContainsAny(output));

    /// <summary>Whether it leads to a port from some other.</summary>
    internal bool Feeds(Port[] output) => B.ContainsAny(output) || (IsBidirectional && A.ContainsAny(output));

    /// <summary>Whether it leads from a port to some other.</summary>
    internal bool Drains(Port[] input) => A.ContainsAny(input) || (IsBidirectional && B.ContainsAny(input));

    internal bool Touches(Port[] port) => A.ContainsAny(port) || B.ContainsAny(port);
}
