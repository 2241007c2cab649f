using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Bench;

/// <summary>
/// Writes the benchmark network as Cisco IOS XE shows its database. That layout has no availability levels.
/// </summary>
internal static class CiscoListing
{
    // The link's LSA without its delay and its switching descriptor.
    private const int PrintedLength = 116;

    public static void Write(Stream stream, SeededNetwork network)
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        text.WriteLine(Heading("router", "Router Link States"));
        foreach (var router in network.Routers)
        {
            WriteRouterLsa(text, router);
        }

        text.WriteLine(Heading("opaque-area", "Type-10 Opaque Area Link States"));
        foreach (var link in network.Routers.SelectMany(router => router.Links))
        {
            text.WriteLine(LinkLsa(link.Lsa));
        }
    }

    private static string Heading(string command, string title) =>
        $"""
            r1#show ip ospf database {command}

                        OSPF Router with ID (10.0.0.1) (Process ID 1)

                            {title} (Area 0)

            """;

    private static void WriteRouterLsa(StreamWriter text, SeededRouter router)
    {
        var bytes = router.RouterLsa();
        var id = IpText.Format(router.Id);
        text.WriteLine(
            $"""
              LS age: 1
              Options: (No TOS-capability, No DC)
              LS Type: Router Links
              Link State ID: {id}
              Advertising Router: {id}
              LS Seq Number: 80000001
              Checksum: 0x{LsaHeader.ChecksumOf(bytes):X}
              Length: {bytes.Length}
              Number of Links: {(2 * router.Links.Count) + 1}

            """
        );
        foreach (var link in router.Links)
        {
            text.WriteLine(PointToPoint(link));
            text.WriteLine(Stub(link.Address & ~1u, mask: ~1u, link.Cost));
        }

        text.WriteLine(Stub(router.Id, mask: ~0u, cost: 1));
    }

    private static string PointToPoint(SeededLink link) =>
        $"""
                Link connected to: another Router (point-to-point)
                 (Link ID) Neighboring Router ID: {IpText.Format(link.Neighbor)}
                 (Link Data) Router Interface address: {IpText.Format(link.Address)}
                  Number of MTID metrics: 0
                   TOS 0 Metrics: {link.Cost}

            """;

    private static string Stub(uint network, uint mask, int cost) =>
        $"""
                Link connected to: a Stub Network
                 (Link ID) Network/subnet number: {IpText.Format(network)}
                 (Link Data) Network Mask: {IpText.Format(mask)}
                  Number of MTID metrics: 0
                   TOS 0 Metrics: {cost}

            """;

    private static string LinkLsa(TeLsa lsa)
    {
        var bytesPerSecond = (long)lsa.MaxBandwidth!.Value / 8;
        return $"""
              LS age: 1
              Options: (No TOS-capability, DC)
              LS Type: Opaque Area Link
              Link State ID: {lsa.LinkStateId}
              Opaque Type: 1 (Traffic Engineering)
              Opaque ID: {lsa.Instance}
              Advertising Router: {lsa.AdvertisingRouter}
              LS Seq Number: 80000001
              Checksum: 0x{lsa.Checksum:X}
              Length: {PrintedLength}
              Fragment number : {lsa.Instance}

                Link connected to Point-to-Point network
                  Link ID : {lsa.Neighbor}
                  Interface Address : {lsa.LocalAddress}
                  Neighbor Address : {lsa.RemoteAddress}
                  Admin Metric : {lsa.TeMetric}
                  Maximum bandwidth : {bytesPerSecond}
                  Maximum reservable bandwidth : {bytesPerSecond}
                  Number of Priority : 8
                  Priority 0 : {bytesPerSecond}     Priority 1 : {bytesPerSecond}
                  Priority 2 : {bytesPerSecond}     Priority 3 : {bytesPerSecond}
                  Priority 4 : {bytesPerSecond}     Priority 5 : {bytesPerSecond}
                  Priority 6 : {bytesPerSecond}     Priority 7 : {bytesPerSecond}

                Number of Links : 1

            """;
    }
}
