using System.Text.RegularExpressions;

namespace OspfTe.Lsa;

/// <summary>A pair of link sets in a matrix: any port of <see cref="From"/> reaches any port of <see cref="To"/>.</summary>
public sealed class Connection
{
    internal Connection(LinkSet a, LinkSet b) => (A, B) = (a, b);

    public string From => A.ToString();

    public string To => B.ToString();

    public bool IsBidirectional => A.Direction == LinkDirection.Bidirectional;

    internal LinkSet A { get; }

    internal LinkSet B { get; }

    internal int Size => A.Size + B.Size;

    public override string ToString() => $"{From} {(IsBidirectional ? "<->" : "->")} {To}";

    internal static IEnumerable<Connection> Parse(object text) =>
        (
            Regex.Split(ValueReader.Text(text), "(<->|->|<-)") switch
            {
                [var from, "<-", var to] => LinkSetWriter.Pairs(to, from, isBidirectional: false),
                [var from, var arrow, var to] => LinkSetWriter.Pairs(from, to, arrow == "<->"),
                _ => throw ValueReader.Refuse(text, "a connection such as '3-42 -> 1' or '2 <-> 43-82'"),
            }
        ).Select(pair => new Connection(pair.A, pair.B));

    internal bool Connects(Port[] input, Port[] output) =>
        (A.ContainsAny(input) && B.ContainsAny(output))
        || (IsBidirectional && B.ContainsAny(input) && A.ContainsAny(output));

    internal bool Touches(Port[] port) => A.ContainsAny(port) || B.ContainsAny(port);
}
