using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using OspfTe.Bench;

if (args is ["capture" or "text", var path, var routers])
{
    using var file = File.Create(path);
    var network = new SeededNetwork(int.Parse(routers, CultureInfo.InvariantCulture));
    (args[0] == "text" ? network.WriteText : (Action<Stream>)(stream => network.WriteCapture(stream, floods: 10)))(
        file
    );
}
else
{
    BenchmarkRunner.Run<CoreBenchmarks>(
        DefaultConfig
            .Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
            .WithArtifactsPath("artifacts/bench/core"),
        args
    );
}
