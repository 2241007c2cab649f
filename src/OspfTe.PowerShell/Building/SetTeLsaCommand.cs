using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Set, "TeLsa")]
[OutputType(typeof(TeLsa))]
public sealed class SetTeLsaCommand : LsaPropertyCmdlet
{
    private readonly OverriddenCosts _costs = new();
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
        foreach (var item in Arguments.Items(InputObject!))
        {
            Try(() => ChangeEach(LsasOf(item)), item);
        }
    }

    private protected override void End() => Warn(_costs.Warning());

    private static TeLsa[] LsasOf(PSObject item)
    {
        if (item.BaseObject is TeLink link)
        {
            return [.. EditableLsas.Of(link)];
        }

        return [LsaSource.AsLsa(item) ?? throw Errors.NotAnLsa(item.BaseObject)];
    }

    private void ChangeEach(IEnumerable<TeLsa> originals)
    {
        foreach (var original in originals)
        {
            var place = $"LSA {original}";
            Try(() => WriteObject(Change(original, place)), original, place);
        }
    }

    private TeLsa Change(TeLsa original, string place)
    {
        var builder = new TeLsaBuilder(original);
        var values = NewValuesFor(original).ToList();
        foreach (var given in values)
        {
            builder.Set(given.Key, given.Value);
            Warn(TypedValue.Warning(given.Key, given.Value), key: given.Key);
        }

        if (Withdraw)
        {
            builder.Set(nameof(TeLsa.IsWithdrawn), true);
        }

        WarnOfDamage(original);
        var edited = Build(builder, original, instances: null, place);
        if (values.Exists(given => given.Key == nameof(IgpMetric)))
        {
            _costs.Add(edited);
        }

        return edited;
    }

    private IEnumerable<KeyValuePair<string, object?>> NewValuesFor(TeLsa original)
    {
        var typed = CommandLine(original);
        if (!_takesRows)
        {
            return typed;
        }

        // A typed $null removes a property, but an empty cell leaves it alone.
        return Bound(original).Where(cell => typed.ContainsKey(cell.Key) || !ValueReader.IsBlank(cell.Value));
    }

    private void WarnOfDamage(TeLsa original)
    {
        if (original.Printed is { Omissions.Count: > 0 })
        {
            Warn($"LSA {original} was rebuilt from text that did not show all of it. The copy lacks those parts too.");
        }

        if (original.ChecksumValid == false)
        {
            Warn($"LSA {original} has a bad checksum. The copy has a good one, over content that may be damaged.");
        }
    }
}
