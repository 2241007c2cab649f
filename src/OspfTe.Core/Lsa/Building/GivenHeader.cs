using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The header properties that a user gave, each read as its own type. One that was not given is null.
/// </summary>
internal sealed class GivenHeader
{
    private static readonly Dictionary<string, Func<object, object>> Readers = new(StringComparer.OrdinalIgnoreCase)
    {
        [nameof(Format)] = value => ReadName<TeFormat>(value),
        [nameof(Kind)] = value => ReadName<TeKind>(value),
        [nameof(Scope)] = value => ReadName<TeScope>(value),
        [nameof(IsInterAs)] = value => ValueReader.Boolean(value),
        [nameof(Area)] = value => ValueReader.Area(value),
        [nameof(AdvertisingRouter)] = value => IpText.ParseV4(ValueReader.Text(value)),
        [nameof(LinkStateId)] = value => IpText.ParseV4(ValueReader.Text(value)),
        [nameof(Instance)] = value => ValueReader.UInt32(value),
        [nameof(Fragment)] = value => (uint)ValueReader.Integer(value, 0, byte.MaxValue),
        [nameof(Sequence)] = value => ReadSequence(value),
        [nameof(Age)] = value => (int)ValueReader.Integer(value, 0, LsaHeader.DoNotAgeBit - 1),
        [nameof(DoNotAge)] = value => ValueReader.Boolean(value),
        [nameof(IsWithdrawn)] = value => ValueReader.Boolean(value),
        [nameof(Options)] = value => (int)ValueReader.Integer(value, 0, byte.MaxValue),
        [nameof(TeLsa.Interface)] = ValueReader.Printable,
    };

    private readonly Dictionary<string, object?> _values = new(StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> Names => Readers.Keys;

    public TeFormat? Format => Get<TeFormat>(nameof(Format));
    public TeKind? Kind => Get<TeKind>(nameof(Kind));
    public TeScope? Scope => Get<TeScope>(nameof(Scope));
    public bool? IsInterAs => Get<bool>(nameof(IsInterAs));
    public uint? Area => Get<uint>(nameof(Area));
    public uint? AdvertisingRouter => Get<uint>(nameof(AdvertisingRouter));
    public uint? LinkStateId => Get<uint>(nameof(LinkStateId));
    public uint? Instance => Get<uint>(nameof(Instance));
    public uint? Fragment => Get<uint>(nameof(Fragment));
    public int? Sequence => Get<int>(nameof(Sequence));
    public int? Age => Get<int>(nameof(Age));
    public bool? DoNotAge => Get<bool>(nameof(DoNotAge));
    public bool? IsWithdrawn => Get<bool>(nameof(IsWithdrawn));
    public int? Options => Get<int>(nameof(Options));

    /// <summary>Whether any part of the Link State ID was given.</summary>
    public bool HasInstance => (LinkStateId ?? Instance ?? Fragment) is not null;

    public void Set(string name, object? value)
    {
        if (!Readers.TryGetValue(name, out var read))
        {
            throw new TeValueException($"{SafeText.Quote(name)} is not a property that can be set.");
        }

        _values[name] = value is null ? null : TeValueException.In(name, () => read(value));
    }

    /// <summary>Unlike the other properties, the interface name can be removed by giving null.</summary>
    public string? InterfaceOr(string? original) =>
        _values.TryGetValue(nameof(TeLsa.Interface), out var name) ? (string?)name : original;

    // Routers print 80000005 for 0x80000005, and the decimal number is one that no router reaches.
    private static int ReadSequence(object value)
    {
        var text = ValueReader.Text(value);
        var isBareHex = text.Length == 8 && text.StartsWith("800", StringComparison.Ordinal);
        return (int)ValueReader.Bits32(isBareHex ? "0x" + text : value);
    }

    // Unlike code points, these have no meaning beyond their names: format 2 is not OSPFv2. Only JSON, whose numbers
    // are long, has them by number.
    private static T ReadName<T>(object value)
        where T : struct, Enum
    {
        var isFromJson = value is long number && Enum.IsDefined(typeof(T), (int)number);
        if (char.IsDigit(ValueReader.Text(value).FirstOrDefault()) && !isFromJson)
        {
            throw ValueReader.RefuseName<T>(value);
        }

        return ValueReader.Named<T>(value);
    }

    private T? Get<T>(string name)
        where T : struct => _values.TryGetValue(name, out var value) ? (T?)value : null;
}
