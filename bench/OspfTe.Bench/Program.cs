using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using OspfTe.Bench;

switch (args)
{
    case ["capture", var path, var links, var floods]:
        WriteFile(path, file => FloodedCapture.Write(file, NetworkOf(links), Number(floods)));
        break;
    case ["text", var path, var links]:
        WriteFile(path, file => CiscoListing.Write(file, NetworkOf(links)));
        break;
    default:
        var job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance);
        var config = DefaultConfig.Instance.AddJob(job).WithArtifactsPath("artifacts/bench/core");
        BenchmarkRunner.Run<CoreBenchmarks>(config, args);
        break;
}

static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

static SeededNetwork NetworkOf(string links) => new(Number(links) / SeededNetwork.LinksPerRouter);

static void WriteFile(string path, Action<Stream> write)
{
    using var file = File.Create(path);
    write(file);
}
