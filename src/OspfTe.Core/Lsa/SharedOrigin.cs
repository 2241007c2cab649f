using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The part of an origin that a run of LSAs has in common: all but frame, line and time. Each LSA points to it, which
/// takes 40 bytes off the object.
/// </summary>
internal sealed class SharedOrigin
{
    // Each thread reads one input at a time, so the last one that it made nearly always fits.
    [ThreadStatic]
    private static SharedOrigin? _last;

    private readonly LsaOrigin _common;

    private SharedOrigin(in LsaOrigin common) => _common = common;

    [MethodImpl(Jit.Hot)]
    public static SharedOrigin Of(in LsaOrigin origin)
    {
        var common = origin with { Frame = 0, Line = 0, Ticks = 0 };
        if (_last is null || _last._common != common)
        {
            _last = new SharedOrigin(common);
        }

        return _last;
    }

    public LsaOrigin At(long frame, int line, long ticks) => _common with { Frame = frame, Line = line, Ticks = ticks };
}
