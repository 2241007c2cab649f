namespace OspfTe.Paths;

/// <summary>Judges each edge once, and only when a search gets to it.</summary>
internal sealed class EdgeVerdicts(PathGraph graph, Func<Edge, bool> judge)
{
    private const byte NotJudged = 0;
    private const byte Admitted = 1;
    private const byte Refused = 2;

    private byte[]? _verdicts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(in Edge edge)
    {
        _verdicts ??= new byte[graph.Edges.Length];
        if (_verdicts[edge.Index] == NotJudged)
        {
            _verdicts[edge.Index] = judge(edge) ? Admitted : Refused;
        }

        return _verdicts[edge.Index] == Admitted;
    }
}
