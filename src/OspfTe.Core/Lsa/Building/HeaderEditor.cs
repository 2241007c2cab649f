using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The header of an LSA being built: what was set, else the original's, else a default.</summary>
internal sealed class HeaderEditor(TeLsa? original)
{
    private const int ExternalRoutingOption = 0x02;

    private static readonly Dictionary<string, Func<object, object>> Readers = new(StringComparer.OrdinalIgnoreCase)
    {
        [nameof(TeLsa.Format)] = value => Defined<TeFormat>(value),
        [nameof(TeLsa.Kind)] = value => Defined<TeKind>(value),
        [nameof(TeLsa.Scope)] = value => Defined<TeScope>(value),
        [nameof(TeLsa.IsInterAs)] = value => ValueReader.Boolean(value),
        [nameof(TeLsa.Area)] = value => ValueReader.Area(value),
        [nameof(TeLsa.AdvertisingRouter)] = value => IpText.ParseV4(ValueReader.Text(value)),
        [nameof(TeLsa.LinkStateId)] = value => IpText.ParseV4(ValueReader.Text(value)),
        [nameof(TeLsa.Instance)] = value => ValueReader.UInt32(value),
        [nameof(TeLsa.Fragment)] = value => (uint)ValueReader.Integer(value, 0, 255),
        [nameof(TeLsa.Sequence)] = value =>
            (int)
                ValueReader.Bits32(IsBareHexSequence(ValueReader.Text(value)) ? "0x" + ValueReader.Text(value) : value),
        [nameof(TeLsa.Age)] = value => (int)ValueReader.Integer(value, 0, LsaHeader.DoNotAgeBit - 1),
        [nameof(TeLsa.DoNotAge)] = value => ValueReader.Boolean(value),
        [nameof(TeLsa.IsWithdrawn)] = value => ValueReader.Boolean(value),
        [nameof(TeLsa.Options)] = value => (int)ValueReader.Integer(value, 0, 255),
        [nameof(TeLsa.Interface)] = ValueReader.Text,
    };

    private readonly Dictionary<string, object?> _given = new(StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> Names => Readers.Keys;

    public TeFormat Format =>
        Given<TeFormat>(nameof(Format)) is not { } format ? original?.Format ?? TeFormat.OspfV2
        : original is null || original.Format == format ? format
        : throw new TeValueException("cannot be changed in place. Use Convert-TeFormat.", nameof(Format));

    public bool HasInstance =>
        (
            Given<uint>(nameof(TeLsa.LinkStateId))
            ?? Given<uint>(nameof(TeLsa.Instance))
            ?? Given<uint>(nameof(TeLsa.Fragment))
        )
            is not null;

    public TeKind? Kind => Given<TeKind>(nameof(Kind));

    public void Set(string name, object? value) =>
        _given[name] =
            !Readers.TryGetValue(name, out var read)
                ? throw new TeValueException($"{SafeText.Quote(name)} is not a property that can be set.")
            : value is null ? null
            : TeValueException.In(name, () => read(value));

    public TeLsa Finish(byte[] body, Edits edits, InstanceAllocator? instances)
    {
        var router = Given<uint>(nameof(TeLsa.AdvertisingRouter))
            ?? original?.Header.Router
            ?? throw new TeValueException(
                "is missing. Give the Router ID of the router that advertises this LSA.",
                nameof(TeLsa.AdvertisingRouter)
            );
        if (body.Length == 0 && original is null)
        {
            throw new TeValueException(
                "There is nothing to advertise. Give a link (Neighbor), a RouterAddress, a NodeAddress or a ConnectivityMatrix."
            );
        }

        var id = Given<uint>(nameof(TeLsa.LinkStateId));
        var isInterAs = Given<bool>(nameof(TeLsa.IsInterAs))
            ?? (id is not null && Format == TeFormat.OspfV2 ? id >> 24 == LsaHeader.OpaqueInterAs : original?.IsInterAs)
            ?? (edits[TeField.Neighbor] is null && (edits[TeField.RemoteAs] ?? edits[TeField.RemoteAsbr]) is not null);
        var type = TypeField(isInterAs);
        var header = new LsaHeader(AgeField(), type, 0, router, NextSequence(edits));
        var lsa = Wrap(header with { LinkStateId = OpaquePrefix(isInterAs) }, body);
        id = LinkStateId(id, isInterAs) ?? (instances ?? new InstanceAllocator()).Next(lsa);
        lsa = Wrap(header with { LinkStateId = id.Value }, body);
        instances?.Reserve(lsa);
        return lsa;
    }

    // Routers print 80000005 for 0x80000005, and the decimal number is one that no router reaches.
    private static bool IsBareHexSequence(string text) =>
        text.Length == 8 && text.StartsWith("800", StringComparison.Ordinal);

    // Unlike code points, these have no meaning beyond their names: format 2 is not OSPFv2. Only JSON, whose numbers are long, has them by number.
    private static T Defined<T>(object value)
        where T : struct, Enum =>
        char.IsDigit(ValueReader.Text(value)[0]) && !(value is long number && Enum.IsDefined(typeof(T), (int)number))
            ? throw ValueReader.Refuse(value, "one of " + string.Join(", ", Enum.GetNames(typeof(T))))
            : ValueReader.Named<T>(value);

    private TeLsa Wrap(LsaHeader header, byte[] body) =>
        new(
            header.Write(body),
            Format,
            new LsaOrigin(Area: Given<uint>(nameof(TeLsa.Area)) ?? (original is null ? 0 : original.Origin.Area))
        )
        {
            Interface = _given.TryGetValue(nameof(TeLsa.Interface), out var name) ? (string?)name : original?.Interface,
        };

    private T? Given<T>(string name)
        where T : struct => _given.TryGetValue(name, out var value) ? (T?)value : null;

    private ushort AgeField()
    {
        var age = Given<int>(nameof(TeLsa.Age)) ?? (original is { IsWithdrawn: false } ? original.Age : 1);
        age = Given<bool>(nameof(TeLsa.IsWithdrawn)) == true ? Math.Max(age, LsaHeader.MaxAge) : age;
        return (ushort)(
            age | ((Given<bool>(nameof(TeLsa.DoNotAge)) ?? original?.DoNotAge) == true ? LsaHeader.DoNotAgeBit : 0)
        );
    }

    // A flush is the same instance at MaxAge, RFC 2328 section 14.1.
    private int NextSequence(Edits edits) =>
        Given<int>(nameof(TeLsa.Sequence))
        ?? original?.Sequence switch
        {
            null => LsaHeader.FirstSequence,
            int same when Given<bool>(nameof(TeLsa.IsWithdrawn)) == true && edits.IsEmpty => same,
            int.MaxValue => throw new TeException(
                "SequenceExhausted",
                $"LSA {original} has the last sequence number. Withdraw it, then begin again with -Sequence 0x80000001 (RFC 2328 section 12.1.6)."
            ),
            int last => last + 1,
        };

    private ushort TypeField(bool isInterAs)
    {
        var scope = Given<TeScope>(nameof(TeLsa.Scope))
            ?? original?.Scope
            ?? (Kind == TeKind.LinkLocal ? TeScope.Link : TeScope.Area);
        var options = Given<int>(nameof(TeLsa.Options));
        return (ushort)(
            Format switch
            {
                TeFormat.OspfV3 when options is not null => throw new TeValueException(
                    "an OSPFv3 LSA header has none.",
                    nameof(TeLsa.Options)
                ),
                TeFormat.OspfV3 => ((original?.Header.TypeField ?? 0x8000) & 0x8000)
                    | ((int)scope << 13)
                    | (isInterAs ? LsaHeader.FunctionInterAs : LsaHeader.FunctionTe),
                TeFormat.Draft when scope != TeScope.Area || isInterAs => throw new TeValueException(
                    "the draft format has only links within an area.",
                    nameof(Format)
                ),
                _ => ((options ?? original?.Options ?? ExternalRoutingOption) << 8) | (9 + (int)scope),
            }
        );
    }

    private uint OpaquePrefix(bool isInterAs) =>
        Format == TeFormat.OspfV3
            ? 0
            : (uint)(
                Format == TeFormat.Draft ? LsaHeader.OpaqueDraft
                : isInterAs ? LsaHeader.OpaqueInterAs
                : LsaHeader.OpaqueTe
            ) << 24;

    /// <summary>Null where the instance is left to the allocator.</summary>
    private uint? LinkStateId(uint? stated, bool isInterAs)
    {
        var (instance, fragment) = (Given<uint>(nameof(TeLsa.Instance)), Given<uint>(nameof(TeLsa.Fragment)));
        var (shift, most) = InstanceAllocator.Layout(Format);
        if (instance > most || (fragment is not null && Format != TeFormat.Draft))
        {
            throw instance > most
                ? new TeValueException(
                    $"{instance} is above {most}, the highest in format {Format}.",
                    nameof(TeLsa.Instance)
                )
                : new TeValueException("only the draft format has numbered fragments.", nameof(TeLsa.Fragment));
        }

        var known = stated ?? original?.Header.LinkStateId;
        if ((known ?? instance ?? fragment) is null)
        {
            return null;
        }

        var id =
            OpaquePrefix(isInterAs)
            | ((instance ?? (((known ?? 0) >> shift) & most)) << shift)
            | (fragment ?? (shift > 0 ? (known ?? 0) & 0xFF : 0));
        return stated is null || stated == id
            ? id
            : throw new TeValueException(
                $"{IpText.Format(stated.Value)} contradicts the format and instance, which give {IpText.Format(id)}. Give LinkStateId or Instance, not both.",
                nameof(TeLsa.LinkStateId)
            );
    }
}
