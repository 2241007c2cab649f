using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>Says, in whole sentences, what had to be taken on trust to light a path with a label.</summary>
internal sealed class LightpathAssumptions(AdmissionControl admission, PathRequest request, Edge[] edges, Label? label)
{
    private TeSwitchingType Layer => admission.Plane.Layer;

    private IEnumerable<TeLink> Ports =>
        edges.SelectMany(edge => new[] { edge.Link, edge.Arrival }).OfType<TeLink>().Distinct();

    private bool IsAboutLabels =>
        request.LabelContinuity
        || admission.Constraints.ChoosesLabels
        || Ports.Any(port => LinkLabels.HasAny(port, Layer));

    private bool HasNarrowestSlot => label is { Family: LabelFamily.Flex } && !admission.Constraints.ChoosesLabels;

    public IEnumerable<string> Sentences()
    {
        var ofLabels = admission.Constraints.IgnoreLabel ? OfIgnoredLabels() : OfLabels();
        return ofLabels.Concat(OfOptics());
    }

    /// <summary>The guesses that may make the path unusable.</summary>
    public IEnumerable<string> Doubts()
    {
        if (HasNarrowestSlot && admission.Wanted > 0)
        {
            yield return "OSPF does not say how wide a slot a bandwidth needs, so the narrowest slot is taken, and it "
                + "may be too narrow. Give the width of your signal with -SlotWidth.";
        }

        if (admission.Constraints.SlotWidth is not null && !Ports.Any(port => LinkLabels.HasAny(port, Layer)))
        {
            yield return "No link of the path advertises labels, so it is only assumed to have a slot of that width.";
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

        foreach (var link in admission.SendingLinks(edges).Where(link => !LinkLabels.ListsOf(link, Layer).Any()))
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

        if (HasNarrowestSlot)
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
        if (Layer != TeSwitchingType.Lsc || edges.Count(edge => !edge.LeavesHub) < 2)
        {
            yield break;
        }

        yield return "OSPF says nothing of optical reach, so the signal is taken to arrive without regeneration.";
        if (admission.Labels is not null && Converters.Note(admission) is { } converters)
        {
            yield return converters;
        }
    }
}
