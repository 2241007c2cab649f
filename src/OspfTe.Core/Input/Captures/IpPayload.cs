using System.Runtime.InteropServices;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>What follows an IP header, with the facts from that header that are needed to read it.</summary>
internal readonly ref struct IpPayload(int protocol, ReadOnlySpan<byte> bytes)
{
    private const int ShortestExtensionHeader = 8;

    public int Protocol { get; private init; } = protocol;

    public ReadOnlySpan<byte> Bytes { get; private init; } = bytes;

    /// <summary>The source address and then the destination address.</summary>
    public ReadOnlySpan<byte> Addresses { get; init; }

    /// <summary>False if the capture has less than the header states.</summary>
    public bool IsWhole { get; init; }

    /// <summary>The addresses that a checksum covers. After a routing header they are not known.</summary>
    public ReadOnlySpan<byte> SummedAddresses => IsRouted ? default : Addresses;

    /// <summary>Whether the destination is AllSPFRouters or AllDRouters.</summary>
    public bool IsForOspfRouters =>
        Addresses.Slice(Addresses.Length / 2)
            is [224, 0, 0, 5 or 6]
                or [0xFF, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 5 or 6];

    public bool StartsWithExtensionHeader =>
        Protocol switch
        {
            IpProtocol.Ah => true,
            IpProtocol.HopByHop or IpProtocol.Routing or IpProtocol.Fragment or IpProtocol.DestinationOptions => IsV6,
            _ => false,
        };

    public int ExtensionHeaderLength
    {
        get
        {
            if (Bytes.Length < ShortestExtensionHeader || Protocol == IpProtocol.Fragment)
            {
                return ShortestExtensionHeader;
            }

            return Protocol == IpProtocol.Ah ? 4 * (Bytes[1] + 2) : 8 * (Bytes[1] + 1);
        }
    }

    private bool IsV6 => Addresses.Length == 32;

    private bool IsRouted { get; init; }

    public IpPayload With(int innerProtocol, ReadOnlySpan<byte> inner) =>
        this with
        {
            Protocol = innerProtocol,
            Bytes = inner,
        };

    public IpPayload AfterExtensionHeader() =>
        With(Bytes[0], Bytes.Slice(ExtensionHeaderLength)) with
        {
            IsRouted = IsRouted || Protocol == IpProtocol.Routing,
        };
}

/// <summary>Where a fragment belongs in its packet.</summary>
internal readonly record struct FragmentPlace(uint Id, int Offset, bool HasMore)
{
    public bool IsFragment => Offset > 0 || HasMore;

    public static FragmentPlace OfV4(ReadOnlySpan<byte> header)
    {
        var field = header.UInt16At(6);
        return new FragmentPlace(header.UInt16At(4), 8 * (field & 0x1FFF), HasMore: (field & 0x2000) != 0);
    }

    public static FragmentPlace OfV6(ReadOnlySpan<byte> fragmentHeader)
    {
        var field = fragmentHeader.UInt16At(2);
        return new FragmentPlace(fragmentHeader.UInt32At(4), field & 0xFFF8, HasMore: (field & 1) != 0);
    }
}

/// <summary>A source and a destination address of either version, as a key that needs no memory of its own.</summary>
internal readonly record struct AddressPair(ulong First, ulong Second, ulong Third, ulong Fourth)
{
    public static AddressPair Of(ReadOnlySpan<byte> addresses)
    {
        var words = MemoryMarshal.Cast<byte, ulong>(addresses);
        return words.Length == 1 ? new(words[0], 0, 0, 0) : new(words[0], words[1], words[2], words[3]);
    }
}
