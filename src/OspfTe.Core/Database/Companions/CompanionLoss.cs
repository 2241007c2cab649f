namespace OspfTe.Database;

/// <summary>Why some TE LSAs have come without their companions.</summary>
[Flags]
internal enum CompanionLoss
{
    None = 0,

    /// <summary>The stream was too long to keep them.</summary>
    Overflow = 1,

    /// <summary>The LSAs were saved as objects, which holds only the TE LSAs.</summary>
    Serialization = 2,
}

internal static class CompanionLosses
{
    public static IEnumerable<string> Warnings(this CompanionLoss loss)
    {
        if (loss.HasFlag(CompanionLoss.Overflow))
        {
            yield return "These LSAs come from a stream that was too long to carry its Router-LSAs along, so links "
                + "that are down cannot be recognized. Give the file with -Path, or pipe it in without -All.";
        }

        if (loss.HasFlag(CompanionLoss.Serialization))
        {
            yield return "These LSAs went through Export-Clixml, a job or a remote session, which drops the "
                + "Router-LSAs that were read with them. So links that are down may pass for working ones. "
                + "Give the original file with -Path, or save the LSAs with Export-TeLsa -IncludeIgp.";
        }
    }
}
