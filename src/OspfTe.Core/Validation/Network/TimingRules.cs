using OspfTe.Database;
using OspfTe.Lsa;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>How often an LSA changes. Only a capture has the times that these rules need.</summary>
internal static class TimingRules
{
    private const long MinIntervalTicks = LsaHeader.MinLsInterval * TimeSpan.TicksPerSecond;

    private static readonly TimeSpan FlapWindow = TimeSpan.FromMinutes(30);

    public static readonly TeRule[] All =
    [
        new("Flapping", Warning, "RFC 3630 section 3")
        {
            Description =
                "A stable link should not keep changing back and forth. Compare-TeLsa -Timeline shows each "
                + "change.",
            Effect = "Routers compute their paths again each time, and may move LSPs.",
            OnNetwork = FindFlapping,
            NeedsHistory = true,
        },
        new("OriginatedTooFast", Warning, "RFC 3630 section 3")
        {
            Description = "A router should originate an LSA at most once every 5 seconds (MinLSInterval).",
            Effect = "Routers spend time on flooding, and drop instances that arrive less than a second apart.",
            OnNetwork = FindHastyOriginations,
            NeedsHistory = true,
        },
    ];

    // A link with TE flaps in both kinds of LSA, and is reported once.
    private static IEnumerable<Hit> FindFlapping(NetworkSubject subject)
    {
        var inTe = FindFlappingTeLsas(subject).ToList();
        var reported = new HashSet<RouterKey>(inTe.Select(hit => RouterKey.Of(hit.Lsa!)));
        var lives = subject.RouterLives.Where(life => !reported.Contains(new RouterKey(life.Database.Id, life.Id)));
        return inTe.Concat(lives.SelectMany(life => FindFlappingLinks(subject, life).Take(1)));
    }

    private static IEnumerable<Hit> FindFlappingLinks(NetworkSubject subject, RouterLife life)
    {
        foreach (var link in TogglesOf(life))
        {
            // Its first listing and its first loss go back to nothing.
            var returns = link.Skip(2).ToList();
            var gaps = returns.Zip(returns.Skip(1), (earlier, later) => later.Ticks - earlier.Ticks);
            if (gaps.Any(gap => gap <= FlapWindow.Ticks))
            {
                var last = returns[returns.Count - 1];
                var found =
                    $"Link {subject.Describe(life, link.Key)} went back to an earlier state {returns.Count} times, "
                    + $"starting at {Units.Time(new DateTime(returns[0].Ticks, DateTimeKind.Utc))}.";
                yield return Hit.OnRouter(life.Id, last, found).At(last);
            }
        }
    }

    /// <summary>For each link at one cost, the Router-LSAs in which it came or went.</summary>
    private static ILookup<RouterLink, LsaOrigin> TogglesOf(RouterLife life)
    {
        var toggles = new List<(RouterLink Link, LsaOrigin Origin)>();
        IEnumerable<RouterLink> before = [];
        foreach (var (router, origin) in life.States.Where(state => state.Origin.Ticks != 0))
        {
            var changed = new HashSet<RouterLink>(before);
            changed.SymmetricExceptWith(router.Links);
            toggles.AddRange(changed.Select(link => (link, origin)));
            before = router.Links;
        }

        return toggles.ToLookup(toggle => toggle.Link, toggle => toggle.Origin);
    }

    private static IEnumerable<Hit> FindFlappingTeLsas(NetworkSubject subject)
    {
        foreach (var life in subject.Lives)
        {
            var returns = ReturnsIn(StatesOf(life));
            var gaps = returns.Zip(returns.Skip(1), (earlier, later) => later.Time - earlier.Time);
            if (gaps.Any(gap => gap <= FlapWindow))
            {
                var last = returns[returns.Count - 1];
                var found =
                    $"LSA {returns[0]} went back to an earlier state {returns.Count} times, "
                    + $"starting at {Units.Time(returns[0].Time!.Value)}.";
                yield return Hit.On(last, found).At(last.Origin);
            }
        }
    }

    /// <summary>The instances that changed something. A refresh does not.</summary>
    private static List<TeLsa> StatesOf(LsaLife life)
    {
        var states = new List<TeLsa>();
        foreach (var instance in life.Instances)
        {
            if (states.Count == 0 || !IsSameState(states[states.Count - 1], instance))
            {
                states.Add(instance);
            }
        }

        return states;
    }

    /// <summary>The states that go back to the one before last, or that follow a withdrawal.</summary>
    private static List<TeLsa> ReturnsIn(List<TeLsa> states)
    {
        var returns = new List<TeLsa>();
        for (var i = 2; i < states.Count; i++)
        {
            if (states[i - 1].IsWithdrawn || IsSameState(states[i - 2], states[i]))
            {
                returns.Add(states[i]);
            }
        }

        return returns;
    }

    private static bool IsSameState(TeLsa a, TeLsa b) =>
        a.IsWithdrawn == b.IsWithdrawn && (a.IsWithdrawn || a.Body.SequenceEqual(b.Body));

    private static IEnumerable<Hit> FindHastyOriginations(NetworkSubject subject)
    {
        foreach (var life in subject.Lives)
        {
            var hasty = HastyInstancesOf(life);
            if (hasty.Count > 0)
            {
                var found =
                    $"LSA {hasty[0]} was originated again too soon {Units.Count(hasty.Count, "time")}, "
                    + $"first at {Units.Time(hasty[0].Time!.Value)}.";
                yield return Hit.On(hasty[0], found);
            }
        }
    }

    /// <summary>
    /// The instances that are proved to have come too soon. Every hop adds age without taking time, so all that is
    /// known is that an instance was sent after its time less its age, and no later than its time. We follow the
    /// earliest moment at which a well-behaved router could have sent each. An instance seen by then was too soon.
    /// </summary>
    private static List<TeLsa> HastyInstancesOf(LsaLife life)
    {
        var hasty = new List<TeLsa>();
        var allowedAfter = 0L;
        foreach (var instance in life.Instances)
        {
            // The age of these does not tell when they were sent.
            if (instance.IsWithdrawn || instance.DoNotAge)
            {
                allowedAfter = 0;
                continue;
            }

            // Ages are whole seconds, so even an age of 0 may hide most of a second.
            var seen = instance.Origin.Ticks;
            var sentAfter = seen - (Math.Max(instance.Age, 1) * TimeSpan.TicksPerSecond);
            if (seen <= allowedAfter)
            {
                hasty.Add(instance);
            }
            else if (sentAfter < allowedAfter)
            {
                sentAfter = allowedAfter;
            }

            allowedAfter = sentAfter + MinIntervalTicks;
        }

        return hasty;
    }
}
