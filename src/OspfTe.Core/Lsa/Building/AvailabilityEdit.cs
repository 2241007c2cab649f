using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Availability and AvailabilityLevel are views of the switching capability, so an edit of them becomes an edit of
/// that. An exported row gives all three, and they must then tell one story.
/// </summary>
internal sealed class AvailabilityEdit
{
    private readonly double? _availability;
    private readonly TeList<AvailabilityLevel>? _levels;
    private readonly double? _maxBandwidth;
    private readonly TeList<SwitchingCapability> _descriptors;

    // The descriptors of a switching type that can carry levels.
    private readonly List<SwitchingCapability> _carriers;

    private AvailabilityEdit(Edits edits, FieldValues values)
    {
        _availability = (double?)edits[TeField.Availability];
        _levels = (TeList<AvailabilityLevel>?)edits[TeField.AvailabilityLevel];
        _maxBandwidth = (double?)values[TeField.MaxBandwidth];
        _descriptors = values.List<SwitchingCapability>(TeField.SwitchingCapability);
        _carriers = [.. _descriptors.Where(descriptor => SwitchingCapability.CanCarryLevels(descriptor.SwitchingType))];
    }

    /// <summary>Whether the descriptors already answer what was given, so that nothing is left to put in.</summary>
    private bool IsAlreadyCarried => _carriers.Exists(descriptor => descriptor.Availability < 1 || _levels is null);

    public static void FoldIntoDescriptors(Edits edits, TeLsa? original)
    {
        if (!edits.Touches(TeField.Availability) && !edits.Touches(TeField.AvailabilityLevel))
        {
            return;
        }

        var edit = new AvailabilityEdit(edits, edits.AppliedTo(original?.Values ?? FieldValues.None));
        edits.Forget(TeField.Availability);
        edits.Forget(TeField.AvailabilityLevel);
        if (edits[TeField.SwitchingCapability] is not null && edit.IsAlreadyCarried)
        {
            edit.CheckLevels();
            edit.CheckAvailability(edit._descriptors);
        }
        else
        {
            edits[TeField.SwitchingCapability] = edit.NewDescriptors();
        }
    }

    private static AvailabilityLevel AsSent(AvailabilityLevel level) =>
        new(Float32.ToDouble((float)level.Level), Float32.RoundBandwidth(level.Bandwidth));

    private static TeValueException NeedsBandwidth() =>
        new(
            "An availability needs the bandwidth that it holds for. Give MaxBandwidth, or use AvailabilityLevel.",
            TeField.Availability.Name
        );

    private static TeValueException Contradiction(TeField field, object stated, TeField source, object? actual)
    {
        var shown = ValueReader.IsBlank(actual) ? "none" : field.Show(actual);
        return new TeValueException(
            $"{field.Show(stated)} contradicts {source}, which gives {shown}. Give only one of the two.",
            field.Name
        );
    }

    private TeList<SwitchingCapability> NewDescriptors()
    {
        var descriptors = DescriptorsWith(_levels ?? LevelsFromAvailability());

        // A level that rounds to 1 on the wire breaks a rule, which the validator names better than we could here.
        var roundsToOne = _availability < 1 && (float)_availability == 1;
        if (!roundsToOne)
        {
            CheckAvailability(descriptors);
        }

        return descriptors;
    }

    /// <summary>
    /// An availability alone means the whole bandwidth at that one level. A fixed link has no levels.
    /// </summary>
    private TeList<AvailabilityLevel> LevelsFromAvailability()
    {
        if (_availability is null or 1)
        {
            return TeList<AvailabilityLevel>.Empty;
        }

        return TeList.Of(new AvailabilityLevel(_availability.Value, _maxBandwidth ?? throw NeedsBandwidth()));
    }

    private TeList<SwitchingCapability> DescriptorsWith(TeList<AvailabilityLevel> levels)
    {
        if (_carriers.Count > 1)
        {
            throw new TeValueException(
                $"The link has {_carriers.Count} descriptors that could carry levels. Set SwitchingCapability instead.",
                TeField.AvailabilityLevel.Name
            );
        }

        if (_carriers is [var only])
        {
            return _descriptors.Select(each => ReferenceEquals(each, only) ? only.WithLevels(levels) : each).ToTeList();
        }

        var isRemoval = _availability is null && levels.Count == 0;
        return isRemoval ? _descriptors : _descriptors.Append(NewCarrier(levels)).ToTeList();
    }

    private SwitchingCapability NewCarrier(TeList<AvailabilityLevel> levels)
    {
        if (_maxBandwidth is null && levels.Count == 0)
        {
            throw NeedsBandwidth();
        }

        var spec = new SwitchingCapabilitySpec
        {
            SwitchingType = TeSwitchingType.PscScsi,
            MaxLspBandwidth = _maxBandwidth,
            AvailabilityLevel = levels,
        };
        return spec.Build();
    }

    private void CheckLevels()
    {
        var sent = SharedLevels.LevelsOf(_descriptors);
        if (_levels is not null && !_levels.Select(AsSent).SequenceEqual(sent))
        {
            throw Contradiction(TeField.AvailabilityLevel, _levels, TeField.SwitchingCapability, sent);
        }
    }

    private void CheckAvailability(TeList<SwitchingCapability> descriptors)
    {
        // A value outside this range breaks a rule, which is for the validator to say.
        if (_availability is not (>= 0 and <= 1))
        {
            return;
        }

        var actual = SharedLevels.AvailabilityOf(descriptors);
        if ((float?)actual != (float)_availability)
        {
            var source = _levels is { Count: > 0 } ? TeField.AvailabilityLevel : TeField.SwitchingCapability;
            throw Contradiction(TeField.Availability, _availability, source, actual);
        }
    }
}
