using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using PublicApiGenerator;

namespace OspfTe.Tests;

public class ShippingTests
{
    [Fact]
    public void The_public_api_is_the_recorded_one()
    {
        var api =
            typeof(TeLsa)
                .Assembly.GeneratePublicApi(new ApiGeneratorOptions { IncludeAssemblyAttributes = false })
                .ReplaceLineEndings("\n") + "\n";
        var path = Path.Combine(Root, "Tests", "surface", "core.txt");
        if (Environment.GetEnvironmentVariable("OSPFTE_RECORD_SURFACE") == "1")
        {
            File.WriteAllText(path, api);
        }

        Assert.Equal(File.ReadAllText(path).Split('\n'), api.Split('\n'));
    }

    [Fact]
    public void A_folder_of_the_core_uses_only_those_before_it()
    {
        string[] layers =
        [
            "Wire",
            "Lsa",
            "Database",
            "Input",
            "Topology",
            "Splitting",
            "Routing",
            "Paths",
            "Resilience",
            "Validation",
            "Output",
        ];
        var code = layers.ToDictionary(layer => layer, CodeOf);

        // A released type keeps its namespace when its file moves, so the check goes by the names of types.
        foreach (var (index, layer) in layers.Index())
        {
            var known = layers.Take(index + 1).SelectMany(earlier => TypesIn(code[earlier]));
            var later = layers.Skip(index + 1).SelectMany(next => TypesIn(code[next])).Except(known).ToHashSet();
            var used = Regex.Matches(code[layer], @"(?<![\w.-])[A-Z][a-z]+[A-Z]\w+").Select(name => name.Value);
            Assert.Empty(used.Where(later.Contains).Distinct().Select(type => $"{layer} uses {type}"));
        }

        Assert.DoesNotContain("OspfTe.Input", code["Topology"]);
        Assert.DoesNotContain(typeof(TeLsa).Assembly.GetReferencedAssemblies(), name =>
            name.Name.Contains("Automation")
        );
    }

    /// <summary>.NET Framework, under Windows PowerShell 5.1, binds exact versions, and a module cannot redirect them.</summary>
    [Fact]
    public void Every_shipped_dll_finds_the_exact_version_that_it_asks_for()
    {
        var files = Directory.GetFiles(Path.Combine(Root, "bin"), "*.dll");
        var shipped = files.Select(AssemblyName.GetAssemblyName).ToDictionary(name => name.Name, name => name.Version);

        Assert.Equal(
            [
                "ExcelDataReader",
                "Microsoft.Msagl",
                "OspfTe.Core",
                "OspfTe.PowerShell",
                "System.Buffers",
                "System.Memory",
                "System.Numerics.Vectors",
                "System.Runtime.CompilerServices.Unsafe",
            ],
            shipped.Keys.Order(StringComparer.Ordinal)
        );
        Assert.All(files, file =>
        {
            using var image = new PEReader(File.OpenRead(file));
            var metadata = image.GetMetadataReader();
            Assert.True(image.PEHeaders.CorHeader.Flags.HasFlag(CorFlags.ILOnly));

            // MSAGL names System.Text.Json for code that we never call. The Mono test draws a picture without it.
            var absent = file.Contains("Msagl") ? "System.Text.Json" : "System.Management.Automation";
            Assert.All(
                metadata
                    .AssemblyReferences.Select(handle => metadata.GetAssemblyReference(handle).GetAssemblyName())
                    .Where(name => name.Name != absent),
                name =>
                    Assert.Equal(
                        name.Name == "netstandard" ? new Version(2, 0, 0, 0) : shipped[name.Name],
                        name.Version
                    )
            );
        });
    }

    /// <summary>The source of a folder of the core, without its comments.</summary>
    private static string CodeOf(string layer)
    {
        var files = Directory
            .GetFiles(Path.Combine(Root, "src", "OspfTe.Core"), "*.cs", SearchOption.AllDirectories)
            .Where(file => file.Contains(Path.Combine("OspfTe.Core", layer) + Path.DirectorySeparatorChar));
        return Regex.Replace(string.Concat(files.Select(File.ReadAllText)), @"(?m)^\s*//.*$", "");
    }

    private static IEnumerable<string> TypesIn(string code) =>
        Regex
            .Matches(code, @"(?m)^(?:public|internal)[a-z ]* (?:class|struct|record|enum|interface) ([A-Z]\w+)")
            .Select(type => type.Groups[1].Value);
}
