using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Writes the body of an LSA that carries prefixes: RFC 2328 A.4.4 and A.4.5, RFC 5340 A.4.5 to A.4.10.
/// </summary>
internal static class PrintedRouteBody
{
    private const int V4AddressSize = 4;
    private const int V6AddressSize = 16;
    private const uint V2Type2Flag = 0x8000_0000;
    private const uint V3Type2Flag = 0x0400_0000;
    private const uint V3ForwardingFlag = 0x0200_0000;
    private const uint V3TagFlag = 0x0100_0000;

    /// <summary>
    /// Null unless the text shows all that a route depends on, and nothing of another LSA. An OSPFv2 body may fall
    /// short of the printed length, by the metrics of other topologies.
    /// </summary>
    public static byte[]? Write(PrintedRecord record)
    {
        var header = record.Header;
        if (header.Length == LsaHeader.Size)
        {
            return [];
        }

        if (record.Routes.RunsOn || WriteFields(record)?.ToArray() is not { } body)
        {
            return null;
        }

        var size = LsaHeader.Size + body.Length;
        var hasOtherMetrics = size < header.Length && record.Routes.IsInOtherTopology;
        return size == header.Length || hasOtherMetrics ? body : null;
    }

    /// <summary>What the text shows, whatever the printed length. Null if a field is missing.</summary>
    public static WireWriter? WriteFields(PrintedRecord record) =>
        record.Header.Type switch
        {
            IgpLsa.V2Summary or IgpLsa.V2AsbrSummary => V2Summary(record.Igp.Mask, record.Routes),
            IgpLsa.V2External or IgpLsa.V2Nssa => V2External(record.Igp.Mask, record.Routes),
            IgpLsa.V3Summary => V3Summary(record.Routes),
            IgpLsa.V3AsbrSummary => V3AsbrSummary(record.Header.Options, record.Routes),
            IgpLsa.V3External or IgpLsa.V3Nssa => V3External(record.Routes),
            IgpLsa.V3Link => Link(record.Header.Options, record.Routes),
            _ => IntraAreaPrefix(record.Routes),
        };

    private static WireWriter? V2Summary(uint? mask, PrintedRoutes routes) =>
        mask is not null && routes.Metric is { } metric ? new WireWriter().UInt32(mask.Value).UInt32(metric) : null;

    private static WireWriter? V2External(uint? mask, PrintedRoutes routes)
    {
        if (
            mask is null
            || routes
                is not {
                    Metric: { } metric,
                    IsType2: { } isType2,
                    ForwardingAddress: { Length: V4AddressSize } address,
                    Tag: { } tag
                }
        )
        {
            return null;
        }

        return new WireWriter()
            .UInt32(mask.Value)
            .UInt32((isType2 ? V2Type2Flag : 0) | metric)
            .Bytes(address)
            .UInt32(tag);
    }

    private static WireWriter? V3Summary(PrintedRoutes routes) =>
        routes is { Metric: { } metric, Prefixes.Count: 1 }
            ? WithPrefixes(new WireWriter().UInt32(metric), routes)
            : null;

    private static WireWriter? V3AsbrSummary(uint? options, PrintedRoutes routes) =>
        options is not null && routes is { Metric: { } metric, Asbr: { } asbr }
            ? new WireWriter().UInt32(options.Value).UInt32(metric).UInt32(asbr)
            : null;

    // The forwarding address and the tag are optional. If the line of one was lost, the printed length shows it.
    private static WireWriter? V3External(PrintedRoutes routes)
    {
        if (
            routes
            is not {
                Metric: { } metric,
                IsType2: { } isType2,
                Prefixes.Count: 1,
                ForwardingAddress: null or { Length: V6AddressSize }
            }
        )
        {
            return null;
        }

        var flags =
            (isType2 ? V3Type2Flag : 0)
            | (routes.ForwardingAddress is null ? 0 : V3ForwardingFlag)
            | (routes.Tag is null ? 0 : V3TagFlag);
        var body = WithPrefixes(new WireWriter().UInt32(flags | metric), routes)?.Bytes(routes.ForwardingAddress);
        return routes.Tag is { } tag ? body?.UInt32(tag) : body;
    }

    private static WireWriter? Link(uint? options, PrintedRoutes routes)
    {
        if (options is null || routes is not { RouterPriority: { } priority, LinkLocalAddress: { } address })
        {
            return null;
        }

        var body = new WireWriter().UInt32((priority << 24) | options.Value).Bytes(address);
        return WithPrefixes(body.UInt32((uint)routes.Prefixes.Count), routes);
    }

    private static WireWriter? IntraAreaPrefix(PrintedRoutes routes)
    {
        if (
            routes is not { ReferencedType: { } type, ReferencedId: { } id, ReferencedRouter: { } router }
            || routes.Prefixes.Exists(prefix => prefix.Metric is null)
        )
        {
            return null;
        }

        var body = new WireWriter()
            .UInt16((ushort)routes.Prefixes.Count)
            .UInt16((ushort)type)
            .UInt32(id)
            .UInt32(router);
        return WithPrefixes(body, routes);
    }

    private static WireWriter? WithPrefixes(WireWriter body, PrintedRoutes routes)
    {
        foreach (var prefix in routes.Prefixes)
        {
            if (prefix is not { Address: { } address, Length: { } length, Options: { } options })
            {
                return null;
            }

            body.Byte((int)length).Byte((int)options).UInt16((ushort)(prefix.Metric ?? 0));
            body.Bytes(address.AsSpan(0, AdvertisedPrefix.V3Octets((int)length)));
        }

        return body;
    }
}
