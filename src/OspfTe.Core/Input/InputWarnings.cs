namespace OspfTe.Input;

/// <summary>
/// Gives the warnings of several inputs that are read together. One that holds only Router-LSAs and the like is no
/// surprise beside another that holds TE LSAs, so its warning waits until all are read.
/// </summary>
internal sealed class InputWarnings(Action<string> warn)
{
    private readonly List<InputReport> _withOnlyIgp = [];
    private bool _expectsTe = true;

    public void Add(InputReport report)
    {
        if (report.LsaCount > 0)
        {
            ExpectNoMoreTe();
        }

        if (report.LsaCount == 0 && report.IgpLsaCount > 0)
        {
            _withOnlyIgp.Add(report);
        }
        else if (report.Warning is { } warning)
        {
            warn(warning);
        }
    }

    /// <summary>There are TE LSAs from elsewhere, or none are needed.</summary>
    public void ExpectNoMoreTe() => _expectsTe = false;

    public void Close()
    {
        foreach (var report in _withOnlyIgp)
        {
            if ((_expectsTe ? report.Warning : report.DamageWarning) is { } warning)
            {
                warn(warning);
            }
        }

        _withOnlyIgp.Clear();
    }
}
