using OspfTe.Lsa;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Set, "TeLsa")]
[OutputType(typeof(TeLsa))]
public sealed class SetTeLsaCommand : LsaPropertyCmdlet
{
    private bool _takesRows;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    [Parameter]
    public object? RemoveSubTlv { get; set; }

    [Parameter]
    public SwitchParameter Withdraw { get; set; }

    private protected override void Begin()
    {
        base.Begin();

        // With the LSA on the command line, what is piped can only be its new values.
        _takesRows = IsBound(nameof(InputObject));
    }

    private protected override void ProcessItem()
    {
        foreach (
            var item in InputObject!.BaseObject is System.Collections.IList several
                ? several.Cast<object>().Select(PSObject.AsPSObject)
                : [InputObject]
        )
        {
            var original = LsaSource.AsLsa(item) ?? throw Errors.NotAnLsa(item.BaseObject);
            Try(() => WriteObject(Change(original)), original, $"LSA {original}");
        }
    }

    private TeLsa Change(TeLsa original)
    {
        var builder = new TeLsaBuilder(original);
        var commandLine = CommandLine(original);
        foreach (
            var given in _takesRows
                ? Bound(original).Where(cell => commandLine.ContainsKey(cell.Key) || !ValueReader.IsBlank(cell.Value))
                : commandLine
        )
        {
            builder.Set(given.Key, given.Value);
        }

        Warn(
            original.Printed is { Omissions.Count: > 0 }
                ? $"LSA {original} was rebuilt from text that did not show all of it; the copy lacks those parts too."
                : null
        );
        Warn(
            original.ChecksumValid == false
                ? $"LSA {original} has a bad checksum. The copy has a good one, over content that may be damaged."
                : null
        );
        return Build(
            Withdraw ? builder.Set(nameof(TeLsa.IsWithdrawn), true) : builder,
            original,
            null,
            $"LSA {original}"
        );
    }
}
