using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// Converts between RFC 3630 and draft-yeung-ospf-traffic-00, and warns of each field that the target cannot carry. The
/// set of links never changes: an LSA whose link would be lost, doubled or merged stays in its own format.
/// </summary>
public static class FormatConverter
{
    /// <summary>Give one instance of each LSA. Those that are already in the target format pass through.</summary>
    public static Reshaped Convert(IEnumerable<TeLsa> lsas, TeFormat to, CancellationToken cancel = default)
    {
        Conversion conversion = to switch
        {
            TeFormat.Draft => new ConversionToDraft(),
            TeFormat.OspfV2 => new ConversionToOspfV2(),
            _ => throw new ArgumentOutOfRangeException(nameof(to)),
        };
        var input = lsas.ToList();
        var result = new Reshaped();
        var instances = AllocatorAvoiding(input);
        foreach (var router in input.GroupBy(RouterKey.Of))
        {
            cancel.ThrowIfCancellationRequested();
            var own = router.ToList();
            var sources = ChooseSources(own, conversion, result);
            result.Add(own.Except(sources));
            conversion.Convert(sources, instances, result);
        }

        return result;
    }

    private static InstanceAllocator AllocatorAvoiding(List<TeLsa> lsas)
    {
        var instances = new InstanceAllocator();
        foreach (var lsa in lsas)
        {
            instances.Reserve(lsa);
        }

        return instances;
    }

    /// <summary>The LSAs of one router that can be converted. Each of the others gets a warning.</summary>
    private static List<TeLsa> ChooseSources(List<TeLsa> lsas, Conversion conversion, Reshaped result)
    {
        var before = new LinkCensus(lsas);
        var sources = new List<TeLsa>();
        foreach (var lsa in lsas.Where(lsa => lsa.Format != conversion.Target))
        {
            if (ObstacleFor(lsa, conversion, before) is { } obstacle)
            {
                result.Warn($"LSA {lsa} is passed on unconverted, because {obstacle}.");
            }
            else
            {
                sources.Add(lsa);
            }
        }

        while (UnsafeAmong(sources, lsas, conversion, before) is { Count: > 0 } toKeep)
        {
            foreach (var lsa in toKeep)
            {
                sources.Remove(lsa);
                result.Warn(
                    $"LSA {lsa} is passed on unconverted, because in format {conversion.Target} it would not "
                        + "describe the same links together with the router's other LSAs."
                );
            }
        }

        return sources;
    }

    private static string? ObstacleFor(TeLsa lsa, Conversion conversion, LinkCensus census)
    {
        if (lsa.Format == TeFormat.OspfV3)
        {
            return "it is an OSPFv3 LSA";
        }

        if (lsa.IsWithdrawn)
        {
            return "it is withdrawn";
        }

        if (lsa.ChecksumValid == false)
        {
            return "it has a bad checksum";
        }

        if (census.Waiting.Contains(lsa))
        {
            return "its fragment 0 is missing, so a router would not use it";
        }

        return conversion.ObstacleFor(lsa);
    }

    /// <summary>Converts on trial, and returns the sources that have to do with a link that changed.</summary>
    private static List<TeLsa> UnsafeAmong(
        List<TeLsa> sources,
        List<TeLsa> all,
        Conversion conversion,
        LinkCensus before
    )
    {
        var trial = new Reshaped();
        conversion.Convert(sources, AllocatorAvoiding(all), trial);
        var after = new LinkCensus(all.Except(sources).Concat(trial.Lsas));
        var changed = before.FarEndsWithOtherLinks(after);

        // A fragment that stays in the draft format needs its fragment 0 to stay too.
        var stranded = after.Waiting.Except(before.Waiting).Select(lsa => lsa.Instance).ToList();
        return sources.FindAll(lsa =>
            LinkCensus.Touches(lsa, changed) || (lsa.Fragment == 0 && stranded.Contains(lsa.Instance))
        );
    }
}
