using OspfTe.Lsa;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Connectivity matrices, RFC 7579 section 2.1.</summary>
internal static class MatrixRules
{
    private const string Section = "RFC 7579 section 2.1";

    public static readonly TeRule[] All =
    [
        new("MalformedMatrix", Error, "RFC 7579 section 2.1, RFC 7580 section 5.2")
        {
            Description = "A connectivity matrix must consist of whole pairs of link sets.",
            Effect =
                "A router leaves out the matrix. If the node has no other matrix, the router assumes that every "
                + "port connects to every other.",
            OnLsa = Unreadable(TeField.ConnectivityMatrix),
        },
        new("MatrixIdReserved", Warning, Section)
        {
            Description =
                "A matrix should have an ID from 0 to 254. ID 255 is reserved for restrictions on a whole port.",
            Effect = "A router uses the connections, but no restriction can refer to this matrix.",
            StopsBuilding = true,
            OnLsa = Each<ConnectivityMatrix>(FindReservedId),
        },
        new("RepeatedMatrixId", Warning, Section)
        {
            Description = "Each matrix of a node should have its own ID.",
            Effect = "A router may merge the two matrices, or keep only one.",
            OnLsa = FindRepeatedIds,
        },
        new("UnknownMatrixKind", Warning, Section)
        {
            Description = "The Conn field of a matrix should be 0 (fixed) or 1 (switched).",
            Effect = "A router may leave out the matrix.",
            OnLsa = Each<ConnectivityMatrix>(FindUnknownKind),
        },
        new("EmptyMatrix", Warning, Section)
        {
            Description = "A matrix should have one or more pairs of link sets.",
            Effect = "If the node has no other matrix, a router finds no way through it.",
            OnLsa = Each<ConnectivityMatrix>(FindNoConnection),
        },
        new("MatrixReservedBitsSet", Warning, Section)
        {
            Description =
                "The reserved bits of a matrix should be 0. A sender sets them if it follows the figures in "
                + "appendix A of the RFC, where the Conn field is 8 bits wide.",
            Effect = "A router reads a different matrix ID and kind than that sender meant.",
            Needs = Evidence.Bytes,
            OnLsa = Each<ConnectivityMatrix>(FindReservedBits),
        },
    ];

    private static string? FindReservedId(ConnectivityMatrix matrix) =>
        matrix.MatrixId == PortLabelRestriction.WholePort ? "A matrix has the ID 255." : null;

    private static IEnumerable<Hit> FindRepeatedIds(Subject subject)
    {
        var matrices = subject.Content.Node.List<ConnectivityMatrix>(TeField.ConnectivityMatrix);
        return matrices.Count < 2 ? [] : subject.Top.SelectMany(FindRepeatedIdsOfNode);
    }

    private static IEnumerable<Hit> FindRepeatedIdsOfNode(Tlv node)
    {
        var seenIds = new HashSet<int>();
        foreach (var tlv in node.SubTlv)
        {
            if (tlv.DecodeStructure() is ConnectivityMatrix matrix && !seenIds.Add(matrix.MatrixId))
            {
                yield return new Hit($"Matrix ID {matrix.MatrixId} is used more than once.", tlv.Offset);
            }
        }
    }

    private static string? FindUnknownKind(ConnectivityMatrix matrix) =>
        matrix.Conn > 1 ? $"The Conn field of matrix {matrix.MatrixId} is {matrix.Conn}." : null;

    private static string? FindNoConnection(ConnectivityMatrix matrix) =>
        matrix.Connection.Count == 0 ? $"Matrix {matrix.MatrixId} connects no ports." : null;

    private static string? FindReservedBits(ConnectivityMatrix matrix, Tlv tlv) =>
        tlv.HasReservedBits ? $"Matrix {matrix.MatrixId} has reserved bits set." : null;
}
