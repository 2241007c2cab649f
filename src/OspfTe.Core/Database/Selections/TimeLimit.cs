using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>Leaves out the copies that were captured after a moment.</summary>
internal sealed class TimeLimit(DateTime? asOf)
{
    private readonly DateTime? _moment = asOf?.ToUniversalTime();
    private bool _sawTimeless;
    private long _earliest = long.MaxValue;

    /// <summary>What the user should know about how the limit fared, or null.</summary>
    public string? Warning
    {
        get
        {
            if (_moment is not { } moment)
            {
                return null;
            }

            if (_sawTimeless)
            {
                return "Some LSAs have no capture time, because text and hex give none. "
                    + "-AsOf counts them as always there.";
            }

            if (_earliest == long.MaxValue || _earliest <= moment.Ticks)
            {
                return null;
            }

            var first = Units.Time(new DateTime(_earliest));
            return $"-AsOf is {Units.Time(moment)}, which is before the first LSA at {first}. "
                + "A time without a zone is local time. Add Z for UTC.";
        }
    }

    public bool Admits(in LsaCopy copy)
    {
        if (_moment is not { } moment)
        {
            return true;
        }

        var ticks = copy.Origin.Ticks;
        if (copy.IsTe)
        {
            _sawTimeless |= ticks == 0;
            _earliest = Math.Min(_earliest, ticks);
        }

        return ticks <= moment.Ticks;
    }
}
