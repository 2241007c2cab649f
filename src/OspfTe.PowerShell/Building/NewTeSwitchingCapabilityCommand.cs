using OspfTe.Input;
using OspfTe.Lsa;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.New, "TeSwitchingCapability")]
[OutputType(typeof(SwitchingCapability))]
public sealed class NewTeSwitchingCapabilityCommand : PartCmdlet
{
    [Parameter(Position = 0), ArgumentCompleter(typeof(NameCompleter<TeSwitchingType>))]
    public object? SwitchingType { get; set; }

    [Parameter, ArgumentCompleter(typeof(NameCompleter<TeEncoding>))]
    public object? Encoding { get; set; }

    [Parameter]
    public object? MaxLspBandwidth { get; set; }

    [Parameter]
    public object? MinLspBandwidth { get; set; }

    [Parameter]
    public object? InterfaceMtu { get; set; }

    [Parameter]
    public object? Indication { get; set; }

    [Parameter]
    public object? AvailabilityLevel { get; set; }

    [Parameter]
    public object? AvailableLabel { get; set; }

    [Parameter]
    public object? SharedBackupLabel { get; set; }

    [Parameter]
    public object? Spacing { get; set; }

    [Parameter]
    public object? FreeFrequency { get; set; }

    [Parameter]
    public object? Scsi { get; set; }

    private protected override WireValue Build()
    {
        Warn(Arguments.BandwidthWarnings(MaxLspBandwidth, MinLspBandwidth, AvailabilityLevel));
        Warn(TypedValue.Warning(nameof(MaxLspBandwidth), ValueKind.Bandwidth, Arguments.Plain(MaxLspBandwidth)));
        Warn(TypedValue.Warning(nameof(MinLspBandwidth), ValueKind.Bandwidth, Arguments.Plain(MinLspBandwidth)));
        Warn(TypedValue.Warning(nameof(AvailabilityLevel), Arguments.Plain(AvailabilityLevel)));
        return new SwitchingCapabilitySpec
        {
            SwitchingType = Arguments.Plain(SwitchingType),
            Encoding = Arguments.Plain(Encoding),
            MaxLspBandwidth = Arguments.Plain(MaxLspBandwidth),
            MinLspBandwidth = Arguments.Plain(MinLspBandwidth),
            InterfaceMtu = Arguments.Plain(InterfaceMtu),
            Indication = Arguments.Plain(Indication),
            AvailabilityLevel = Arguments.Plain(AvailabilityLevel),
            AvailableLabel = Arguments.Plain(AvailableLabel),
            SharedBackupLabel = Arguments.Plain(SharedBackupLabel),
            Spacing = Arguments.Plain(Spacing),
            FreeFrequency = Arguments.Plain(FreeFrequency),
            Scsi = Arguments.Plain(Scsi),
        }.Build();
    }
}
