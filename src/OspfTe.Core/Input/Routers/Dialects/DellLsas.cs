using OspfTe.Lsa;
using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.IgpSlots;
using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.RouteSlots;

namespace OspfTe.Input;

/// <summary>
/// "show ip ospf database" on Dell OS9 and OS10. We have no sample of its TE LSAs, and do not read them.
/// </summary>
internal sealed class DellLsas : LsAgeDialect
{
    /// <summary>A list that ends in "E" or "No E". Unlike Cisco's, it tells a stub area from a normal one.</summary>
    private static readonly Slot OptionsWithE = OptionList with
    {
        Notation = (text, value) => Notations.UpToBracket(text, value) && value.Span is [.., ' ', 'E'],
    };

    public override Platform[] Platforms => [Platform.Dell];

    public override Phrase[] Headings =>
        [
            $"Router (Area {Area})",
            $"Network (Area {Area})",
            $"Summary Network (Area {Area})",
            $"Summary Asbr (Area {Area})",
            $"Type-7 AS External (Area {Area})",
            $"Type-5 AS External{End}{NoArea}",
        ];

    protected override Phrase[] Lines =>
        [
            $"Options: ({Slot.Optional("No")} TOS-capability{OptionsWithE})",
            $"Options: ({Slot.Optional("No")} TOS-capability{OptionList}){SomeOptions}",
            $"LS type: {TypeName}{End}",
            $"Number of TOS metric: {TosCount}",
            $"Metrics Type: {MetricType}",
            $"Metrics: {RouteMetric}",
            .. SharedLines,
        ];

    private static Slot TypeName =>
        LsTypes(
            ("Router", IgpLsa.V2Router),
            ("Network", IgpLsa.V2Network),
            ("Summary Network", Summary),
            ("Summary Asbr", AsbrSummary),
            ("Type-5 AS External", External),
            ("Type-7 AS External", Nssa)
        );
}
