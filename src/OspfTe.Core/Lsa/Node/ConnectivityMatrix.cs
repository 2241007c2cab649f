using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Which ports of a node can be connected, RFC 7579 section 2.1: Conn (4 bits), matrix ID (8), reserved (20), then
/// pairs of link sets. The RFC's appendix draws Conn 8 bits wide; the normative section is followed here.
/// </summary>
public sealed class ConnectivityMatrix : WireValue
{
    internal ConnectivityMatrix(WireReader value)
        : base(value)
    {
        var word = value.ReadUInt32();
        Conn = (int)(word >> 28);
        MatrixId = (byte)(word >> 20);
        value.NoteReserved(word & 0xF_FFFF);
        value.Trace?.Field("Matrix", $"ID {MatrixId}, {KindText}");
        var connections = new List<Connection>();
        while (value.Remaining > 0)
        {
            connections.Add(Lsa.Connection.Read(value));
        }

        Connection = connections.ToTeList();
    }

    public int MatrixId { get; }

    /// <summary>False for a device whose connections are fixed.</summary>
    public bool IsSwitched => Conn == 1;

    public TeList<Connection> Connection { get; }

    internal int Conn { get; }

    private string KindText =>
        Conn switch
        {
            0 => "fixed",
            1 => "switched",
            _ => $"{Conn}",
        };

    /// <summary>
    /// Builds a matrix from text such as <c>3-42 -> 1</c> and <c>2 &lt;-> 43-82</c>, in the shortest encoding.
    /// </summary>
    public static ConnectivityMatrix Create(byte matrixId, bool isSwitched, params string[] connections) =>
        Create(
            matrixId,
            isSwitched ? 1 : 0,
            TeValueException.In(nameof(Connection), () => ParseConnections(connections))
        );

    /// <summary>
    /// Whether a signal can pass from one port to another. A port is a link-local identifier or a local address.
    /// </summary>
    public bool Connects(object inputPort, object outputPort) =>
        Connects([Port.Parse(inputPort)], [Port.Parse(outputPort)]);

    internal static ConnectivityMatrix From(object value) =>
        From(value, Write, reader => new ConnectivityMatrix(reader));

    internal static ConnectivityMatrix Create(int matrixId, int conn, IEnumerable<Connection> connections) =>
        Decode(Write(matrixId, conn, connections), reader => new ConnectivityMatrix(reader));

    internal bool Connects(Port[] input, Port[] output) =>
        Connection.Any(connection => connection.Connects(input, output));

    internal override string Describe() =>
        Clauses.Write(("id", MatrixId), ("kind", KindText), ("connections", string.Join(" | ", Connection)));

    private protected override byte[] Encode(string words) => Write(words);

    private static List<Connection> ParseConnections(object? text) =>
        [.. ValueReader.Items(text, '|').SelectMany(Lsa.Connection.Parse)];

    private static byte[] Write(string words)
    {
        var clauses = new Clauses(words, "id", "kind", "connections");
        var conn = clauses["kind"]?.ToUpperInvariant() switch
        {
            null or "SWITCHED" => 1,
            "FIXED" => 0,
            _ => throw ValueReader.Refuse(clauses["kind"]!, "switched or fixed"),
        };
        return Write(
            Setting.Integer(clauses["id"], nameof(MatrixId), 255) ?? 1,
            conn,
            ParseConnections(clauses["connections"])
        );
    }

    private static byte[] Write(int matrixId, int conn, IEnumerable<Connection> connections)
    {
        var writer = new WireWriter().UInt32((uint)((conn << 28) | (matrixId << 20)));
        foreach (var connection in connections)
        {
            connection.A.Write(writer);
            connection.B.Write(writer);
        }

        return writer.ToArray();
    }
}
