using System.Collections;
using System.Globalization;
using OspfTe.Lsa;
using OspfTe.Output;
using OspfTe.Topology;
using OspfTe.Validation;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>The text of the format views. It is public only because they are script; it is not for other callers.</summary>
[System.ComponentModel.EditorBrowsable(System.ComponentModel.EditorBrowsableState.Never)]
public static class Display
{
    /// <summary>A property with its units, or a column made of several. Empty where there is nothing to show.</summary>
    /// <param name="item">A live object, or one that was deserialized.</param>
    /// <param name="name">The property; after a colon, another way to show it.</param>
    public static string Text(PSObject item, string name) =>
        (item.BaseObject is PSCustomObject ? LsaSource.AsLsa(item) : item.BaseObject) is { } live
            ? Live(live, name)
            : Shown(Arguments.Plain(item.Properties[name.Split(':')[0]]?.Value), name.Split(':')[0]);

    private static string Live(object item, string name) =>
        (item, name) switch
        {
            (TeLsa { Link.Count: > 1 } lsa, "Neighbor:brief") => Units.Count(lsa.Link.Count, "link"),
            (LinkProperties link, "Neighbor:brief") => link.Neighbor
                ?? (link.RemoteAs is { } number ? $"AS {number}" : ""),
            (LinkProperties link, "LocalAddress:brief") => link.LocalAddress.FirstOrDefault()
                ?? (
                    link.LocalId is { } id ? $"id {id}"
                    : item is TeLsa { Kind: not TeKind.Link } lsa ? lsa.RouterAddress ?? ""
                    : ""
                ),
            (LinkProperties link, "MaxBandwidth:brief") => link.MaxBandwidth is { } bits
                ? Units.BriefBandwidth(bits)
                : "",
            (TeLsa lsa, "Kind:brief") => lsa.IsWithdrawn ? "withdrawn"
            : lsa.ChecksumValid == false ? "damaged"
            : $"{lsa.Kind}",
            (TeLsa lsa, nameof(TeLsa.Sequence)) => $"0x{lsa.Sequence:x8}",
            (TeLsa lsa, nameof(TeLsa.Checksum)) =>
                $"0x{lsa.Checksum:x4}{lsa.ChecksumValid switch { true => "", false => ", not valid", null => ", as printed" }}",
            (TeLsa lsa, nameof(TeLsa.Options)) => lsa.Options is { } options ? $"0x{options:x2}" : "",
            (TeLsa lsa, nameof(TeLsa.Age)) =>
                $"{lsa.Age} s{(lsa.IsWithdrawn ? ", withdrawn" : "")}{(lsa.DoNotAge ? ", DoNotAge" : "")}",
            (TeLsa lsa, nameof(TeLsa.Source)) => $"{lsa.Origin}",
            (TeLsa lsa, nameof(TeLsa.Link)) => lsa.Link.Count < 2
                ? ""
                : Lines(
                    lsa.Link.Select(link =>
                        $"{link}: metric {link.TeMetric} {TeField.MaxBandwidth.Show(link.MaxBandwidth)}"
                    )
                ),
            (Tlv tlv, "Value:brief") => tlv.Fault
                ?? (
                    tlv.SubTlv.Count > 0 && tlv.Values.Count == 0 ? Units.Count(tlv.SubTlv.Count, "sub-TLV")
                    : tlv.Values.Count == 0 ? tlv.Hex
                    : string.Join(", ", tlv.Values.Entries.Select(entry => entry.Field.Show(entry.Value)))
                ),
            (TeLsa lsa, "Faults") => Lines(lsa.Content.Faults.Select(fault => fault.Fault!)),
            (TeLink link, "Reverse:brief") => link.IsInterAs ? "inter-AS"
            : !link.IsTwoWay ? "one-way"
            : link.Segment is null ? "two-way"
            : "shared",
            (TeNode node, "Link:brief") => $"{node.Link.Count}",
            (TeNode node, "ConnectivityMatrix:brief") => string.Join(
                ",",
                node.ConnectivityMatrix.Select(matrix => matrix.MatrixId)
            ),
            (TePath path, nameof(TePath.Router)) => path.ToString(),
            (TePath path, nameof(TePath.Bandwidth)) => TeField.MaxBandwidth.Show(path.Bandwidth),
            (TePath path, nameof(TePath.Availability)) => path.Availability is { } level
                ? Units.Percent(Math.Floor((level * 1e9) + 1e-4) / 1e9)
                    + (
                        path.BandwidthAtAvailability < path.Bandwidth
                            ? $" for up to {TeField.MaxBandwidth.Show(path.BandwidthAtAvailability)}"
                            : ""
                    )
                : "",
            (TePath path, nameof(TePath.Delay)) => path.Delay is { } delay ? Units.Delay(delay) : "",
            (TePath path, nameof(TePath.Assumption)) => Lines(path.Assumption),
            (TeChange change, "Link:brief") => (
                change.Link?.ToString().Replace(" (", "\n(") ?? change.AdvertisingRouter
            ) + (change.Area is null or "0.0.0.0" ? "" : $"\narea {change.Area}"),
            (TeChange change, nameof(TeChange.Before) or nameof(TeChange.After)) => change
                .Show(name == nameof(TeChange.After))
                .Replace(", ", ",\n")
                .Replace(" at priority", "\nat priority")
                .Replace(" at all", "\nat all"),
            (TeFinding finding, "Rule:heading") => $"{finding.Severity} {finding.Rule}: LSA {finding.Lsa}"
                + string.Concat(
                    new[] { finding.Lsa.Origin.Place, finding.Offset is { } at ? $"offset {at}" : "" }
                        .Where(part => part.Length > 0)
                        .Select(part => ", " + part)
                )
                + $" ({finding.Reference})",
            (TeFinding finding, "Message:wrapped") => Wrapped(finding.Message, 75, "    "),
            (TeDissectedField row, "Lsa:heading") =>
                $"{row.Lsa}, sequence 0x{row.Lsa.Sequence:x8}{(row.Lsa.Origin.Place is { Length: > 0 } place ? ", " + place : "")}",
            (TeDissectedField row, nameof(TeDissectedField.Bytes)) => Lines(
                Enumerable
                    .Range(0, (row.Bytes.Length + 15) / 16)
                    .Select(i => row.Bytes.Substring(16 * i, Math.Min(16, row.Bytes.Length - (16 * i))))
            ),
            (TeDissectedField row, nameof(TeDissectedField.Field)) => new string(' ', 2 * row.Depth) + row.Field,
            (TeDissectedField row, nameof(TeDissectedField.Value)) => Lines(
                new[] { row.Value, row.Fault is null ? "" : Wrapped(row.Fault, 37, "!! ") }.Where(part =>
                    part.Length > 0
                )
            ),
            (PortLabelRestriction restriction, nameof(PortLabelRestriction.Label)) =>
                $"{(restriction.IsExclusive ? "all but " : "")}{restriction.Set}",
            (AvailabilityLevel level, _) => name == nameof(level.Level)
                ? Units.Percent(level.Level)
                : Units.Bandwidth(level.Bandwidth),
            _ => Shown(item.GetType().GetProperty(name)!.GetValue(item), name),
        };

    private static string Shown(object? property, string name) =>
        (property, TeField.Find(name)) switch
        {
            (null, _) => "",
            (DateTime time, _) => time.ToString("yyyy-MM-dd HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture),
            (IList { Count: > 0 } list, var field) when list[0] is WireValue or TeLink or Connection => Lines(
                list.Cast<object>()
                    .Select(each =>
                        (field?.Show(each) ?? $"{each}") is var text && text.Length > 70
                            ? text.Replace(", ", ",\n  ")
                            : text
                    )
            ),
            (var value, { } field) => field.Show(value),
            (var value, _) when name.EndsWith("Bandwidth", StringComparison.Ordinal) => TeField.MaxBandwidth.Show(
                value
            ),
            (IList list, _) => string.Join(", ", list.Cast<object>().Select(Units.Plain)),
            (var value, _) => SafeText.Escape(Units.Plain(value)),
        };

    // PowerShell itself wraps in the middle of words under some cultures.
    private static string Wrapped(string text, int width, string prefix) =>
        Lines(
            System
                .Text.RegularExpressions.Regex.Matches(text, $@"\S.{{0,{width - 1}}}(?= |$)|\S+")
                .Cast<System.Text.RegularExpressions.Match>()
                .Select(line => prefix + line.Value)
        );

    private static string Lines(IEnumerable<string> lines) => string.Join("\n", lines);
}
