using System.Xml.Linq;

namespace OspfTe.Tools;

/// <summary>Writes the XML that Get-Help reads.</summary>
internal static class MamlWriter
{
    private const string AllSets = "(All)";

    private static readonly XNamespace Maml = "http://schemas.microsoft.com/maml/2004/10";
    private static readonly XNamespace Command = "http://schemas.microsoft.com/maml/dev/command/2004/10";
    private static readonly XNamespace Dev = "http://schemas.microsoft.com/maml/dev/2004/10";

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
            Details(page),
            Prose(Maml + "description", [.. page.Description, SeeAlso(page)]),
            new XElement(Command + "syntax", page.Syntax.Keys.Select(heading => Syntax(page, heading))),
            new XElement(
                Command + "parameters",
                page.Parameters.Select(parameter => Parameter(parameter, parameter.ParameterSets[0]))
            ),
            new XElement(Command + "inputTypes", page.Inputs.Select(type => Typed("inputType", type))),
            new XElement(Command + "returnValues", page.Outputs.Select(type => Typed("returnValue", type))),
            new XElement(Maml + "alertSet", Prose(Maml + "alert", page.Notes)),
            new XElement(Command + "examples", page.Examples.Select(Example))
        );

    private static XElement Details(HelpPage page)
    {
        var verbAndNoun = page.Name.Split('-');
        return new XElement(
            Command + "details",
            new XElement(Command + "name", page.Name),
            Prose(Maml + "description", [page.Synopsis]),
            new XElement(Command + "verb", verbAndNoun[0]),
            new XElement(Command + "noun", verbAndNoun[1])
        );
    }

    // The empty paragraph leaves a blank line before the next example.
    private static XElement Example(HelpExample example) =>
        new(
            Command + "example",
            new XElement(Maml + "title", $"--- {example.Title} ---"),
            new XElement(Dev + "code", example.Code),
            Prose(Dev + "remarks", [.. example.Remarks, ""])
        );

    // With a section of related links, Get-Help suggests -Online, and there is no page online.
    private static string SeeAlso(HelpPage page) =>
        $"See also: {string.Join(", ", page.Links.Select(item => item.TrimStart('-', ' ')))}";

    /// <summary>One parameter set. Its heading is its name, which " (Default)" may follow.</summary>
    private static XElement Syntax(HelpPage page, string heading)
    {
        var name = heading.Split(' ')[0];
        var parameters =
            from parameter in page.Parameters
            from set in parameter.ParameterSets
            where set.Name == name || set.Name == AllSets
            orderby set.Position
            select ParameterInSyntax(parameter, set);
        return new XElement(Command + "syntaxItem", new XElement(Maml + "name", page.Name), parameters);
    }

    /// <summary>In a syntax line, a parameter also lists the values that it accepts.</summary>
    private static XElement ParameterInSyntax(HelpParameter parameter, HelpParameterSet set)
    {
        var element = Parameter(parameter, set);
        if (parameter.AcceptedValues.Count > 0)
        {
            var values = parameter.AcceptedValues.Select(value => new XElement(Command + "parameterValue", value));
            element.Element(Maml + "description")!.AddAfterSelf(new XElement(Command + "parameterValueGroup", values));
        }

        return element;
    }

    private static XElement Parameter(HelpParameter parameter, HelpParameterSet set)
    {
        var element = new XElement(
            Command + "parameter",
            new XAttribute("required", set.IsRequired),
            new XAttribute("variableLength", true),
            new XAttribute("globbing", parameter.SupportsWildcards),
            new XAttribute("pipelineInput", PipelineInput(set)),
            new XAttribute("position", set.Position.ToLowerInvariant()),
            new XAttribute("aliases", string.Join(", ", parameter.Aliases.DefaultIfEmpty("none"))),
            new XElement(Maml + "name", parameter.Name),
            Prose(Maml + "description", parameter.Description)
        );

        var type = ShortName(parameter.Type);
        if (type != "SwitchParameter")
        {
            element.Add(new XElement(Command + "parameterValue", new XAttribute("required", true), type));
        }

        var defaultValue = parameter.DefaultValue.Length > 0 ? parameter.DefaultValue : "None";
        element.Add(new XElement(Dev + "type", new XElement(Maml + "name", type)));
        element.Add(new XElement(Dev + "defaultValue", defaultValue));
        return element;
    }

    /// <summary>A type without its namespace. A nullable type is named as the type that it holds.</summary>
    private static string ShortName(string type)
    {
        var lastPart = type.Split('.')[^1];
        return type.StartsWith("System.Nullable", StringComparison.Ordinal) ? lastPart.TrimEnd(']') : lastPart;
    }

    private static string PipelineInput(HelpParameterSet set) =>
        set switch
        {
            { ValueFromPipeline: true, ValueFromPipelineByPropertyName: true } => "True (ByValue, ByPropertyName)",
            { ValueFromPipeline: true } => "True (ByValue)",
            { ValueFromPipelineByPropertyName: true } => "True (ByPropertyName)",
            _ => "False",
        };

    private static XElement Typed(string element, HelpType type) =>
        new(
            Command + element,
            new XElement(Dev + "type", new XElement(Maml + "name", type.Name)),
            Prose(Maml + "description", type.Description)
        );

    private static XElement Prose(XName name, IEnumerable<string> paragraphs) =>
        new(name, paragraphs.Select(text => new XElement(Maml + "para", text)));
}
