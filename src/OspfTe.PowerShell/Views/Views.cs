using OspfTe.Lsa;
using OspfTe.Output;
using OspfTe.Topology;
using OspfTe.Validation;

namespace OspfTe.Commands;

/// <summary>A column or a list item: its label, what <see cref="Display"/> is asked for, and its width if that is fixed.</summary>
internal sealed record Cell(string Label, string Name, int Width = 0, bool IsRightAligned = false)
{
    public static implicit operator Cell(string name) => new(name, name);
}

internal enum ViewKind
{
    Table,
    WrappedTable,

    /// <summary>Shows only the items that have a value.</summary>
    List,

    /// <summary>A heading, and indented text below it.</summary>
    Paragraph,
}

internal sealed record View(Type Type, ViewKind Kind, Cell[] Cells, Cell? GroupBy = null, string Variant = "")
{
    public string TypeName => Type.FullName + Variant;
}

/// <summary>The format views, which the build writes out as XML. A type's first is its default. Tables fit 100 columns.</summary>
internal static class Views
{
    private static readonly Cell[] LinkColumns =
    [
        new("Router", "AdvertisingRouter", 15),
        new("Neighbor", "Neighbor:brief", 15),
        new("Metric", "TeMetric", 10, true),
        new("Bandwidth", "MaxBandwidth:brief", 11, true),
        new("Availability", "Availability", 12, true),
    ];

    // Values that are read as a pair share the rest of the line: with fixed widths, an 80-column terminal drops the second.
    private static readonly Cell[] ChangeColumns =
    [
        new("Change", "Change", 7),
        new("Link", "Link:brief", 26),
        new("Property", "Property", 22),
        "Before",
        "After",
    ];

    private static readonly Cell[] LinkItems = [.. TeField.OfLink.Select(field => (Cell)field.Name)];

    public static readonly View[] All =
    [
        new(
            typeof(TeLsa),
            ViewKind.Table,
            [
                .. LinkColumns,
                new("Address", "LocalAddress:brief", 15),
                new("Kind", "Kind:brief", 9),
                new("Id", "Instance", 5, true),
            ],
            GroupBy: "Area"
        ),
        new(
            typeof(TeLsa),
            ViewKind.List,
            [
                "AdvertisingRouter",
                "LinkStateId",
                "Area",
                "Format",
                "Kind",
                "Sequence",
                "Age",
                "Options",
                "Checksum",
                "Length",
                "Source",
                "Time",
                "Interface",
                .. TeField.OfNode.Select(field => (Cell)field.Name),
                .. LinkItems,
                "Link",
                new("Malformed", "Faults"),
            ]
        ),
        new(typeof(LsaLink), ViewKind.List, LinkItems),
        new(
            typeof(TeLink),
            ViewKind.Table,
            [.. LinkColumns, new("Address", "LocalAddress:brief", 15), new("Reverse", "Reverse:brief", 8)],
            GroupBy: "Area"
        ),
        new(typeof(TeLink), ViewKind.List, ["AdvertisingRouter", "Area", "Interface", .. LinkItems, "Reverse", "Lsa"]),
        new(
            typeof(TeNode),
            ViewKind.Table,
            [
                new("Router", "RouterId", 15),
                new("RouterAddress", "RouterAddress", 20),
                new("Links", "Link:brief", 5, true),
                new("Matrices", "ConnectivityMatrix:brief", 8),
                "Neighbor",
            ],
            GroupBy: "Area"
        ),
        new(
            typeof(TeNode),
            ViewKind.List,
            [
                "RouterId",
                "AdvertisingRouter",
                "Area",
                "RouterAddress",
                "NodeAddress",
                "ConnectivityMatrix",
                "Link",
                "Lsa",
            ]
        ),
        new(
            typeof(TePath),
            ViewKind.List,
            ["Router", "Cost", "Bandwidth", "Availability", "Delay", "Label", "Assumption"]
        ),
        new(
            typeof(TePath),
            ViewKind.WrappedTable,
            [
                new("Cost", "Cost", 10, true),
                new("Bandwidth", "Bandwidth", 14, true),
                new("Availability", "Availability", 12, true),
                new("Delay", "Delay", 11, true),
                "Router",
            ]
        ),
        new(
            typeof(BlockedLink),
            ViewKind.WrappedTable,
            [
                new("Router", "AdvertisingRouter", 15),
                new("Neighbor", "Neighbor", 15),
                new("Constraint", "Constraint", 18),
                "Wanted",
                "Offered",
            ]
        ),
        new(typeof(TeChange), ViewKind.WrappedTable, ChangeColumns),
        new(
            typeof(TeChange),
            ViewKind.WrappedTable,
            ChangeColumns,
            GroupBy: "Time",
            Variant: CompareTeLsaCommand.TimelineVariant
        ),
        new(
            typeof(TeChange),
            ViewKind.List,
            ["Change", "Time", "Area", "AdvertisingRouter", "Neighbor", "LocalAddress", "Property", "Before", "After"]
        ),
        new(typeof(TeFinding), ViewKind.Paragraph, ["Rule:heading", "Message:wrapped"]),
        new(
            typeof(TeFinding),
            ViewKind.WrappedTable,
            [new("Severity", "Severity", 11), new("Rule", "Rule", 30), new("Lsa", "Lsa", 15), "Message"]
        ),
        new(typeof(TeRule), ViewKind.Table, [new("Name", "Name", 30), new("Severity", "Severity", 11), "Reference"]),
        new(
            typeof(TeDissectedField),
            ViewKind.WrappedTable,
            [new("Offset", "Offset", 6, true), new("Bytes", "Bytes", 16), new("Field", "Field", 34), "Value"],
            GroupBy: new("LSA", "Lsa:heading")
        ),
        new(
            typeof(AvailabilityLevel),
            ViewKind.Table,
            [new("Level", "Level", 12, true), new("Bandwidth", "Bandwidth", 16, true)]
        ),
        new(
            typeof(SwitchingCapability),
            ViewKind.List,
            [
                "SwitchingType",
                "Encoding",
                "MaxLspBandwidth",
                "MinLspBandwidth",
                "InterfaceMtu",
                "Indication",
                "Availability",
                "AvailabilityLevel",
                "AvailableLabel",
                "SharedBackupLabel",
                "FrequencyBitmap",
            ]
        ),
        new(
            typeof(PortLabelRestriction),
            ViewKind.List,
            [
                "MatrixId",
                "Type",
                "SwitchingType",
                "Encoding",
                "Label",
                "MaxChannels",
                "MaxLabelRange",
                "ExclusivePort",
                "CenterGranularity",
                "WidthGranularity",
                "MinSlotWidth",
            ]
        ),
        new(
            typeof(ConnectivityMatrix),
            ViewKind.WrappedTable,
            [new("MatrixId", "MatrixId", 8, true), new("IsSwitched", "IsSwitched", 10), "Connection"]
        ),
        new(
            typeof(Tlv),
            ViewKind.Table,
            [
                new("Offset", "Offset", 6, true),
                new("Type", "Type", 5, true),
                new("Length", "Length", 6, true),
                new("Name", "Name", 31),
                new("Value", "Value:brief"),
            ]
        ),
    ];
}
