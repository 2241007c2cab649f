using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>
/// FRR's bandwidth commands, in an order that FRR accepts. It takes <c>max-bw</c> only while that is above every other
/// bandwidth, and takes no other that is above <c>max-bw</c>. So the values that are in the way are lowered first, then
/// <c>max-bw</c> is set, and then the rest. A value that is not known may be in the way, and 0 always fits.
/// </summary>
internal sealed class FrrBandwidth
{
    private const string Maximum = "max-bw";

    private static readonly (string Keyword, TeField Field)[] Optional =
    [
        ("res-bw", TeField.ResidualBandwidth),
        ("ava-bw", TeField.AvailableBandwidth),
        ("use-bw", TeField.UtilizedBandwidth),
    ];

    private static readonly ConfigLine ZeroRemark = ConfigLine.Remark(
        "The zeros make room, because FRR takes max-bw only while it is above all other bandwidths."
    );

    private readonly ConfigScope _te;

    /// <summary>What the router has after the commands so far, in bit/s, as far as it is known.</summary>
    private readonly Dictionary<string, double> _current;

    private FrrBandwidth(ConfigScope te, LinkProperties? before)
    {
        _te = te;
        var running = before is null ? [] : SettingsOf(before);
        _current = running.ToDictionary(setting => setting.Keyword, setting => setting.Bits);
    }

    public static void Write(ConfigScope te, LinkPlan plan)
    {
        var link = plan.Link;
        var wanted = SettingsOf(link);
        WarnOfChangedValues(te, link, wanted);

        var commands = new FrrBandwidth(te, plan.Before);
        commands.RemoveOptional(link);
        if (wanted.Count > 0)
        {
            commands.MakeRoom(wanted[0].Bits, wanted.Skip(1));
            wanted.ForEach(setting => commands.Enter(setting.Keyword, setting.Bits));
        }
    }

    /// <summary>
    /// The bandwidths that the link asks for. FRR always advertises the maximum, the reservable and the unreserved
    /// bandwidth, so one that is missing is filled in from the others.
    /// </summary>
    private static List<Setting> GivenBy(LinkProperties link)
    {
        var optional = Optional
            .Where(each => link.Get(each.Field) is not null)
            .Select(each => new Setting(each.Keyword, each.Field, (double)link.Get(each.Field)!))
            .ToList();
        var largest = optional.Select(setting => (double?)setting.Bits).Append(link.MaxReservableBandwidth).Max();
        if ((link.MaxBandwidth ?? largest) is not { } maximum)
        {
            return [];
        }

        var reservable = link.MaxReservableBandwidth ?? maximum;
        List<Setting> settings =
        [
            new(Maximum, TeField.MaxBandwidth, maximum),
            new("max-rsv-bw", TeField.MaxReservableBandwidth, reservable),
        ];
        for (var priority = 0; priority < Priorities.Count; priority++)
        {
            var keyword = $"unrsv-bw {priority}";
            if (link.UnreservedBandwidth.Count > 0)
            {
                settings.Add(new Setting(keyword, TeField.UnreservedBandwidth, link.UnreservedBandwidth[priority]));
            }
            else
            {
                settings.Add(new Setting(keyword, TeField.MaxReservableBandwidth, reservable));
            }
        }

        return [.. settings, .. optional];
    }

    /// <summary>The values that FRR can take, <c>max-bw</c> first. None if one of them makes no sense.</summary>
    private static List<Setting> SettingsOf(LinkProperties link)
    {
        var given = GivenBy(link);
        if (!given.TrueForAll(setting => setting.MakesSense))
        {
            return [];
        }

        return given.ConvertAll(setting =>
            setting with
            {
                Bits = Float32.RoundBandwidth(Math.Min(setting.Bits, given[0].Bits)),
            }
        );
    }

    private static void WarnOfChangedValues(ConfigScope te, LinkProperties link, List<Setting> wanted)
    {
        foreach (var given in GivenBy(link))
        {
            if (!given.MakesSense)
            {
                te.Cannot(given.Field, given.Bits, "cannot be set, so the router keeps all its bandwidths");
            }
            else if (wanted.Count > 0 && given.Bits > wanted[0].Bits)
            {
                var maximum = Units.Bandwidth(wanted[0].Bits);
                te.Cannot(given.Field, given.Bits, $"is set to {maximum}, because FRR takes no more than MaxBandwidth");
            }
        }
    }

    // After "no res-bw" FRR still remembers the number, and it would block a lower max-bw. So it is set to 0 first.
    private void RemoveOptional(LinkProperties link)
    {
        foreach (var (keyword, field) in Optional)
        {
            if (link.Get(field) is null && _current.ContainsKey(keyword))
            {
                Enter(keyword, 0);
                _te.Add(_te.Removal(keyword));
            }
        }
    }

    private void MakeRoom(double maximum, IEnumerable<Setting> others)
    {
        if (!_current.TryGetValue(Maximum, out var oldMaximum))
        {
            foreach (var other in others)
            {
                Enter(other.Keyword, 0, ZeroRemark);
            }

            return;
        }

        if (maximum == oldMaximum)
        {
            return;
        }

        foreach (var other in others)
        {
            if (_current.TryGetValue(other.Keyword, out var now) && now >= maximum)
            {
                // The wanted value will do, unless it equals the new maximum. Then a little less does.
                Enter(other.Keyword, Math.Min(other.Bits, Float32.RoundBandwidth(0.99 * maximum)));
            }
        }
    }

    private void Enter(string keyword, double bits, params ConfigLine[] needs)
    {
        if (!_current.TryGetValue(keyword, out var now) || now != bits)
        {
            _te.Ensure($"{keyword} {Units.Number(bits / 8)}", needs);
            _current[keyword] = bits;
        }
    }

    private sealed record Setting(string Keyword, TeField Field, double Bits)
    {
        public bool MakesSense => Bits is >= 0 and < double.PositiveInfinity && (Bits > 0 || Keyword != Maximum);
    }
}
