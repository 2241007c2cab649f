using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Applies edits to the body of a draft LSA that has at most one link.</summary>
internal static class DraftEditor
{
    private static readonly Translation Reservable = new(
        TeField.MaxReservableBandwidth,
        TeField.AllocationMultiplier,
        (values, wanted) => DraftBandwidth.Multiplier(values, (double)wanted)
    );

    private static readonly Translation Unreserved = new(
        TeField.UnreservedBandwidth,
        TeField.ReservedBandwidth,
        (values, wanted) => DraftBandwidth.Reserved(values, (TeList<double>)wanted)
    );

    public static byte[] Apply(TeLsa? original, Edits edits)
    {
        var tree = original?.ReadTree() ?? TeList<Tlv>.Empty;
        var node = original?.Content.Node ?? FieldValues.None;
        var top = edits.WithoutRawEdits().Rewrite(DraftTvlvs.Table, tree, node, TeFormat.Draft);
        if (edits.Fields.Any(TeField.OfLink.Contains) || edits.RemovedTypes.Count > 0)
        {
            EditLink(top, tree, original?.Link.FirstOrDefault()?.Values ?? FieldValues.None, edits);
        }

        return DraftTvlvs.WriteBody([.. top, .. edits.TopLevel]);
    }

    /// <summary>One neighbor entry: a changed copy of <paramref name="old"/>, or a new one.</summary>
    public static byte[] WriteEntry(Tlv? old, FieldValues current, Edits edits)
    {
        Reservable.Apply(current, edits);
        Unreserved.Apply(current, edits);
        var merged = edits.AppliedTo(current);
        if (!merged.Has(TeField.TeMetric))
        {
            edits.Warnings.Add("TeMetric: A link in the draft format always has a metric, so 1 is sent.");
        }

        var subs = edits.Rewrite(DraftTvlvs.SubTable, old?.SubTlv ?? TeList<Tlv>.Empty, current, TeFormat.Draft);
        return DraftNeighborCodec.WriteEntry(merged, subs);
    }

    private static void EditLink(List<RawTlv> top, TeList<Tlv> tree, FieldValues current, Edits edits)
    {
        var holder = tree.FirstOrDefault(tvlv =>
            tvlv.Type == DraftTvlvs.Neighbor && tvlv.SubTlv.Any(entry => entry.IsUsed)
        );
        var edited = WriteEntry(holder?.SubTlv[0], current, edits);
        if (holder is null)
        {
            top.Add(new RawTlv(DraftTvlvs.Neighbor, edited));
            return;
        }

        // Whatever follows the one sound entry is a malformed one, which is kept.
        var at = top.FindIndex(tvlv => tvlv.Type == DraftTvlvs.Neighbor && holder.ValueBytes.SequenceEqual(tvlv.Value));
        top[at] = new RawTlv(DraftTvlvs.Neighbor, [.. edited, .. holder.ValueBytes.Slice(holder.SubTlv[0].Length)]);
    }

    /// <summary>Turns an edit of a field that the draft does not send into an edit of the one that it sends.</summary>
    /// <param name="derived">The field of RFC 3630.</param>
    /// <param name="sent">The field of the draft.</param>
    /// <param name="compute">The sent value for a wanted one, or null if there is no maximum bandwidth.</param>
    private sealed class Translation(TeField derived, TeField sent, Func<FieldValues, object, object?> compute)
    {
        public void Apply(FieldValues current, Edits edits)
        {
            if (!edits.Touches(derived))
            {
                return;
            }

            if (edits[derived] is not { } wanted)
            {
                // The sent field is removed too, unless it was given a value of its own.
                edits[sent] ??= null;
            }
            else if (edits[sent] is null)
            {
                Translate(wanted, current, edits);
            }
            else if (Mismatch(wanted, current, edits) is { } actual)
            {
                throw new TeValueException(
                    $"{derived.Show(wanted)} contradicts {sent}, which gives {actual}. Give only one of the two.",
                    derived.Name
                );
            }
        }

        private void Translate(object wanted, FieldValues current, Edits edits)
        {
            edits[sent] = compute(edits.AppliedTo(current), wanted)
                ?? throw new TeValueException(
                    "The value needs a MaxBandwidth above zero, because the draft format sends it relative to that.",
                    derived.Name
                );
            if (Mismatch(wanted, current, edits) is { } actual)
            {
                edits.Warnings.Add(
                    $"{derived}: The draft format cannot say {derived.Show(wanted)} exactly. It will read as {actual}."
                );
            }
        }

        /// <summary>What the derived field will read as, if that is not the wanted value; else null.</summary>
        private string? Mismatch(object wanted, FieldValues current, Edits edits)
        {
            var result = edits.AppliedTo(current);
            DraftBandwidth.DeriveReservable(result);
            var scale = (double?)result[TeField.MaxReservableBandwidth];
            return DraftBandwidth.AreClose(wanted, result[derived], scale) ? null : derived.Show(result[derived]);
        }
    }
}
