using System.Runtime.Serialization.Json;
using System.Xml;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Turns FRR's JSON into titles and records, so that a table can read it like any other output. Each object in one of
/// the outermost arrays is a record, and each value in it becomes a line "key: value". The parser is the one in .NET
/// Standard, which shows JSON as XML and needs no package.
/// </summary>
internal sealed class JsonRecords(JsonText json, RouterSession session)
{
    private const int DeepestNesting = 32;

    private static readonly List<RouterDialect> Lsas = [new FrrLsasJson()];
    private static readonly List<RouterDialect> V3Lsas = [new FrrV3LsasJson()];
    private static readonly List<RouterDialect> Ted = [new FrrTedJson()];

    private readonly PrintedBlock _block = new();
    private RouterOutput _output = new(session);
    private List<RouterDialect> _dialect = Lsas;
    private int _objectCount;

    private int CurrentLine => json.ObjectLines[Math.Max(0, Math.Min(_objectCount, json.ObjectLines.Count) - 1)];

    public void Read()
    {
        if (!TryParse() || !json.IsComplete)
        {
            var place = new LsaOrigin(Line: CurrentLine);
            session.Report.Damaged(
                "place(s) where the JSON is broken or cut short; the rest of it is passed over",
                place
            );
            session.Report.Advise("Save the output again, in full.");
        }

        _output.Close();
    }

    private bool TryParse()
    {
        var quotas = new XmlDictionaryReaderQuotas();
        XmlDictionaryReaderQuotas.Max.CopyTo(quotas);
        quotas.MaxDepth = DeepestNesting;
        try
        {
            using var reader = JsonReaderWriterFactory.CreateJsonReader(json.ToUtf8(), quotas);
            reader.MoveToContent();
            ReadOutsideRecords(reader, key: "");
            return true;
        }
        catch (Exception e) when (IsFromBrokenJson(e))
        {
            return false;
        }
    }

    // On some broken documents the parser runs past the end of its own buffer.
    private static bool IsFromBrokenJson(Exception e) =>
        e is XmlException or FormatException or System.Text.DecoderFallbackException or IndexOutOfRangeException;

    // A key that is no XML name, such as 0.0.0.7, is in an attribute.
    private static string KeyOf(XmlReader element) => element.GetAttribute("item") ?? element.LocalName;

    // Some programs save every number of a document again as a fraction.
    private static string WithoutPointZero(string number) =>
        number.EndsWith(".0", StringComparison.Ordinal) ? number.Substring(0, number.Length - 2) : number;

    private static string? TypeOf(XmlReader element) => element.GetAttribute("type");

    /// <summary>
    /// Calls <paramref name="read"/> at each member of an object or array. It must read the whole member.
    /// </summary>
    private void ForEachMember(XmlReader reader, Action read)
    {
        if (TypeOf(reader) == "object")
        {
            _objectCount++;
        }

        reader.ReadStartElement();
        while (reader.NodeType == XmlNodeType.Element)
        {
            read();
        }

        reader.ReadEndElement();
    }

    private void ReadOutsideRecords(XmlReader reader, string key)
    {
        switch (TypeOf(reader))
        {
            case "object":
                TakeSection(key);
                ForEachMember(reader, () => ReadOutsideRecords(reader, KeyOf(reader)));
                break;
            case "array" when key.EndsWith("ScopedLinkStateDb", StringComparison.Ordinal):
                // OSPFv3 has a list of areas or interfaces, each with its list of LSAs.
                _dialect = V3Lsas;
                ForEachMember(reader, () => ReadOutsideRecords(reader, key: ""));
                break;
            case "array":
                TakeSection(key);
                ForEachMember(reader, () => ReadRecord(reader));
                break;
            case "string" when key == "areaId":
                TakeSection(reader.ReadElementContentAsString());
                break;
            default:
                TakeBanner(key, reader.ReadElementContentAsString());
                break;
        }
    }

    private void TakeSection(string key)
    {
        if (key == "ted")
        {
            _dialect = Ted;
            _output.TakeHeading(new PrintedPlace(), _dialect);
        }
        else if (key is "areaLocalOpaqueLsa" or "asExternalOpaqueLsa")
        {
            _output.TakeHeading(new AreaHeading(Area: null, IsOverTe: key == "areaLocalOpaqueLsa"));
        }
        else if (key.EndsWith("LinkStates", StringComparison.Ordinal))
        {
            _output.ExpectType(key == "asbrSummaryLinkStates" ? Lsa.IgpLsa.V2AsbrSummary : null);
        }
        else if (IpText.TryParseV4(key, out var area))
        {
            _output.TakeHeading(new PrintedPlace { Area = area }, _dialect);
        }
    }

    private void TakeBanner(string key, string value)
    {
        var banner = key switch
        {
            "routerId" when IpText.TryParseV4(value, out var router) => new PrintedPlace { Viewer = router },
            "ospfInstance" => new PrintedPlace { Process = value },
            "vrfName" => new PrintedPlace { Vrf = value },
            _ => null,
        };
        if (banner is not null)
        {
            _output = _output.AfterBanner(banner, _dialect);
        }
    }

    private void ReadRecord(XmlReader reader)
    {
        var index = _objectCount;
        _block.Clear();
        AddLines(reader, key: "");
        if (_block.LineCount == 0 || json.EndsInside(index))
        {
            return;
        }

        if (_block.Length > RouterText.LongestRecord)
        {
            session.NoteOverlongRecord(_block);
            return;
        }

        _output.TakeRecord(_block, _dialect);
    }

    /// <summary>
    /// The items of a list have the key of the list, whether they stand in it bare or under a number.
    /// </summary>
    private void AddLines(XmlReader reader, string key)
    {
        switch (TypeOf(reader))
        {
            case "array":
                ForEachMember(reader, () => AddItem(reader, key));
                break;
            case "object":
                if (key.Length > 0)
                {
                    AddLine($"{key}:");
                }

                ForEachMember(reader, () => AddLines(reader, KeyOf(reader)));
                break;
            case "number":
                AddLine($"{key}: {WithoutPointZero(reader.ReadElementContentAsString())}");
                break;
            default:
                AddLine($"{key}: {reader.ReadElementContentAsString()}");
                break;
        }
    }

    private void AddItem(XmlReader reader, string listKey)
    {
        if (TypeOf(reader) == "object")
        {
            ForEachMember(reader, () =>
                AddLines(reader, KeyOf(reader).All(Notations.IsDigit) ? listKey : KeyOf(reader))
            );
        }
        else
        {
            AddLines(reader, listKey);
        }
    }

    private void AddLine(string text)
    {
        var characters = new ArraySegment<char>(text.Replace('\n', ' ').Trim().ToCharArray());
        _block.Add(new CleanLine(characters, CurrentLine, Width: 0));
    }
}
