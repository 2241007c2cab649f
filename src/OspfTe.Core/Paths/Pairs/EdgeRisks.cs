using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>The risks of each edge, for one kind of disjointness. Each edge is looked up once.</summary>
internal sealed class EdgeRisks(PathEnds ends, TeDisjointness disjointBy)
{
    private readonly Dictionary<int, List<Risk>> _byEdge = [];

    public List<Risk> Of(Edge edge)
    {
        if (!_byEdge.TryGetValue(edge.Index, out var risks))
        {
            risks = Risk.Of(edge, disjointBy, ends);
            _byEdge[edge.Index] = risks;
        }

        return risks;
    }

    /// <summary>The risks of a path, each once, from its start.</summary>
    public List<Risk> Along(Walk path) => [.. path.Edges().SelectMany(Of).Distinct()];

    public List<Risk> Shared(Walk a, Walk b) => [.. Along(a).Intersect(Along(b))];

    public bool HasAny(Edge edge, HashSet<Risk> risks)
    {
        foreach (var risk in Of(edge))
        {
            if (risks.Contains(risk))
            {
                return true;
            }
        }

        return false;
    }
}
