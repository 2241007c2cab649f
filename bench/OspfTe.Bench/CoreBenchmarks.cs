using BenchmarkDotNet.Attributes;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Validation;

namespace OspfTe.Bench;

/// <summary>
/// The core without PowerShell, for one LSA of 200 octets. Each is a ratio to reading it from a capture.
/// </summary>
[MemoryDiagnoser]
public class CoreBenchmarks
{
    private const int Routers = 400;
    private const int Lsas = SeededNetwork.LinksPerRouter * Routers;

    private readonly TeValidator _validator = new();
    private byte[] _capture = [];
    private byte[] _text = [];

    [GlobalSetup]
    public void Prepare()
    {
        var network = new SeededNetwork(Routers);
        using var capture = new MemoryStream();
        FloodedCapture.Write(capture, network, floods: 1);
        _capture = capture.ToArray();

        using var text = new MemoryStream();
        CiscoListing.Write(text, network);
        _text = text.ToArray();
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Lsas)]
    public int Read() => Count(_capture, _ => true);

    [Benchmark(OperationsPerInvoke = Lsas)]
    public int ReadAndFilterOnAvailability() => Count(_capture, lsa => lsa.Availability > 0.999);

    [Benchmark(OperationsPerInvoke = Lsas)]
    public int ReadAndFilterOnMetric() => Count(_capture, lsa => lsa.TeMetric > 50);

    [Benchmark(OperationsPerInvoke = Lsas)]
    public int ReadAndDecodeEveryTlv() => Count(_capture, lsa => lsa.Tlv.Count > 0);

    [Benchmark(OperationsPerInvoke = Lsas)]
    public int ReadAndValidate() => Count(_capture, lsa => _validator.Test(lsa).Count > 0);

    [Benchmark(OperationsPerInvoke = Lsas)]
    public int ReadAndJoinIntoNetwork()
    {
        var lsas = new List<TeLsa>();
        new LsaReader(lsas.Add).Read(new MemoryStream(_capture));
        return TeNetwork.Of(lsas).Links.Count;
    }

    [Benchmark(OperationsPerInvoke = Lsas)]
    public int ReadRouterText() => Count(_text, _ => true);

    private static int Count(byte[] input, Func<TeLsa, bool> isWanted)
    {
        var count = 0;
        new LsaReader(lsa => count += isWanted(lsa) ? 1 : 0).Read(new MemoryStream(input));
        return count;
    }
}
