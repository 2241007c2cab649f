using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>What the Router-LSAs say of a router.</summary>
public enum TeNodeStatus
{
    Up,

    /// <summary>
    /// It keeps traffic from crossing it: by the highest metric on its links or a clear R-bit (RFC 6987), or as a host
    /// router (RFC 8770).
    /// </summary>
    Drained,

    /// <summary>OSPF has cut it off from the main part of its area, though its LSAs are still there.</summary>
    Unreachable,
}

// The headings of the table, so that what an operator sees can be filtered and sorted under the same name.
public sealed partial class TeNode
{
    /// <summary>What is at the far ends of its links. See <see cref="TeLink.Peer"/>.</summary>
    public TeList<string> Peer => Links.Select(link => link.Peer).OfType<string>().Distinct().ToTeList();

    /// <summary>The IDs of its connectivity matrices.</summary>
    public TeList<int> MatrixId => ConnectivityMatrix.Select(matrix => matrix.MatrixId).ToTeList();

    /// <summary>Null where the input has no Router-LSA of it.</summary>
    public TeNodeStatus? Status
    {
        get
        {
            if (IsDownInScenario || Context.Network?.IsUnreachable(this) == true)
            {
                return TeNodeStatus.Unreachable;
            }

            if (IsDrainedInScenario)
            {
                return TeNodeStatus.Drained;
            }

            if (!HasRouterLsa)
            {
                return null;
            }

            var avoidsTransit = IgpRouters.Any(router => router.IsDrained || router.RefusesTransit);
            return avoidsTransit ? TeNodeStatus.Drained : TeNodeStatus.Up;
        }
    }

    /// <summary>Its process, where that is needed to tell its database from others in the network; else null.</summary>
    internal string? DistinctProcess =>
        Database.Process.Length > 0 || Context.Network?.HasSeveralProcesses == true ? Process : null;
}
