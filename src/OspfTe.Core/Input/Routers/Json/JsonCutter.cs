using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>Picks FRR's JSON documents out of a text, and has each read when it ends.</summary>
/// <param name="session">What the outputs of the text share.</param>
/// <param name="onStart">Called before a document, to end the output above it.</param>
internal sealed class JsonCutter(RouterSession session, Action onStart)
{
    private JsonText? _document;

    // A brace on a line of its own may begin a document or a C array of hex. The next line tells.
    private int? _loneBraceLine;

    /// <summary>False if the line is no part of a document.</summary>
    public bool TryTake(in CleanLine line)
    {
        if (_document is null && !TryBegin(line))
        {
            return false;
        }

        if (line.Span[0] is not ('"' or '{' or '[') && Prompt.Read(line.Span) is not null)
        {
            Close();
            return false;
        }

        _document!.Add(line.Span, line.Number);
        if (_document.IsTooLong)
        {
            var start = new LsaOrigin(Line: _document.FirstLine);
            session.Report.Damaged("JSON document(s) of more than 128 MiB, passed over", start);
            _document = null;
        }
        else if (_document.IsComplete)
        {
            Close();
        }

        return true;
    }

    /// <summary>Reads the open document, as far as it goes.</summary>
    public void Close()
    {
        if (_document is { } document)
        {
            _document = null;
            new JsonRecords(document, session).Read();
        }
    }

    private bool TryBegin(in CleanLine line)
    {
        var braceLine = _loneBraceLine;
        _loneBraceLine = line.Span is "{" ? line.Number : null;
        var hasBrace = line.Span[0] == '{';
        if ((!hasBrace && braceLine is null) || !JsonText.IsFirstKey(line.Span.Slice(hasBrace ? 1 : 0).TrimStart()))
        {
            return false;
        }

        onStart();
        session.SawRouterOutput = true;
        _document = new JsonText(hasBrace ? line.Number : braceLine!.Value);
        if (!hasBrace)
        {
            _document.Add("{".AsSpan(), _document.FirstLine);
        }

        return true;
    }
}
