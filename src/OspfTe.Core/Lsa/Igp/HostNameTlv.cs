using System.Text;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The Dynamic Hostname TLV in the body of a Router Information LSA, RFC 5642 section 3.1.</summary>
internal static class HostNameTlv
{
    private const int Type = 7,
        LongestName = 255;

    public static bool IsWellFormed(ReadOnlySpan<byte> body)
    {
        var tlvs = new TlvCursor(body);
        while (tlvs.MoveNext())
        {
            // Only the framing matters here.
        }

        return tlvs.IsAtEnd;
    }

    /// <summary>
    /// The name, safe to print, or null. The RFC asks for ASCII; UTF-8 also carries the site names of a plan.
    /// </summary>
    public static string? Read(ReadOnlySpan<byte> body)
    {
        var tlvs = new TlvCursor(body);
        while (tlvs.MoveNext())
        {
            if (tlvs.Type == Type && tlvs.Value.Length <= LongestName)
            {
                var name = Encoding.UTF8.GetString(tlvs.Value.ToArray()).TrimEnd('\0').Trim();
                return name.Length == 0 ? null : SafeText.Escape(name);
            }
        }

        return null;
    }

    /// <summary>A whole body that holds only the name.</summary>
    /// <exception cref="TeValueException">The name is too long.</exception>
    public static byte[] Write(string name)
    {
        var value = Encoding.UTF8.GetBytes(name);
        if (value.Length > LongestName)
        {
            throw new TeValueException($"The router name {SafeText.Quote(name)} is longer than {LongestName} bytes.");
        }

        return new WireWriter().UInt16(Type).UInt16(value.Length).Bytes(value).Pad().ToArray();
    }

    /// <summary>
    /// An LSA that names a router, for an input that has names but no LSAs. The origin must have a stand-in.
    /// </summary>
    public static IgpLsa StandInFor(uint router, string? name, in LsaOrigin origin)
    {
        const ushort AreaScopeOpaque = 10;
        const uint FirstInstance = IgpLsa.OpaqueRouterInformation << 24;
        var header = new LsaHeader(AgeField: 0, AreaScopeOpaque, FirstInstance, router, LsaHeader.FirstSequence);
        return new IgpLsa(header.Write(name is null ? [] : Write(name)), TeFormat.OspfV2, origin);
    }
}
