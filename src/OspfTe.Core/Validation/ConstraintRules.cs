using OspfTe.Lsa;
using static OspfTe.Validation.InlineChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Connectivity matrices, port label restrictions and their label sets.</summary>
internal static class ConstraintRules
{
    public static readonly TeRule[] All =
    [
        new(
            "MalformedMatrix",
            Error,
            "RFC 7579 section 2.1, RFC 7580 section 5.2",
            "A matrix is whole pairs of link sets.",
            "A router leaves it out, and with no other matrix takes every port to connect to every other."
        )
        {
            OnLsa = EachTlv(
                (_, tlv) => tlv.Fault is not null && Carries(tlv, TeField.ConnectivityMatrix) ? tlv.Fault : null
            ),
        },
        new(
            "MatrixIdReserved",
            Warning,
            "RFC 7579 section 2.1",
            "ID 255 is reserved for restrictions on a whole port; use 0 to 254.",
            "A router uses the pairs, but no restriction can name this matrix."
        )
        {
            StopsBuilding = true,
            OnLsa = Each<ConnectivityMatrix>(
                (matrix, _) => matrix.MatrixId == PortLabelRestriction.WholePort ? "A matrix has the ID 255" : null
            ),
        },
        new(
            "RepeatedMatrixId",
            Warning,
            "RFC 7579 section 2.1",
            "An ID is unique within its node.",
            "A router may merge the two, or keep only one."
        )
        {
            OnLsa = s =>
                s.Lsa.ConnectivityMatrix.Count < 2
                    ? []
                    : s
                        .Top.SelectMany(node => node.SubTlv.GroupBy(tlv => ValueOf<ConnectivityMatrix>(tlv)?.MatrixId))
                        .Where(same => same.Key is not null)
                        .SelectMany(
                            same => same.Skip(1),
                            (same, tlv) => new Hit($"Matrix ID {same.Key} is used again", tlv.Offset)
                        ),
        },
        new(
            "UnknownMatrixKind",
            Warning,
            "RFC 7579 section 2.1",
            "It is 0 for fixed or 1 for switched.",
            "A router may leave the matrix out."
        )
        {
            OnLsa = Each<ConnectivityMatrix>(
                (matrix, _) => matrix.Conn > 1 ? $"The Conn field of matrix {matrix.MatrixId} is {matrix.Conn}" : null
            ),
        },
        new(
            "EmptyMatrix",
            Warning,
            "RFC 7579 section 2.1",
            "A matrix has one or more pairs.",
            "With no other matrix, a router finds no way through the node."
        )
        {
            OnLsa = Each<ConnectivityMatrix>(
                (matrix, _) => matrix.Connection.Count == 0 ? $"Matrix {matrix.MatrixId} connects nothing" : null
            ),
        },
        new(
            "MatrixReservedBitsSet",
            Warning,
            "RFC 7579 section 2.1",
            "They are 0. A sender that follows the figures of appendix A, where Conn is 8 bits wide, sets them.",
            "A router reads another ID and kind than that sender meant."
        )
        {
            Needs = Evidence.Bytes,
            OnLsa = Each<ConnectivityMatrix>(
                (matrix, tlv) => tlv.HasReservedBits ? $"Matrix {matrix.MatrixId} has reserved bits set" : null
            ),
        },
        new(
            "MalformedRestriction",
            Error,
            "RFC 7579 section 2.2, RFC 7580 section 5.2",
            "The sub-TLV holds exactly one restriction.",
            "A router leaves it out, and may pick a label that the port cannot take."
        )
        {
            OnLsa = EachTlv(
                (_, tlv) => tlv.Fault is not null && Carries(tlv, TeField.PortLabelRestriction) ? tlv.Fault : null
            ),
        },
        new(
            "UnknownRestrictionType",
            Warning,
            "RFC 7579 section 2.2",
            "Types 0 to 5 are defined.",
            "A router that does not know it cannot apply it, and neither does Find-TePath."
        )
        {
            OnLsa = Each<PortLabelRestriction>(
                (restriction, _) => restriction.IsKnownType ? null : $"The restriction type is {(int)restriction.Type}"
            ),
        },
        new(
            "EmptyLabelSet",
            Warning,
            "RFC 7579 section 2.6",
            "A label set names one or more labels, and a range runs upwards within one grid.",
            "A router finds no label in the set."
        )
        {
            OnLsa = EachTlv(
                (_, tlv) =>
                    SetIn(tlv) is not { } set ? null
                    : set.HasNoLabels ? $"{Name(tlv)} has a label set with no labels"
                    : set.Runs is [{ First: not null, Last: not null, Count: null or 0 } run]
                        ? $"{Name(tlv)} has the range {run}"
                    : null
            ),
        },
        new(
            "InvalidLambdaLabel",
            Error,
            "RFC 6205 section 3.2, RFC 7699 section 4.1",
            "Under switching types 151 and 152 a label must have a defined grid and channel spacing.",
            "A router cannot tell which frequency is meant."
        )
        {
            OnLsa = EachTlv(
                (_, tlv) =>
                    SetIn(tlv) is { } set
                    && ValueOf<PortLabelRestriction>(tlv)?.SwitchingType
                        is null
                            or TeSwitchingType.WsonLsc
                            or TeSwitchingType.FlexiGridLsc
                        ? set
                            .Ends.Where(label => !label.IsLambda)
                            .Select(label => $"{Name(tlv)} has the label {label}")
                            .FirstOrDefault()
                        : null
            ),
        },
        new(
            "RestrictionsAllowNothing",
            Warning,
            "RFC 7579 section 2.2",
            "All restrictions of a port hold at once; to allow more labels, put them in one set.",
            "A router finds no label for the port, unless it reads the sets as a union."
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    l.Link.PortLabelRestriction.Count < 2
                        ? null
                        : (
                            from restriction in l.Link.PortLabelRestriction
                            where restriction.Set is { IsExclusive: false }
                            group restriction.Set by restriction.MatrixId into sets
                            where
                                sets.Count() > 1
                                && !LabelSet
                                    .Landmarks(sets.SelectMany(set => set.Runs))
                                    .Any(label => sets.All(set => set.Allows(label)))
                                && sets.Any(set => set.Ends.Any())
                            select $"The label sets for {(sets.Key == PortLabelRestriction.WholePort ? "the whole port" : $"matrix {sets.Key}")} have no label in common"
                        ).FirstOrDefault(),
                TeField.PortLabelRestriction
            ),
        },
        new(
            "InvalidFlexiGridRestriction",
            Error,
            "RFC 8363 section 4.2",
            "The channel spacing must be 5 (6.25 GHz), and both granularities and the least width positive.",
            "A router cannot tell which slots the port takes."
        )
        {
            OnLsa = Each<PortLabelRestriction>(
                (restriction, _) =>
                    restriction.Grid
                        is { } grid
                            and not { SpacingCode: SlotGrid.FlexSpacingCode, Center: > 0, Width: > 0, MinWidth: > 0 }
                        ? $"The restriction has spacing {grid.SpacingCode}, granularities {grid.Center} and {grid.Width}, and least width {grid.MinWidth}"
                        : null
            ),
        },
        new(
            "FlexiGridRestrictionMismatch",
            Error,
            "RFC 8363 section 4.2",
            "They must be those of the link's descriptor.",
            "A router may not apply the restriction."
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    l.Link.SwitchingCapability.Count == 0
                        ? null
                        : l
                            .Link.PortLabelRestriction.Where(restriction =>
                                restriction.Grid is not null
                                && !l.Link.SwitchingCapability.Any(d =>
                                    (d.SwitchingType, d.Encoding) == (restriction.SwitchingType, restriction.Encoding)
                                )
                            )
                            .Select(restriction =>
                                $"A flexi-grid restriction has switching type {restriction.SwitchingType} and encoding {restriction.Encoding}"
                            )
                            .FirstOrDefault(),
                TeField.PortLabelRestriction
            ),
        },
        new(
            "FlexiGridReservedBitsSet",
            Error,
            "RFC 8363 section 4.2, RFC 7699 section 4.1",
            "They must be sent as 0.",
            "A router should ignore them."
        )
        {
            Needs = Evidence.Bytes,
            OnLsa = EachTlv(
                (_, tlv) =>
                    tlv.HasReservedBits && IsFlexiGrid(tlv)
                        ? "A flexi-grid restriction or label has reserved bits set"
                        : null
            ),
        },
    ];

    public static bool IsFlexiGrid(Tlv tlv) =>
        ValueOf<PortLabelRestriction>(tlv) is { } restriction
        && (
            restriction.Grid is not null || restriction.Set?.Ends.Any(label => label.Family == LabelFamily.Flex) == true
        );

    private static LabelSet? SetIn(Tlv tlv) =>
        ValueOf<PortLabelRestriction>(tlv)?.Set ?? ValueOf<AvailableLabels>(tlv)?.Set;
}
