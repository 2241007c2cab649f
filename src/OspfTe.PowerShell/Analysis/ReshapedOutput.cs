using OspfTe.Splitting;

namespace OspfTe.Commands;

internal static class ReshapedOutput
{
    /// <summary>Writes the warnings, errors and LSAs of a split, a join or a conversion.</summary>
    public static void WriteTo(this Reshaped result, TeCmdlet cmdlet)
    {
        cmdlet.Warn(result.Warnings);
        foreach (var error in result.Errors)
        {
            cmdlet.Fail(error);
        }

        cmdlet.WriteObject(result.Lsas, enumerateCollection: true);
    }
}
