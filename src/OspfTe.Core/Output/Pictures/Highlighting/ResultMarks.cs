using OspfTe.Resilience;
using OspfTe.Routing;
using OspfTe.Topology;
using OspfTe.Validation;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>Says what each kind of result marks.</summary>
internal sealed class ResultMarks(Highlights highlights)
{
    /// <exception cref="TeValueException">A picture cannot show such an object.</exception>
    public void Add(object? result)
    {
        switch (result)
        {
            case TePath path:
                highlights.Suggest(LinkTopic.Of(path));
                AddPath(path, Mark.Path);
                break;
            case TePathPair pair:
                highlights.Suggest(LinkTopic.Of(pair.Primary));
                AddPath(pair.Primary, Mark.Primary);
                AddPath(pair.Backup, Mark.Backup);
                break;
            case TeAvailability availability:
                AddAvailability(availability);
                break;
            case TeWeakLink weak:
                highlights.Add([weak.Link], Mark.Upgrade);
                break;
            case TePlacement service:
                AddService(service, Mark.Service);
                break;
            case TeFailure failure:
                AddFailure(failure);
                break;
            case TeRoute route:
                AddRoute(route, Mark.Route);
                break;
            case TeTrace trace:
                AddTrace(trace);
                break;
            case TeRouteChange change:
                AddRouteChange(change);
                break;
            case TeLinkLoad load:
                AddLoad(load);
                break;
            case TeChange change:
                AddChange(change);
                break;
            case TeFinding finding:
                AddFinding(finding);
                break;
            case TeFindingSummary summary:
                summary.Finding.ToList().ForEach(AddFinding);
                break;
            default:
                throw Results.Refuse(result, "Highlight");
        }
    }

    /// <summary>The two routers of an availability, without the way between them.</summary>
    public void AddEnds(TeAvailability result)
    {
        var asked = result.BestPath?.Request.Constraints ?? new LinkConstraints();
        highlights.Suggest(LinkTopic.LevelFor(asked with { Bandwidth = result.Bandwidth }));
        highlights.Add([result.From], Mark.Source);
        highlights.Add([result.To], result.MaxAvailability == 0 ? Mark.Unreached : MarkOf(result.Verdict));
    }

    private void AddPath(TePath path, Mark mark)
    {
        highlights.Add(path.Attachments, mark);
        if (path.Label is not { } label)
        {
            return;
        }

        highlights.Suggest(LinkTopic.None);

        foreach (var link in path.Link.SelectMany(link => new[] { link, link.Reverse }).OfType<TeLink>())
        {
            highlights.Caption(link, label);
        }
    }

    private void AddAvailability(TeAvailability result)
    {
        AddEnds(result);
        highlights.Add(result.BestPath?.Attachments ?? [], Mark.BestPath);
        if (result.Verdict != TeVerdict.Meets)
        {
            highlights.Add(result.Weakest.Take(1).Select(weak => weak.Link), Mark.Upgrade);
        }
    }

    private static Mark MarkOf(TeVerdict? verdict) =>
        verdict switch
        {
            null => Mark.Destination,
            TeVerdict.Meets => Mark.Meets,
            TeVerdict.AtRisk => Mark.AtRisk,
            _ => Mark.Misses,
        };

    private void AddFailure(TeFailure failure)
    {
        var isFade = failure.Kind == TeFailureKind.Fade;
        highlights.Add(failure.Link, isFade ? Mark.FadedTo(failure.Bandwidth ?? 0) : Mark.Failed);
        highlights.Add(failure.Router, Mark.Failed);
        highlights.Add(failure.CutOff, Mark.CutOff);
        foreach (var service in failure.Service)
        {
            AddService(service, Mark.Rerouted);
        }
    }

    private void AddService(TePlacement service, Mark markOfPath)
    {
        if (service.Path is null)
        {
            highlights.Add([service.From, service.To], Mark.NoPath);
        }
        else
        {
            AddPath(service.Path, markOfPath);
        }

        if (service is { Path: not null, Verdict: not (null or TeVerdict.Meets) })
        {
            highlights.Add([service.To], MarkOf(service.Verdict));
        }

        highlights.Add(service.FullLink, Mark.Full);
    }

    private void AddRoute(TeRoute route, Mark mark)
    {
        highlights.Suggest(LinkTopic.OspfCost);
        highlights.Add([route.Router], Mark.Route);
        highlights.Add(route.Link, mark);
    }

    private void AddTrace(TeTrace trace)
    {
        highlights.Suggest(LinkTopic.OspfCost);
        highlights.Add(trace.Attachments, Mark.Route);
        var end = trace.Outcome switch
        {
            TeTraceOutcome.Delivered => Mark.Route,
            TeTraceOutcome.NoRoute => Mark.Dropped,
            TeTraceOutcome.Loop => Mark.Loop,
            _ => Mark.LeavesInput,
        };
        highlights.Add([trace.Router.Last()], end);
    }

    private void AddRouteChange(TeRouteChange change)
    {
        if (change.After is null)
        {
            highlights.Add([change.Router], Mark.RouteLost);
        }
        else
        {
            AddRoute(change.After, Mark.RouteAfter);
        }

        if (change.Before is not null && change.IsNextHopChanged)
        {
            AddRoute(change.Before, Mark.RouteBefore);
        }
    }

    private void AddLoad(TeLinkLoad load)
    {
        highlights.Suggest(LinkTopic.Load);
        if (LoadText.MarkOf(load) is not { } mark)
        {
            return;
        }

        highlights.Add([load.Link], mark);
        highlights.Caption(load.Link, LoadText.Of(load.Load, load.Utilization));
        if (load is { WorstFailure: not null, WorstLoad: { } worst })
        {
            highlights.Caption(load.Link, $"worst {LoadText.Of(worst, load.WorstUtilization)}");
        }
    }

    private void AddChange(TeChange change)
    {
        highlights.Suggest(LinkTopic.None);
        if (change.Link is not { } link)
        {
            highlights.Add([change.Node.RouterId], Mark.Changed);
            return;
        }

        var mark = change.Change switch
        {
            TeChangeKind.Added when change.Property is null => Mark.Added,
            TeChangeKind.Removed when change.Property is null => Mark.Removed,
            _ => Mark.Changed,
        };
        highlights.Add([link], mark);
        if (change.Property is { } property)
        {
            highlights.Caption(link, property);
        }
    }

    private void AddFinding(TeFinding finding)
    {
        var mark = finding.Severity switch
        {
            TeSeverity.Error => Mark.Error,
            TeSeverity.Warning => Mark.Warning,
            _ => Mark.Information,
        };
        var links = finding.Links;
        highlights.Add(links, mark);
        links.ForEach(link => highlights.Caption(link, finding.Rule));
        if (links.Count == 0)
        {
            highlights.Add([finding.AdvertisingRouter], mark);
        }
    }
}
