using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Finds the LSAs to change for a link, so that the change reaches all of it and nothing else.</summary>
internal static class EditableLsas
{
    /// <summary>One for each OSPF version that the link is in.</summary>
    /// <exception cref="TeException">The link has no LSA, is split over several, or shares one with other links.</exception>
    public static TeList<TeLsa> Of(TeLink link)
    {
        if (!link.IsTe)
        {
            throw new TeException(
                "NotAnLsa",
                $"Link {link} has no TE LSA to change. To try other values, use New-TeScenario."
            );
        }

        if (link.Lsa.GroupBy(lsa => lsa.Format).Any(pieces => pieces.Count() > 1))
        {
            throw new TeValueException(
                $"Link {link} is split over {link.Lsa.Count} LSAs. Pipe it through Join-TeLsa first."
            );
        }

        if (link.Lsa.Any(lsa => lsa.Link.Count > 1))
        {
            throw new TeValueException(
                $"Link {link} shares its LSA with other links. Pipe it through Convert-TeFormat -To OspfV2 first."
            );
        }

        return link.Lsa;
    }
}
