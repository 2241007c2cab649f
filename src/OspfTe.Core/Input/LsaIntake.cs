using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// The gate that every LSA of an input passes. It picks out the TE LSAs and their companions, notes their damage and
/// hands them on.
/// </summary>
internal sealed class LsaIntake(LsaSink sink, InputReport report)
{
    private const string OtherTypes = "LSA(s) of other types";

    public InputReport Report => report;

    /// <summary>Takes an LSA of any type, as it was sent.</summary>
    [MethodImpl(Jit.Hot)]
    public void Take(ReadOnlySpan<byte> lsa, bool isV3, in LsaOrigin origin)
    {
        if (LsaHeader.Classify(lsa, isV3) is { } format)
        {
            TakeTe(Checked(lsa, format, origin));
        }
        else if (IgpLsa.Classify(lsa, isV3) is { } kind and not IgpKind.NeighborPacket)
        {
            TakeIgp(kind, Checked(lsa, isV3 ? TeFormat.OspfV3 : TeFormat.OspfV2, origin));
        }
        else
        {
            report.Held(isV3 ? OtherTypes : NameOfOther(type: lsa[3], opaqueType: lsa[4]));
        }
    }

    public void Take(TeLsa rebuilt) => TakeTe(new LsaCopy(rebuilt));

    public void Take(IgpLsa rebuilt) => TakeIgp(rebuilt.Kind, new LsaCopy(rebuilt));

    public void Take(NeighborPacket packet, int sequence) =>
        sink(new LsaCopy(NeighborPacketLsa.Write(packet, sequence)));

    public static string NameOfOther(int type, int opaqueType) =>
        (type, opaqueType) switch
        {
            (>= 9 and <= 11, 3) => "Grace LSA(s)",
            (>= 9 and <= 11, 4) => NameOf(IgpKind.RouterInformation),

            (>= 9 and <= 11, _) => "other opaque LSA(s)",
            _ => OtherTypes,
        };

    private static string NameOf(IgpKind kind) =>
        kind switch
        {
            IgpKind.Router => "Router LSA(s)",
            IgpKind.Network => "Network LSA(s)",
            IgpKind.Summary or IgpKind.AsbrSummary => "Summary LSA(s)",
            IgpKind.External or IgpKind.Nssa => "External LSA(s)",
            IgpKind.IntraAreaPrefix => "Intra-Area-Prefix LSA(s)",
            IgpKind.Link => "Link LSA(s)",
            IgpKind.RouterInformation => "Router Information LSA(s)",
            IgpKind.ExtendedPrefix => "Extended Prefix LSA(s)",
            IgpKind.ExtendedLink => "Extended Link LSA(s)",
            _ => OtherTypes,
        };

    [MethodImpl(Jit.Hot)]
    private LsaCopy Checked(ReadOnlySpan<byte> lsa, TeFormat format, scoped in LsaOrigin origin)
    {
        var hasBadChecksum = !LsaChecksum.IsValid(lsa);
        if (hasBadChecksum)
        {
            report.Damaged("LSA(s) with a bad checksum, shown only where there is no good copy", origin);
        }

        return new LsaCopy(lsa, format, origin, hasBadChecksum);
    }

    [MethodImpl(Jit.Hot)]
    private void TakeTe(in LsaCopy copy)
    {
        report.LsaCount++;
        if (copy.HasBadChecksum || IsPlainlySound(copy))
        {
            sink(copy);
            return;
        }

        var lsa = copy.ToLsa();
        NoteFaults(lsa);
        sink(new LsaCopy(lsa));
    }

    [MethodImpl(Jit.Hot)]
    private static bool IsPlainlySound(in LsaCopy copy) =>
        copy.Format != TeFormat.Draft && TopLevelTlvs.Table.IsPlainlySound(copy.Bytes.Slice(LsaHeader.Size));

    [MethodImpl(Jit.Hot)]
    private void TakeIgp(IgpKind kind, in LsaCopy copy)
    {
        // A router may flush an LSA with only its header.
        var needsBody = !copy.HasBadChecksum && !copy.Header.IsWithdrawn;
        if (needsBody && !IgpLsa.IsWellFormed(kind, copy.Bytes, copy.Format))
        {
            var outcome = kind is IgpKind.ExtendedPrefix or IgpKind.ExtendedLink
                ? "which routers ignore"
                : "of which only the whole entries are used";
            report.Damaged($"{NameOf(kind)} with a malformed body, {outcome}", copy.Origin);
        }

        report.Held(NameOf(kind));
        report.IgpLsaCount++;
        sink(kind == IgpKind.External ? copy.InArea(null) : copy);
    }

    private void NoteFaults(TeLsa lsa)
    {
        if (lsa.Content.IsForeign)
        {
            report.Damaged("LSA(s) of opaque type 168 not in the draft's format, kept as bytes", lsa.Origin);
        }
        else if (lsa.Content.Faults.Length > 0)
        {
            report.Damaged("LSA(s) with a malformed TLV, which is left out; Test-TeLsa has the detail", lsa.Origin);
        }
    }
}
