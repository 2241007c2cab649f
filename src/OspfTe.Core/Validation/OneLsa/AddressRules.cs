using OspfTe.Lsa;
using OspfTe.Wire;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>The router address and the interface addresses.</summary>
internal static class AddressRules
{
    private const int IPv6AddressLength = 16;
    private const string CannotReachRouter = "Other routers cannot reach this router to set up an LSP.";

    private static readonly TeField[] InterfaceAddresses = [TeField.LocalAddress, TeField.RemoteAddress];

    public static readonly TeRule[] All =
    [
        new("LinkLocalRouterAddress", Error, "RFC 5329 section 3")
        {
            Description = "The router address must not be a link-local address.",
            Effect = CannotReachRouter,
            OnLsa = EachTlvOf([TeField.RouterAddress], FindLinkLocalRouterAddress),
        },
        new("UnusableRouterAddress", Warning, "RFC 3630 section 2.4.1")
        {
            Description =
                "The router address should be a stable address that is always reachable, usually that of a "
                + "loopback interface.",
            Effect = CannotReachRouter,
            OnLsa = EachTlvOf([TeField.RouterAddress], FindUnusableRouterAddress),
        },
        new("LinkLocalInterfaceAddress", Error, "RFC 5329 sections 4.3 and 4.4")
        {
            Description = "The interface addresses of a link must not include link-local addresses.",
            Effect = "Routers that are not on the link cannot use the address.",
            OnLsa = EachTlvOf(InterfaceAddresses, FindLinkLocalInterfaceAddress),
        },
        new("EmptyAddressList", Warning, "RFC 3630 section 2.5.3")
        {
            Description = "An interface address sub-TLV should hold one or more addresses.",
            Effect = "A router cannot tell the link from a parallel link.",
            OnLsa = EachTlvOf(InterfaceAddresses, FindEmptyAddressList),
        },
        new("RemoteAddressOnMultiAccess", Information, "RFC 3630 section 2.5.4")
        {
            Description = "On a multi-access link, the remote address should be 0.0.0.0 or be left out.",
            Effect = "A router ignores the address.",
            Needs = Evidence.Lsas,
            OnLsa = EachLink(FindRemoteAddressOnMultiAccess, TeField.RemoteAddress),
            IsHabit = true,
        },
    ];

    private static string? FindLinkLocalRouterAddress(Tlv tlv) => FindRouterAddress(tlv, IsLinkLocal);

    private static string? FindUnusableRouterAddress(Tlv tlv) => FindRouterAddress(tlv, IsUnusable);

    private static string? FindRouterAddress(Tlv tlv, Func<string, bool> isWrong) =>
        tlv.Values[TeField.RouterAddress] is string address && isWrong(address)
            ? $"The router address is {address}."
            : null;

    private static string? FindLinkLocalInterfaceAddress(Tlv tlv)
    {
        if (tlv.Length < IPv6AddressLength)
        {
            return null;
        }

        return AddressesIn(tlv)?.FirstOrDefault(IsLinkLocal) is { } address ? $"{tlv.Title()} lists {address}." : null;
    }

    private static string? FindEmptyAddressList(Tlv tlv) =>
        tlv.Length == 0 && tlv.Fault is null ? $"{tlv.Title()} is empty." : null;

    private static string? FindRemoteAddressOnMultiAccess(Subject subject, LinkTlv link)
    {
        if (subject.IsDraft || link.Link.LinkType != TeLinkType.MultiAccess)
        {
            return null;
        }

        var address = link.Link.RemoteAddress.FirstOrDefault(each => each != "0.0.0.0" && !IpText.IsV6(each));
        return address is null ? null : $"This multi-access link has the remote address {address}.";
    }

    private static TeList<string>? AddressesIn(Tlv tlv) =>
        (TeList<string>?)(tlv.Values[TeField.LocalAddress] ?? tlv.Values[TeField.RemoteAddress]);

    // fe80::/10.
    private static bool IsLinkLocal(string address) =>
        IpText.IsV6(address) && IpText.Parse(address) is [0xFE, >= 0x80 and < 0xC0, ..];

    // An unspecified, loopback, multicast or reserved address.
    private static bool IsUnusable(string address)
    {
        if (address is "0.0.0.0" or "::" or "::1")
        {
            return true;
        }

        var firstOctet = IpText.Parse(address)[0];
        return IpText.IsV6(address) ? firstOctet == 0xFF : firstOctet is 127 or >= 224;
    }
}
