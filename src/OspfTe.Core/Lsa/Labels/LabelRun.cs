namespace OspfTe.Lsa;

/// <summary>A run of consecutive labels. A null end is unbounded.</summary>
internal readonly record struct LabelRun(Label? First, Label? Last)
{
    /// <summary>Null where the run is unbounded or its ends have nothing in common.</summary>
    public long? Count
    {
        get
        {
            if (First is not { } first || Last is not { } last || first.Family != last.Family)
            {
                return null;
            }

            if (first.Family == LabelFamily.Opaque && first != last)
            {
                return null;
            }

            return last.Position < first.Position ? 0 : ((last.Position - first.Position) / first.Step) + 1;
        }
    }

    /// <summary>The ends that are bounded.</summary>
    public IEnumerable<Label> Ends => new[] { First, Last }.OfType<Label>();

    /// <summary>Each label of a run that has a <see cref="Count"/>.</summary>
    public IEnumerable<Label> Members
    {
        get
        {
            var first = First!.Value;
            return Enumerable.Range(0, (int)Count!).Select(steps => first.Plus(steps));
        }
    }

    /// <summary>The same labels in the same order, with neighbors on the grid made one run.</summary>
    public static LabelRun[] Coalesce(IEnumerable<Label> labels)
    {
        var runs = new List<LabelRun>();
        foreach (var label in labels)
        {
            if (label.Family != LabelFamily.Opaque && runs is [.., var run] && run.Last!.Value.Plus(1) == label)
            {
                runs[runs.Count - 1] = run with { Last = label };
            }
            else
            {
                runs.Add(new LabelRun(label, label));
            }
        }

        return [.. runs];
    }

    public bool Contains(Label label)
    {
        if ((First ?? Last) is not { } end)
        {
            return true;
        }

        if (label.Family == LabelFamily.Opaque)
        {
            return label == First || label == Last;
        }

        var isSameKind = label.Family == end.Family && (Last ?? end).Family == end.Family && label.Width == end.Width;
        var isOutside = label.Position < First?.Position || label.Position > Last?.Position;
        return isSameKind && !isOutside && (label.Position - end.Position) % end.Step == 0;
    }

    public override string ToString() =>
        First is not null && First == Last ? $"{First}" : $"{First?.ToString() ?? "*"}..{Last?.ToString() ?? "*"}";
}
