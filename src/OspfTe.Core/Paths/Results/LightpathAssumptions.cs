using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>Says, in whole sentences, what had to be taken on trust to light a path with a label.</summary>
internal sealed class LightpathAssumptions(FoundPath path, Label? label)
{
    private readonly Edge[] _edges = path.Walk.Edges();

    private AdmissionControl Admission => path.Query.Admission;

    private TeSwitchingType Layer => Admission.Plane.Layer;

    private List<TeLink> Ports => field ??= path.PortLinks;

    private bool IsAboutLabels =>
        path.Query.Request.LabelContinuity || Admission.Constraints.ChoosesLabels || NamesLabels;

    private bool NamesLabels => Admission.Graph.HasLabels && Ports.Exists(port => LinkLabels.HasAny(port, Layer));

    private bool HasNarrowestSlot => label is { Family: LabelFamily.Flex } && !Admission.Constraints.ChoosesLabels;

    public IEnumerable<string> Sentences()
    {
        var ofLabels = Admission.Constraints.IgnoreLabel ? OfIgnoredLabels() : OfLabels();
        return ofLabels.Concat(OfAddDropPorts()).Concat(OfOptics());
    }

    /// <summary>The guesses that may make the path unusable.</summary>
    public IEnumerable<string> Doubts()
    {
        if (HasNarrowestSlot && Admission.Wanted > 0)
        {
            yield return "OSPF does not say how wide a slot a bandwidth needs, so the narrowest slot is taken, and it "
                + "may be too narrow. Give the width of your signal with -SlotWidth.";
        }

        if (Admission.Constraints.SlotWidth is not null && !NamesLabels)
        {
            yield return "No link of the path advertises labels, so it is only assumed to have a slot of that width.";
        }

        if (label is { } lit && Admission.Graph.HasMatrices)
        {
            foreach (var use in EndsWithoutAddDropPort().Where(use => IsForbiddenInEveryMatrix(use, lit)))
            {
                yield return $"The matrices of {use.Port.Router.Description} do not allow {lit} on {use.Port}, so it may not be "
                    + "possible to add or drop it there. Give -FromPort and -ToPort to get a label that they allow.";
            }
        }
    }

    private IEnumerable<PortDirection> EndsWithoutAddDropPort()
    {
        if (path.Query.AddPort is null && _edges.Length > 0)
        {
            yield return new PortDirection(Admission.Graph.Ports.LeftBy(_edges[0])!, IsOutput: true);
        }

        if (path.Query.DropPort is null && _edges.Length > 0)
        {
            yield return new PortDirection(
                Admission.Graph.Ports.EnteredBy(_edges[_edges.Length - 1])!,
                IsOutput: false
            );
        }
    }

    private bool IsForbiddenInEveryMatrix(PortDirection use, Label lit)
    {
        var names = use.Port.Names;
        var forbidding = LinkLabels
            .RestrictionsOf(use.Port.Link, Layer)
            .Where(each => !each.Allows(lit))
            .Select(each => each.MatrixId);
        var matrices = use
            .Port.Router.ConnectivityMatrix.Where(matrix =>
                matrix.Connection.Any(each => use.IsOutput ? each.Feeds(names) : each.Drains(names))
            )
            .ToList();
        return matrices.Count > 0 && matrices.TrueForAll(matrix => forbidding.Contains(matrix.MatrixId));
    }

    private IEnumerable<string> OfAddDropPorts()
    {
        foreach (var port in new[] { path.Query.AddPort, path.Query.DropPort }.OfType<RouterPort>())
        {
            if (port.Router.ConnectivityMatrix.Count == 0)
            {
                yield return $"Router {port.Router.Description} has no connectivity matrix, so {port} is taken to reach every other.";
            }
        }
    }

    private IEnumerable<string> OfIgnoredLabels()
    {
        if (IsAboutLabels)
        {
            yield return "Labels are ignored, so the path may have no label that is free from end to end.";
        }
    }

    private IEnumerable<string> OfLabels()
    {
        if (!IsAboutLabels)
        {
            yield break;
        }

        foreach (var link in Admission.SendingLinks(_edges).Where(link => !LinkLabels.ListsOf(link, Layer).Any()))
        {
            yield return $"Link {link} does not say which labels are in use, so all are taken to be free.";
        }

        foreach (var sentence in Ports.SelectMany(OfRestrictions))
        {
            yield return sentence;
        }

        if (label is null)
        {
            yield return "No port on the path names a label, so any is taken to do.";
        }

        if (HasNarrowestSlot && Admission.Wanted == 0)
        {
            yield return "The label is the narrowest slot that fits. -SlotWidth asks for a wider one.";
        }
    }

    private IEnumerable<string> OfRestrictions(TeLink port)
    {
        foreach (var restriction in LinkLabels.RestrictionsOf(port, Layer))
        {
            if (!restriction.IsKnownType)
            {
                yield return $"Link {port} has a restriction of the unknown type {(int)restriction.Type}, which is not evaluated.";
            }
            else if (port.From.LacksMatrixOf(restriction))
            {
                yield return $"Link {port} has a restriction on matrix {restriction.MatrixId}, which is not advertised, "
                    + "so it is not applied.";
            }
            else if (restriction.LimitsUse)
            {
                yield return $"Link {port} has a {restriction.Type} restriction. LSAs do not say what is in use, "
                    + "so room is assumed.";
            }
        }
    }

    private IEnumerable<string> OfOptics()
    {
        if (Layer != TeSwitchingType.Lsc || _edges.Count(edge => !edge.LeavesHub) < 2)
        {
            yield break;
        }

        yield return "OSPF says nothing of optical reach, so the signal is taken to arrive without regeneration.";
        if (Admission.Labels is not null && Converters.Note(Admission) is { } converters)
        {
            yield return converters;
        }
    }
}
