using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>The terms on which an LSP holds bandwidth.</summary>
/// <param name="Priority">Its holding priority.</param>
/// <param name="Level">The availability level that it asks of each link, or 0 for none.</param>
/// <param name="CanFade">Only packet descriptors carry levels, so an LSP in another layer never fades.</param>
internal readonly record struct HoldingClass(int Priority, double Level, bool CanFade);

/// <summary>
/// The bandwidth that services hold on one direction of a link. There is room for one more if the total fits what is
/// free and, on each rung of the link's levels, the services that ask for that rung or more fit what it assures.
/// </summary>
internal sealed class LinkReservations
{
    private Holding[] _holdings = [];

    /// <summary>A link that has failed carries nothing at all, in any layer.</summary>
    public bool IsDown { get; set; }

    /// <summary>The level that the link has faded to, or null.</summary>
    public double? FadeLevel { get; set; }

    /// <summary>A negative bandwidth gives it back.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(HoldingClass terms, double bandwidth)
    {
        for (var i = 0; i < _holdings.Length; i++)
        {
            if (_holdings[i].Terms == terms)
            {
                _holdings[i].Bandwidth += bandwidth;
                return;
            }
        }

        _holdings = [.. _holdings, new Holding { Terms = terms, Bandwidth = bandwidth }];
    }

    /// <summary>What the services of a priority or a higher one hold.</summary>
    [MethodImpl(Jit.Hot)]
    public double Held(int lowestPriority)
    {
        var sum = 0.0;
        foreach (ref readonly var holding in _holdings.AsSpan())
        {
            if (holding.Terms.Priority <= lowestPriority)
            {
                sum += holding.Bandwidth;
            }
        }

        return sum;
    }

    /// <summary>The most that one more LSP with this level could have, beside those of a priority or higher.</summary>
    [MethodImpl(Jit.Hot)]
    public double Room(LinkCapacity capacity, double? level, int lowestPriority)
    {
        var asked = capacity.RungFor(level);
        var faded = capacity.Fades ? capacity.RungFor(FadeLevel) : 0;
        var room = Math.Min(capacity.Free - Held(lowestPriority), capacity.Rungs[Math.Max(asked, faded)].Largest);
        for (var rung = asked; capacity.Fades && rung >= 0; rung--)
        {
            var assured = capacity.Rungs[Math.Max(rung, faded)].Total;
            room = Math.Min(room, assured - HeldFrom(rung, capacity, lowestPriority));
        }

        return Math.Max(room, 0);
    }

    /// <summary>What the services that ask for a rung or a higher one hold.</summary>
    private double HeldFrom(int rung, LinkCapacity capacity, int lowestPriority)
    {
        var sum = 0.0;
        foreach (ref readonly var holding in _holdings.AsSpan())
        {
            var terms = holding.Terms;
            var isOnRung = rung == 0 || !LinkCapacity.IsAtLeast(capacity.Rungs[rung - 1].Level, terms.Level);
            if (terms.CanFade && terms.Priority <= lowestPriority && isOnRung)
            {
                sum += holding.Bandwidth;
            }
        }

        return sum;
    }

    private struct Holding
    {
        public HoldingClass Terms;
        public double Bandwidth;
    }
}
