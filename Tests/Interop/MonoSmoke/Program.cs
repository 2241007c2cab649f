using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Output.Pictures;
using OspfTe.Topology;

var lsas = new List<TeLsa>();
new LsaReader(lsas.Add).ReadFile(args[0]);
var path = TeNetwork
    .Of(lsas)
    .FindPaths(new PathRequest("192.0.2.1", "192.0.2.4") { Bandwidth = 2e8, Availability = 0.9999 })[0];
var printed = new LsaReader(_ => { }).ReadFile(args[1]);
var request = new PictureRequest();
request.Highlights.Add(path);
var svg = new Picture(TeNetwork.Of(lsas), request).Render(PictureFormat.Svg, default).Text;
Console.WriteLine(
    $"{lsas.Count(lsa => lsa.Availability > 0.999)} links, cost {path.Cost}, {printed.LsaCount} from text, {System.Text.RegularExpressions.Regex.Matches(svg, "class=\"place").Count} boxes"
);
