using Markdig;
using Markdig.Extensions.Yaml;
using Markdig.Syntax;
using YamlDotNet.Serialization;

namespace OspfTe.Tools;

internal sealed record HelpExample(string Title, string Code, List<string> Remarks);

internal sealed record HelpType(string Name, List<string> Description);

/// <summary>A parameter's YAML block. An unknown key is an error here, where PlatyPS would ignore it.</summary>
internal sealed class HelpParameter
{
    public string Name { get; set; } = "";
    public List<string> Description { get; set; } = [];
    public string Type { get; set; } = "";
    public string DefaultValue { get; set; } = "";
    public bool SupportsWildcards { get; set; }
    public List<string> Aliases { get; set; } = [];
    public List<HelpParameterSet> ParameterSets { get; set; } = [];
    public bool DontShow { get; set; }
    public List<string> AcceptedValues { get; set; } = [];
    public string HelpMessage { get; set; } = "";
}

internal sealed class HelpParameterSet
{
    public string Name { get; set; } = "";
    public string Position { get; set; } = "";
    public bool IsRequired { get; set; }
    public bool ValueFromPipeline { get; set; }
    public bool ValueFromPipelineByPropertyName { get; set; }
    public bool ValueFromRemainingArguments { get; set; }
}

/// <summary>A cmdlet's page in the PlatyPS schema of 2024-05-01, with its prose as plain paragraphs.</summary>
internal sealed class HelpPage
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UseYamlFrontMatter().Build();
    private static readonly IDeserializer Yaml = new DeserializerBuilder().Build();
    private static readonly string[] Headings =
    [
        "SYNOPSIS",
        "SYNTAX",
        "ALIASES",
        "DESCRIPTION",
        "EXAMPLES",
        "PARAMETERS",
        "INPUTS",
        "OUTPUTS",
        "NOTES",
        "RELATED LINKS",
    ];

    private readonly string _text;

    private HelpPage(string path)
    {
        _text = File.ReadAllText(path);
        var document = Markdown.Parse(_text, Pipeline);
        Metadata = Yaml.Deserialize<Dictionary<string, string>>(
            document.OfType<YamlFrontMatterBlock>().Single().Lines.ToString()
        );
        var sections = MainSections(document, path);

        Name = Metadata["title"];
        Synopsis = Prose(sections["SYNOPSIS"]).Single();
        Syntax = Subsections(sections["SYNTAX"]).ToDictionary(set => set.Title, set => Code(set.Blocks, ""));
        Description = Prose(sections["DESCRIPTION"]);
        Examples = Subsections(sections["EXAMPLES"]).ConvertAll(ReadExample);
        Parameters = Subsections(sections["PARAMETERS"])
            .FindAll(section => section.Title != "CommonParameters")
            .ConvertAll(ReadParameter);
        Inputs = Subsections(sections["INPUTS"]).ConvertAll(ReadType);
        Outputs = Subsections(sections["OUTPUTS"]).ConvertAll(ReadType);
        Notes = Prose(sections["NOTES"]);
        Links = Prose(sections["RELATED LINKS"]);
    }

    public Dictionary<string, string> Metadata { get; }
    public string Name { get; }
    public string Synopsis { get; }
    public Dictionary<string, string> Syntax { get; }
    public List<string> Description { get; }
    public List<HelpExample> Examples { get; }
    public List<HelpParameter> Parameters { get; }
    public List<HelpType> Inputs { get; }
    public List<HelpType> Outputs { get; }
    public List<string> Notes { get; }
    public List<string> Links { get; }

    public static List<HelpPage> ReadAll(string folder) =>
        [.. Directory.GetFiles(folder, "*-*.md").Order(StringComparer.Ordinal).Select(path => new HelpPage(path))];

    private static string Code(List<Block> blocks, string language) =>
        string.Join(
            "\n",
            blocks
                .OfType<FencedCodeBlock>()
                .Where(fence => fence.Info == language)
                .Select(fence => fence.Lines.ToString())
        );

    private Dictionary<string, List<Block>> MainSections(MarkdownDocument document, string path)
    {
        var sections = Sections(document, level: 2);
        if (!sections.Select(section => section.Title).SequenceEqual(Headings))
        {
            throw new InvalidDataException(
                $"{path} must have the headings {string.Join(", ", Headings)}, in that order."
            );
        }

        return sections.ToDictionary(section => section.Title, section => section.Blocks);
    }

    private List<Section> Subsections(List<Block> blocks) => Sections(blocks, level: 3);

    private List<Section> Sections(IEnumerable<Block> blocks, int level)
    {
        var sections = new List<Section>();
        foreach (var block in blocks)
        {
            if (block is HeadingBlock heading && heading.Level == level)
            {
                sections.Add(new Section(Source(heading).TrimStart('#', ' '), []));
            }
            else if (sections.Count > 0)
            {
                sections[^1].Blocks.Add(block);
            }
        }

        return sections;
    }

    private HelpExample ReadExample(Section section) =>
        new(section.Title, Code(section.Blocks, "powershell"), Prose(section.Blocks));

    private HelpParameter ReadParameter(Section section)
    {
        var parameter = Yaml.Deserialize<HelpParameter>(Code(section.Blocks, "yaml"));
        parameter.Name = section.Title.TrimStart('-');
        parameter.Description = Prose(section.Blocks);
        return parameter;
    }

    private HelpType ReadType(Section section) => new(section.Title, Prose(section.Blocks));

    /// <summary>The paragraphs and list items, each as one line of plain text.</summary>
    private List<string> Prose(IEnumerable<Block> blocks)
    {
        var paragraphs = new List<string>();
        foreach (var block in blocks)
        {
            if (block is ParagraphBlock)
            {
                paragraphs.Add(Markdown.ToPlainText(Source(block)).Trim().ReplaceLineEndings(" "));
            }
            else if (block is ListBlock list)
            {
                paragraphs.AddRange(list.Cast<ListItemBlock>().Select(item => "- " + string.Join(" ", Prose(item))));
            }
        }

        return paragraphs;
    }

    private string Source(Block block) => _text.Substring(block.Span.Start, block.Span.Length);

    /// <summary>A heading, and all that follows it up to the next heading of its level.</summary>
    private sealed record Section(string Title, List<Block> Blocks);
}
