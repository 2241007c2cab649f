using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Applies edits to the body of a draft LSA that has at most one link.</summary>
internal static class DraftEditor
{
    public static byte[] Apply(TeLsa? original, Edits edits)
    {
        var tree = original?.ReadTree() ?? TeList<Tlv>.Empty;
        var top = edits.Rewrite(
            DraftTvlvs.Table,
            tree,
            original?.Content.Node ?? FieldValues.None,
            TeFormat.Draft,
            takesRaw: false
        );
        if (edits.Fields.Any(TeField.OfLink.Contains) || edits.RemovedTypes.Count > 0)
        {
            var holder = tree.FirstOrDefault(tvlv =>
                tvlv.Type == DraftTvlvs.Neighbor && tvlv.SubTlv.Any(entry => entry.IsUsed)
            );
            var value = WriteEntry(
                holder?.SubTlv[0],
                original?.Link.FirstOrDefault()?.Values ?? FieldValues.None,
                edits
            );
            if (holder is null)
            {
                top.Add(new RawTlv(DraftTvlvs.Neighbor, value));
            }
            else
            {
                var at = top.FindIndex(tvlv =>
                    tvlv.Type == DraftTvlvs.Neighbor && holder.ValueBytes.SequenceEqual(tvlv.Value)
                );
                top[at] = new RawTlv(
                    DraftTvlvs.Neighbor,
                    [.. value, .. holder.ValueBytes.Slice(holder.SubTlv[0].Length)]
                );
            }
        }

        return DraftTvlvs.WriteBody([.. top, .. edits.TopLevel]);
    }

    public static byte[] WriteEntry(Tlv? old, FieldValues current, Edits edits)
    {
        Translate(TeField.MaxReservableBandwidth, TeField.AllocationMultiplier, (values, wanted) =>
            DraftBandwidth.Multiplier(values, (double)wanted)
        );
        Translate(TeField.UnreservedBandwidth, TeField.ReservedBandwidth, (values, wanted) =>
            DraftBandwidth.Reserved(values, (TeList<double>)wanted)
        );
        var merged = edits.AppliedTo(current);
        if (!merged.Has(TeField.TeMetric))
        {
            edits.Warnings.Add("TeMetric: a link in the draft format always has a metric, so 1 is sent.");
        }

        return DraftNeighborCodec.WriteEntry(
            merged,
            edits.Rewrite(DraftTvlvs.SubTable, old?.SubTlv ?? TeList<Tlv>.Empty, current, TeFormat.Draft)
        );

        // The draft sends the second field; the first follows from it.
        void Translate(TeField derived, TeField sent, Func<FieldValues, object, object?> compute)
        {
            if (!edits.Touches(derived))
            {
                return;
            }

            var (wanted, bothGiven) = (edits[derived], edits[sent] is not null);
            if (!bothGiven)
            {
                edits[sent] = wanted is null
                    ? null
                    : compute(edits.AppliedTo(current), wanted)
                        ?? throw new TeValueException(
                            "needs a MaxBandwidth above zero: the draft format sends it relative to that.",
                            derived.Name
                        );
            }

            var result = edits.AppliedTo(current);
            DraftBandwidth.DeriveReservable(result);
            if (
                wanted is not null
                && !DraftBandwidth.AreClose(wanted, result[derived], (double?)result[TeField.MaxReservableBandwidth])
            )
            {
                edits.Warnings.Add(
                    bothGiven
                        ? throw new TeValueException(
                            $"{derived.Show(wanted)} contradicts {sent}, which gives {derived.Show(result[derived])}. Give only one of the two.",
                            derived.Name
                        )
                        : $"{derived}: the draft format cannot say {derived.Show(wanted)} exactly; it will read as {derived.Show(result[derived])}."
                );
            }
        }
    }
}
