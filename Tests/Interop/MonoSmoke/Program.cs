using System.IO.Pipes;
using System.Text.RegularExpressions;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Output;
using OspfTe.Topology;

// Runs the core where there is no PowerShell. The first argument picks the job, and the others are files.
Console.WriteLine(
    args[0] switch
    {
        "analyse" => Analyse(args[1], args[2]),
        "read" => Describe(args[1]),
        "pipe" => ReadThroughNamedPipe(args[1]),
        _ => throw new ArgumentException($"There is no job {args[0]}."),
    }
);

static string Analyse(string capture, string routerText)
{
    var lsas = new List<TeLsa>();
    new LsaReader(lsas.Add).ReadFile(capture);
    var network = TeNetwork.Of(lsas);
    var path = network.FindPaths(new PathRequest("192.0.2.1", "192.0.2.4") { Bandwidth = 2e8, Availability = 0.9999 })[
        0
    ];
    var request = new PictureRequest { Highlights = Highlights.Of([path]) };
    var svg = new Picture(network, request).Render(PictureFormat.Svg, default).Text;

    var links = lsas.Count(lsa => lsa.Availability > 0.999);
    var fromText = new LsaReader(_ => { }).ReadFile(routerText).LsaCount;
    var boxes = Regex.Matches(svg, "class=\"place").Count;
    return $"{links} links, cost {path.Cost}, {fromText} from text, {boxes} boxes";
}

static string Describe(string path)
{
    var lsas = new List<TeLsa>();
    var report = new LsaReader(lsas.Add).ReadFile(path);
    var errors = string.Concat(report.Errors.Select(error => error.Message));
    var longestName = TeNetwork
        .Of(lsas)
        .Nodes.Select(node => node.Name ?? "")
        .OrderBy(name => name.Length)
        .LastOrDefault();
    return $"{lsas.Count}|{Uri.EscapeDataString(longestName ?? "")}|{report.Warning}{errors}";
}

static string ReadThroughNamedPipe(string file)
{
    var name = $"ospfte-{Guid.NewGuid():N}";
    var server = new NamedPipeServerStream(name, PipeDirection.Out);
    var writing = Task.Run(() =>
    {
        using (server)
        using (var content = File.OpenRead(file))
        {
            server.WaitForConnection();
            content.CopyTo(server);
        }
    });
    var description = Describe($@"\\.\pipe\{name}");
    writing.Wait();
    return description;
}
