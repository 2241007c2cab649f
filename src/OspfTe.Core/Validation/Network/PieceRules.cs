using OspfTe.Lsa;
using OspfTe.Topology;
using static OspfTe.Validation.NetworkChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Whether the LSAs over which a router spreads its links and matrices fit together.</summary>
internal static class PieceRules
{
    public static readonly TeRule[] All =
    [
        new("MatrixIdClash", Warning, "RFC 7579 section 2.1")
        {
            Description = "Each matrix of a node should have its own ID.",
            Effect = "A router may merge the two matrices or keep only one, and applies the restrictions to both.",
            OnNetwork = EachNode(FindMatrixIdClash, pointAt: lsa => lsa.ConnectivityMatrix.Count > 0),
        },
        new("RestrictionWithoutMatrix", Warning, "RFC 7579 section 2.2")
        {
            Description = "A restriction should refer to a matrix of its node, or to ID 255 for the whole port.",
            Effect = "A router does not apply the restriction.",
            OnNetwork = EachTeLink(FindRestrictionWithoutMatrix),
        },
        new("AmbiguousLink", Warning, "RFC 7580 section 4")
        {
            Description = "Each LSA of a link should repeat an address or an identifier that only this link has.",
            Effect = "A router cannot tell which link the LSA describes. Get-TeLink shows it as a link of its own.",
            OnNetwork = EachTeLink(FindAmbiguousPiece),
        },
        new("DraftFragmentZeroMissing", Warning, DraftRules.Section + "3")
        {
            Description = "The fragments of an LSA should be numbered from 0.",
            Effect = "A router does not use the other fragments until it has fragment 0.",
            OnNetwork = FindWaitingFragments,
        },
    ];

    // A clash within one LSA is the rule RepeatedMatrixId.
    private static string? FindMatrixIdClash(TeNode node)
    {
        foreach (var same in node.ConnectivityMatrix.GroupBy(matrix => matrix.MatrixId))
        {
            if (same.Count() > 1 && !node.Lsa.Any(lsa => same.All(lsa.ConnectivityMatrix.Contains)))
            {
                return $"Router {node.Description} uses matrix ID {same.Key} for different matrices in different LSAs.";
            }
        }

        return null;
    }

    private static string? FindRestrictionWithoutMatrix(TeLink link)
    {
        var stray = link.PortLabelRestriction.FirstOrDefault(link.From.LacksMatrixOf);
        if (stray is null || !link.CanState(TeField.ConnectivityMatrix))
        {
            return null;
        }

        return $"Link {link} has a restriction on matrix {stray.MatrixId}, "
            + $"which {link.From.Description} does not advertise.";
    }

    private static string? FindAmbiguousPiece(TeLink link)
    {
        if (!link.IsAmbiguous || link.FirstLsa!.IsStandIn())
        {
            return null;
        }

        return $"LSA {link.FirstLsa} could belong to any of several links to {link.NeighborName ?? link.FarEnd}.";
    }

    private static IEnumerable<Hit> FindWaitingFragments(NetworkSubject subject)
    {
        foreach (var lsa in subject.Te.Waiting.Where(lsa => !lsa.IsStandIn()))
        {
            var found =
                $"LSA {lsa} is fragment {lsa.Fragment} of TE LSA {lsa.Instance}, "
                + "whose fragment 0 is missing or withdrawn.";
            yield return Hit.On(lsa, found);
        }
    }
}
