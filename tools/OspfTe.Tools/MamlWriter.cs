using System.Xml.Linq;

namespace OspfTe.Tools;

/// <summary>Writes the XML that Get-Help reads.</summary>
internal static class MamlWriter
{
    private const string AllSets = "(All)";

    private static readonly XNamespace Maml = "http://schemas.microsoft.com/maml/2004/10",
        Command = "http://schemas.microsoft.com/maml/dev/command/2004/10",
        Dev = "http://schemas.microsoft.com/maml/dev/2004/10";

    public static XDocument Write(IEnumerable<HelpPage> pages) =>
        new(
            new XElement(
                XName.Get("helpItems", "http://msh"),
                new XAttribute("schema", "maml"),
                new XAttribute(XNamespace.Xmlns + "maml", Maml),
                new XAttribute(XNamespace.Xmlns + "command", Command),
                new XAttribute(XNamespace.Xmlns + "dev", Dev),
                pages.Select(Page)
            )
        );

    private static XElement Page(HelpPage page) =>
        new(
            Command + "command",
            new XElement(
                Command + "details",
                new XElement(Command + "name", page.Name),
                Prose(Maml + "description", [page.Synopsis]),
                new XElement(Command + "verb", page.Name.Split('-')[0]),
                new XElement(Command + "noun", page.Name.Split('-')[1])
            ),
            Prose(Maml + "description", page.Description),
            new XElement(Command + "syntax", page.Syntax.Keys.Select(set => Syntax(page, set.Split(' ')[0]))),
            new XElement(
                Command + "parameters",
                page.Parameters.Select(parameter => Parameter(parameter, parameter.ParameterSets[0], isInSyntax: false))
            ),
            new XElement(Command + "inputTypes", page.Inputs.Select(type => Typed("inputType", type))),
            new XElement(Command + "returnValues", page.Outputs.Select(type => Typed("returnValue", type))),
            new XElement(Maml + "alertSet", Prose(Maml + "alert", page.Notes)),
            new XElement(
                Command + "examples",
                page.Examples.Select(example => new XElement(
                    Command + "example",
                    new XElement(Maml + "title", $"--- {example.Title} ---"),
                    new XElement(Dev + "code", example.Code),
                    Prose(Dev + "remarks", [.. example.Remarks, ""])
                ))
            ),
            new XElement(
                Command + "relatedLinks",
                page.Links.Select(link => new XElement(
                    Maml + "navigationLink",
                    new XElement(Maml + "linkText", link.TrimStart('-', ' ')),
                    new XElement(Maml + "uri")
                ))
            )
        );

    private static XElement Syntax(HelpPage page, string name) =>
        new(
            Command + "syntaxItem",
            new XElement(Maml + "name", page.Name),
            from parameter in page.Parameters
            from set in parameter.ParameterSets
            where set.Name == name || set.Name == AllSets
            orderby set.Position
            select Parameter(parameter, set, isInSyntax: true)
        );

    private static XElement Parameter(HelpParameter parameter, HelpParameterSet set, bool isInSyntax)
    {
        var type =
            parameter.Type.TrimEnd(']') is var inner && inner.StartsWith("System.Nullable", StringComparison.Ordinal)
                ? inner.Split('.')[^1]
                : parameter.Type.Split('.')[^1];
        var input = string.Join(
            ", ",
            new[]
            {
                set.ValueFromPipeline ? "ByValue" : null,
                set.ValueFromPipelineByPropertyName ? "ByPropertyName" : null,
            }.OfType<string>()
        );
        return new XElement(
            Command + "parameter",
            new XAttribute("required", set.IsRequired),
            new XAttribute("variableLength", true),
            new XAttribute("globbing", parameter.SupportsWildcards),
            new XAttribute("pipelineInput", input.Length > 0 ? $"True ({input})" : "False"),
            new XAttribute("position", set.Position.ToLowerInvariant()),
            new XAttribute("aliases", string.Join(", ", parameter.Aliases.DefaultIfEmpty("none"))),
            new XElement(Maml + "name", parameter.Name),
            Prose(Maml + "description", parameter.Description),
            isInSyntax && parameter.AcceptedValues.Count > 0
                ? new XElement(
                    Command + "parameterValueGroup",
                    parameter.AcceptedValues.Select(value => new XElement(Command + "parameterValue", value))
                )
                : null,
            type == "SwitchParameter"
                ? null
                : new XElement(Command + "parameterValue", new XAttribute("required", true), type),
            new XElement(Dev + "type", new XElement(Maml + "name", type)),
            new XElement(Dev + "defaultValue", parameter.DefaultValue.Length > 0 ? parameter.DefaultValue : "None")
        );
    }

    private static XElement Typed(string element, HelpType type) =>
        new(
            Command + element,
            new XElement(Dev + "type", new XElement(Maml + "name", type.Name)),
            Prose(Maml + "description", type.Description)
        );

    private static XElement Prose(XName name, IEnumerable<string> paragraphs) =>
        new(name, paragraphs.Select(text => new XElement(Maml + "para", text)));
}
