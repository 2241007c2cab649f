using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Availability and AvailabilityLevel are views of the switching capability, so an edit of them becomes an edit of that.</summary>
internal static class AvailabilityEdit
{
    public static void FoldIntoDescriptors(Edits edits, TeLsa? original)
    {
        if (!edits.Touches(TeField.Availability) && !edits.Touches(TeField.AvailabilityLevel))
        {
            return;
        }

        var values = edits.AppliedTo(original?.Values ?? FieldValues.None);
        var descriptors = values.List<SwitchingCapability>(TeField.SwitchingCapability);
        var (availability, levels) = (
            (double?)edits[TeField.Availability],
            (TeList<AvailabilityLevel>?)edits[TeField.AvailabilityLevel]
        );
        var carriers = descriptors
            .Where(descriptor => SwitchingCapability.CanCarryLevels(descriptor.SwitchingType))
            .ToList();
        edits.Forget(TeField.Availability);
        edits.Forget(TeField.AvailabilityLevel);

        // An exported row has all three columns. They must then tell one story.
        if (
            edits[TeField.SwitchingCapability] is not null
            && carriers.Exists(descriptor => descriptor.Availability < 1 || levels is null)
        )
        {
            var sent = AvailabilityLevel.Of(descriptors);
            if (levels is not null && !levels.Select(AsSent).SequenceEqual(sent))
            {
                throw Contradiction(TeField.AvailabilityLevel, levels, TeField.SwitchingCapability, sent);
            }
        }
        else
        {
            var max = (double?)values[TeField.MaxBandwidth];
            levels ??= availability is null or 1
                ? TeList<AvailabilityLevel>.Empty
                : TeList.Of(new AvailabilityLevel(availability.Value, max ?? throw NeedsBandwidth()));
            descriptors = carriers switch
            {
                [] when availability is null && levels.Count == 0 => descriptors,
                [] => descriptors
                    .Append(
                        new SwitchingCapabilitySpec
                        {
                            SwitchingType = TeSwitchingType.PscScsi,
                            MaxLspBandwidth = max ?? (levels.Count > 0 ? null : throw NeedsBandwidth()),
                            AvailabilityLevel = levels,
                        }.Build()
                    )
                    .ToTeList(),
                [var only] => descriptors
                    .Select(descriptor => ReferenceEquals(descriptor, only) ? only.WithLevels(levels) : descriptor)
                    .ToTeList(),
                _ => throw new TeValueException(
                    $"the link has {carriers.Count} descriptors that could carry levels. Set SwitchingCapability instead.",
                    TeField.AvailabilityLevel.Name
                ),
            };
            edits[TeField.SwitchingCapability] = descriptors;
            if (availability < 1 && (float)availability == 1)
            {
                return;
            }
        }

        if (
            availability is { } stated
            && SharedLevels.Apply(descriptors).Max(descriptor => descriptor.Availability) is var actual
            && (float)stated != (float?)actual
            && stated is >= 0 and <= 1
        )
        {
            throw Contradiction(
                TeField.Availability,
                stated,
                levels is { Count: > 0 } ? TeField.AvailabilityLevel : TeField.SwitchingCapability,
                actual
            );
        }
    }

    private static AvailabilityLevel AsSent(AvailabilityLevel level) =>
        new(Float32.ToDouble((float)level.Level), Float32.RoundBandwidth(level.Bandwidth));

    private static TeValueException NeedsBandwidth() =>
        new(
            "needs the bandwidth that it holds for. Give MaxBandwidth, or use AvailabilityLevel.",
            TeField.Availability.Name
        );

    private static TeValueException Contradiction(TeField field, object stated, TeField source, object? actual) =>
        new(
            $"{field.Show(stated)} contradicts {source}, which gives {(ValueReader.IsBlank(actual) ? "none" : field.Show(actual))}. Give only one of the two.",
            field.Name
        );
}
