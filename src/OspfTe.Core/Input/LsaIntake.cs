using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The gate that every LSA of an input passes: it picks out TE LSAs, notes their damage and hands them on.</summary>
internal sealed class LsaIntake(LsaSink sink, InputReport report)
{
    public InputReport Report => report;

    public void Take(ReadOnlySpan<byte> lsa, bool isV3, in LsaOrigin origin)
    {
        if (LsaHeader.Classify(lsa, isV3) is not { } format)
        {
            report.Held(NameOfOther(isV3 ? 0 : lsa[3], lsa[4]));
            return;
        }

        var copy = new LsaCopy(lsa, format, origin, hasBadChecksum: !LsaChecksum.IsValid(lsa));
        if (copy.HasBadChecksum)
        {
            report.Damaged("LSA(s) with a bad checksum, used only where there is no good copy", origin);
        }
        else if (format == TeFormat.Draft || !TopLevelTlvs.Table.IsPlainlySound(lsa.Slice(LsaHeader.Size)))
        {
            copy = new LsaCopy(copy.ToLsa());
            NoteFaults(copy.ToLsa());
        }

        report.LsaCount++;
        sink(copy);
    }

    public void Take(TeLsa rebuilt)
    {
        if (!TopLevelTlvs.Table.IsPlainlySound(rebuilt.Body))
        {
            NoteFaults(rebuilt);
        }

        report.LsaCount++;
        sink(new LsaCopy(rebuilt));
    }

    public static string NameOfOther(int type, int opaqueType) =>
        (type, opaqueType) switch
        {
            (1, _) => "Router LSA(s)",
            (2, _) => "Network LSA(s)",
            (3 or 4, _) => "Summary LSA(s)",
            (5 or 7, _) => "External LSA(s)",
            (>= 9 and <= 11, 3) => "Grace LSA(s)",
            (>= 9 and <= 11, 4) => "Router Information LSA(s)",
            (>= 9 and <= 11, 7 or 8) => "segment routing LSA(s)",
            (>= 9 and <= 11, _) => "other opaque LSA(s)",
            _ => "LSA(s) of other types",
        };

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
