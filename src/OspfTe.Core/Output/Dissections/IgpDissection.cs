using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>Shows the LSAs that are read beside TE LSAs, octet by octet.</summary>
internal static class IgpDissection
{
    /// <summary>The LSAs by version, database, type, router and ID. Copies of one LSA keep their order.</summary>
    public static IEnumerable<TeDissectedField> Of(IEnumerable<IgpLsa> lsas) =>
        lsas.OrderBy(lsa => (lsa.Format, lsa.Kind == IgpKind.External, DatabaseId.Of(lsa.Origin), lsa.Kind))
            .ThenBy(lsa => (lsa.Header.Router, lsa.Header.LinkStateId))
            .SelectMany(Of);

    /// <summary>Every octet of the LSA once, in order.</summary>
    public static List<TeDissectedField> Of(IgpLsa lsa)
    {
        var (typeName, body) = LayoutOf(lsa);
        var walk = new FieldWalk(lsa.Bytes, NameOf(lsa, typeName));
        Header(walk, lsa, typeName);

        // A router may flush an LSA with only its header.
        if (!lsa.Body.IsEmpty || !lsa.Header.IsWithdrawn)
        {
            walk.Part(lsa.Body.Length, body);
        }

        return walk.Rows;
    }

    private static (string Name, Action<FieldWalk> Body) LayoutOf(IgpLsa lsa)
    {
        var classic = ClassicLayoutOf(lsa);
        return lsa.IsExtended ? ($"E-{classic.Name}", walk => Extended(walk, lsa)) : classic;
    }

    // RFC 8362 section 5
    private static void Extended(FieldWalk walk, IgpLsa lsa)
    {
        V3Layouts.Extended(walk, lsa.Kind);
        if (IgpTlvs.AreSound(lsa.Tlvs) && !IgpLsa.IsWellFormed(lsa.Kind, lsa.Bytes, lsa.Format))
        {
            throw walk.Malformed("A TLV that this type of LSA must have is missing.");
        }
    }

    private static (string Name, Action<FieldWalk> Body) ClassicLayoutOf(IgpLsa lsa) =>
        (lsa.Kind, IsV3: lsa.Format == TeFormat.OspfV3) switch
        {
            (IgpKind.Router, false) => ("Router-LSA", V2Layouts.Router),
            (IgpKind.Router, true) => ("Router-LSA", V3Layouts.Router),
            (IgpKind.Network, false) => ("Network-LSA", V2Layouts.Network),
            (IgpKind.Network, true) => ("Network-LSA", V3Layouts.Network),
            (IgpKind.Summary, false) => ("Summary-LSA", V2Layouts.Summary),
            (IgpKind.Summary, true) => ("Inter-Area-Prefix-LSA", V3Layouts.InterAreaPrefix),
            (IgpKind.AsbrSummary, false) => ("ASBR-summary-LSA", V2Layouts.Summary),
            (IgpKind.AsbrSummary, true) => ("Inter-Area-Router-LSA", V3Layouts.InterAreaRouter),
            (IgpKind.External, false) => ("AS-external-LSA", V2Layouts.External),
            (IgpKind.External, true) => ("AS-external-LSA", V3Layouts.External),
            (IgpKind.Nssa, false) => ("NSSA-LSA", V2Layouts.External),
            (IgpKind.Nssa, true) => ("NSSA-LSA", V3Layouts.External),
            (IgpKind.IntraAreaPrefix, _) => ("Intra-Area-Prefix-LSA", V3Layouts.IntraAreaPrefix),
            (IgpKind.Link, _) => ("Link-LSA", V3Layouts.Link),
            (IgpKind.RouterInformation, _) => ("Router Information LSA", walk =>
                walk.Tlvs(RouterInformationTlvs.Table)
            ),
            (IgpKind.ExtendedPrefix, _) => ("Extended Prefix LSA", walk => walk.Tlvs(ExtendedPrefixTlvs.Table)),
            _ => ("Extended Link LSA", walk => walk.Tlvs(ExtendedLinkTlvs.Table)),
        };

    private static string NameOf(IgpLsa lsa, string typeName)
    {
        var version = lsa.Format == TeFormat.OspfV3 ? "OSPFv3 " : "";
        var area = lsa.Origin.Area is { } id ? $", area {IpText.Format(id)}" : "";
        var identity = $"{IpText.Format(lsa.Header.Router)} {IpText.Format(lsa.Header.LinkStateId)}";
        return Dissection.NameOf($"{version}{typeName} {identity}{area}", lsa.Header, lsa.Origin);
    }

    private static void Header(FieldWalk walk, IgpLsa lsa, string typeName)
    {
        walk.Number(2, "LS age", _ => Dissection.Age(lsa.Header));
        if (lsa.Header.Age > LsaHeader.MaxAge)
        {
            walk.LastRow.AddFault($"Warning AgeAboveMaximum: The age is {lsa.Header.Age} seconds.");
        }

        OptionsAndType(walk, lsa, typeName);
        walk.Dotted("Link State ID");
        walk.Dotted("Advertising router");
        walk.Number(4, "Sequence number", sequence => $"0x{sequence:x8}");
        if (lsa.Header.Sequence == int.MinValue)
        {
            walk.LastRow.AddFault("Error ReservedSequence: The sequence number is 0x80000000, which is reserved.");
        }

        Checksum(walk, lsa);
        walk.Number(2, "Length", length => Dissection.Length(lsa.Printed?.Length ?? (int)length, (int)length));
        foreach (var omission in lsa.Printed?.Omissions ?? [])
        {
            walk.LastRow.AddFault($"Warning: In the router's text, {omission}.");
        }
    }

    private static void OptionsAndType(FieldWalk walk, IgpLsa lsa, string typeName)
    {
        if (lsa.Format == TeFormat.OspfV3)
        {
            walk.Number(2, "LS type", type => $"0x{type:x4}, {typeName}");
            return;
        }

        V2Layouts.Options(walk);
        if (lsa.Printed is { AssumesExternalOption: true })
        {
            walk.LastRow.AddFault("Warning: The router's text does not show the E option, so it is assumed.");
        }

        walk.Number(1, "LS type", type => $"{type}, {typeName}");
    }

    private static void Checksum(FieldWalk walk, IgpLsa lsa)
    {
        var stated = lsa.Printed?.Checksum ?? LsaHeader.ChecksumOf(lsa.Bytes);
        walk.Number(2, "Checksum", _ => Dissection.Checksum(stated, lsa.Printed is null ? !lsa.HasBadChecksum : null));
        if (lsa.HasBadChecksum)
        {
            var right = LsaHeader.ChecksumOf(lsa.Header.Write(lsa.Body));
            walk.LastRow.AddFault(
                $"Error BadChecksum: The checksum is 0x{stated:x4}, but the content gives 0x{right:x4}."
            );
        }
    }
}
