using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.IgpSlots;
using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.RouterOsSlots;
using static OspfTe.Input.RouteSlots;

namespace OspfTe.Input;

/// <summary>
/// "/routing ospf lsa print detail" on MikroTik RouterOS 6 and 7, and the list of areas that gives their IDs. The
/// router wraps a row between any two of its pairs. We have no sample of its TE LSAs, and do not read them.
/// </summary>
internal sealed class RouterOsLsas : RouterDialect
{
    public override Platform[] Platforms => [Platform.RouterOs];

    public override bool HasTrueLengths => false;

    public override Phrase[] Banners => [$"Flags: S - self-originated{Etc}"];

    public override Phrase[] Headings => ["Flags: X - disabled, I - inactive, D - dynamic; T - transit-capable"];

    public override Phrase[] Openers =>
        [
            $"{RowStart}instance={Etc}",
            $"{RowStart}name={AreaName} instance={Etc}",
            $"{RowStart}name={AreaName} area-id={Etc}",
            $"add area-id={Etc}",
        ];

    public override Phrase[] BodyMarks =>
        [$"sequence={Sequence} age={Etc}", $"sequence-number={Sequence} age={Etc}", $"originator={AnyAddress}"];

    protected override Phrase[] Lines =>
        [
            // The checksum does not cover the two names, so only the pair after each shows that it is whole.
            $"{RowStart}instance={Instance} area={AreaName} type={TypeName}",
            $"{RowStart}instance={Instance} type={TypeName}",
            $"id={LinkStateId}",
            $"originator={AdvertisingRouter}",
            $"sequence={Sequence}",
            $"sequence-number={Sequence}",
            $"age={Age}",
            $"checksum={Checksum}",
            "body=",
            $"options={OptionWords}",
            // Router-LSAs. The spelling "iface-if" is the router's.
            $"bits={FlagWords}",
            $"flags={FlagWords}",
            $"type={NextLink}{LinkName} id={LinkId} data={LinkData} metric={Cost}",
            $"link-type={NextLink}{LinkName} id={LinkId} data={LinkData} metric={Cost}",
            $"type={NextLink}{LinkName} iface-id={OwnInterface} neighbor-iface-if={FarInterface}",
            $"neighbor-router-id={LinkId} metric={Cost}",
            // Network-LSAs
            $"netmask={Mask}",
            $"router-id={AttachedRouter}",
            $"routerId={AttachedRouter}",
            // Summaries, AS-external-LSAs and NSSA-LSAs
            $"metric={RouteMetric}",
            $"type{Slot.Optional("-")}{MetricType}",
            $"forwarding-address={ForwardingAddress}",
            $"route-tag={Tag}",
            // Areas, as "print detail" and "export" list them
            $"{RowStart}name={AreaName}",
            $"add area-id={Area}",
            $"area-id={Area}",
            $"{RowStart}instance={Instance}",
            $"{OtherSetting}",
        ];

    public override void Finish(PrintedRecord record) => InferredLength.Settle(record);
}
