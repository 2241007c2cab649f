using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Puts the header on a new body. Each part is what was given, else the original's, else a default.</summary>
internal sealed class HeaderEditor(GivenHeader given, TeLsa? original)
{
    private const int ExternalRoutingOption = 0x02;
    private const int V2LinkScopeType = 9;
    private const int V3UnknownHandlingBit = 0x8000;
    private const int V3ScopeShift = 13;

    public TeFormat Format { get; } = ChooseFormat(given.Format, original);

    public TeLsa Finish(byte[] body, Edits edits, InstanceAllocator? instances)
    {
        var router = Router();
        if (body.Length == 0 && original is null)
        {
            throw new TeValueException(
                "There is nothing to advertise. "
                    + "Give a link (Neighbor), a RouterAddress, a NodeAddress or a ConnectivityMatrix."
            );
        }

        var isInterAs = IsInterAs(edits);
        var type = TypeField(isInterAs);
        var prefix = OpaquePrefix(isInterAs);
        var header = new LsaHeader(AgeField(), type, prefix, router, Sequence(edits));

        // The allocator numbers an LSA by what it describes, so it is shown one that has no instance yet.
        var id = KnownLinkStateId(prefix) ?? (instances ?? new InstanceAllocator()).Next(Assemble(header, body));
        var lsa = Assemble(header with { LinkStateId = id }, body);
        instances?.Reserve(lsa);
        return lsa;
    }

    private static TeFormat ChooseFormat(TeFormat? given, TeLsa? original)
    {
        if (given is not null && original is not null && given != original.Format)
        {
            throw new TeValueException("The format cannot be changed in place. Use Convert-TeFormat.", nameof(Format));
        }

        return given ?? original?.Format ?? TeFormat.OspfV2;
    }

    private TeLsa Assemble(LsaHeader header, byte[] body)
    {
        var origin = original?.Origin.OfEditedCopy() ?? new LsaOrigin(Area: 0);
        return new TeLsa(header.Write(body), Format, origin with { Area = given.Area ?? origin.Area })
        {
            Interface = given.InterfaceOr(original?.Interface),
            Companions = original?.Companions,
        };
    }

    private uint Router() =>
        given.AdvertisingRouter
        ?? original?.Header.Router
        ?? throw new TeValueException(
            "The value is missing. Give the Router ID of the router that advertises this LSA.",
            nameof(TeLsa.AdvertisingRouter)
        );

    private bool IsInterAs(Edits edits)
    {
        if (given.IsInterAs is { } stated)
        {
            return stated;
        }

        if (given.LinkStateId is { } id && Format == TeFormat.OspfV2)
        {
            return id >> 24 == LsaHeader.OpaqueInterAs;
        }

        if (original is not null)
        {
            return original.IsInterAs;
        }

        var namesRemoteAs = (edits[TeField.RemoteAs] ?? edits[TeField.RemoteAsbr]) is not null;
        return namesRemoteAs && edits[TeField.Neighbor] is null;
    }

    private ushort AgeField()
    {
        var age = given.Age ?? (original is { IsWithdrawn: false } ? original.Age : 1);
        if (given.IsWithdrawn == true)
        {
            age = Math.Max(age, LsaHeader.MaxAge);
        }

        var doNotAge = given.DoNotAge ?? original?.DoNotAge ?? false;
        return (ushort)(doNotAge ? age | LsaHeader.DoNotAgeBit : age);
    }

    private int Sequence(Edits edits)
    {
        if (given.Sequence is { } stated)
        {
            return stated;
        }

        if (original is null)
        {
            return LsaHeader.FirstSequence;
        }

        // A flush is the same instance at MaxAge, RFC 2328 section 14.1.
        if (given.IsWithdrawn == true && edits.IsEmpty)
        {
            return original.Sequence;
        }

        if (original.Sequence == int.MaxValue)
        {
            throw new TeException(
                "SequenceExhausted",
                $"LSA {original} has the last sequence number. "
                    + "Withdraw it, then begin again with -Sequence 0x80000001 (RFC 2328 section 12.1.6)."
            );
        }

        return original.Sequence + 1;
    }

    private ushort TypeField(bool isInterAs)
    {
        var scope = given.Scope ?? original?.Scope ?? (given.Kind == TeKind.LinkLocal ? TeScope.Link : TeScope.Area);
        return Format == TeFormat.OspfV3 ? V3Type(scope, isInterAs) : V2OptionsAndType(scope, isInterAs);
    }

    private ushort V3Type(TeScope scope, bool isInterAs)
    {
        if (given.Options is not null)
        {
            throw new TeValueException("An OSPFv3 LSA header has no options.", nameof(TeLsa.Options));
        }

        var handling = (original?.Header.TypeField ?? V3UnknownHandlingBit) & V3UnknownHandlingBit;
        var function = isInterAs ? LsaHeader.FunctionInterAs : LsaHeader.FunctionTe;
        return (ushort)(handling | ((int)scope << V3ScopeShift) | function);
    }

    private ushort V2OptionsAndType(TeScope scope, bool isInterAs)
    {
        if (Format == TeFormat.Draft && (scope != TeScope.Area || isInterAs))
        {
            throw new TeValueException("The draft format has only links within an area.", nameof(Format));
        }

        var options = given.Options ?? original?.Options ?? ExternalRoutingOption;
        return (ushort)((options << 8) | (V2LinkScopeType + (int)scope));
    }

    /// <summary>The opaque type, in its place in the Link State ID.</summary>
    private uint OpaquePrefix(bool isInterAs) =>
        Format switch
        {
            TeFormat.OspfV3 => 0,
            TeFormat.Draft => (uint)LsaHeader.OpaqueDraft << 24,
            _ when isInterAs => LsaHeader.OpaqueInterAs << 24,
            _ => LsaHeader.OpaqueTe << 24,
        };

    /// <summary>Null where the instance is left to the allocator.</summary>
    private uint? KnownLinkStateId(uint prefix)
    {
        var layout = InstanceLayout.Of(Format);
        CheckInstanceFits(layout);
        if (original is null && !given.HasInstance)
        {
            return null;
        }

        var known = given.LinkStateId ?? original?.Header.LinkStateId ?? 0;
        var instance = given.Instance ?? layout.InstanceIn(known);
        var fragment = given.Fragment ?? (Format == TeFormat.Draft ? known & 0xFF : 0);
        var id = prefix | layout.Place(instance) | fragment;
        if (given.LinkStateId is { } stated && stated != id)
        {
            throw new TeValueException(
                $"{IpText.Format(stated)} contradicts the format and instance, which give {IpText.Format(id)}. "
                    + "Give LinkStateId or Instance, not both.",
                nameof(TeLsa.LinkStateId)
            );
        }

        return id;
    }

    private void CheckInstanceFits(InstanceLayout layout)
    {
        if (given.Instance > layout.Highest)
        {
            throw new TeValueException(
                $"{given.Instance} is above {layout.Highest}, the highest in format {Format}.",
                nameof(TeLsa.Instance)
            );
        }

        if (given.Fragment is not null && Format != TeFormat.Draft)
        {
            throw new TeValueException("Only the draft format has numbered fragments.", nameof(TeLsa.Fragment));
        }
    }
}
