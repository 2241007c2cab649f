using OspfTe.Resilience;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>The links and routers that results of the other cmdlets mark in a picture.</summary>
internal sealed class Highlights
{
    // Thousands of services may share a link, which needs its mark only once.
    private readonly HashSet<(TeLink, Mark)> _known = [];
    private int _failureCount;

    public List<(TeLink Link, Mark Mark)> Links { get; } = [];

    /// <summary>By router ID.</summary>
    public List<(uint Router, Mark Mark)> Routers { get; } = [];

    public IEnumerable<string> Warnings()
    {
        if (_failureCount > 1)
        {
            yield return $"-Highlight was given {_failureCount} failures. Each was tested alone, so the picture does "
                + "not show what happens if they come together. Give one failure, or use Test-TeFailure -Down.";
        }
    }

    /// <exception cref="TeValueException">A picture cannot show such an object.</exception>
    public void Add(object? result)
    {
        switch (result)
        {
            case TePath path:
                AddPath(path, Mark.Path);
                break;
            case TePathPair pair:
                AddPath(pair.Primary, Mark.Primary);
                AddPath(pair.Backup, Mark.Backup);
                break;
            case TePlacement service:
                AddService(service, Mark.Service);
                break;
            case TeFailure failure:
                AddFailure(failure);
                break;
            default:
                throw new TeValueException(
                    $"an object of type {result?.GetType().Name ?? "null"} cannot be drawn. Give results of "
                        + "Find-TePath, Find-TePathPair, Test-TeService or Test-TeFailure from this session.",
                    "Highlight"
                );
        }
    }

    private void AddFailure(TeFailure failure)
    {
        _failureCount++;
        var isFade = failure.Kind == TeFailureKind.Fade;
        AddLinks(failure.Link, isFade ? Mark.FadedTo(failure.Bandwidth ?? 0) : Mark.Failed);
        AddRouters(failure.Router, Mark.Failed);
        AddRouters(failure.CutOff, Mark.CutOff);
        foreach (var service in failure.Service)
        {
            AddService(service, Mark.Rerouted);
        }
    }

    private void AddService(TePlacement service, Mark markOfPath)
    {
        if (service.Path is { } path)
        {
            AddPath(path, markOfPath);
        }
        else
        {
            AddRouters([service.From, service.To], Mark.NoPath);
        }

        AddLinks(service.FullLink, Mark.Full);
    }

    private void AddPath(TePath path, Mark mark) => AddLinks(path.Attachments, mark);

    private void AddRouters(IEnumerable<string> routerIds, Mark mark) =>
        Routers.AddRange(routerIds.Select(id => (IpText.ParseV4(id), mark)));

    private void AddLinks(IEnumerable<TeLink> links, Mark mark)
    {
        foreach (var link in links)
        {
            if (_known.Add((link, mark)))
            {
                Links.Add((link, mark));
            }
        }
    }
}
