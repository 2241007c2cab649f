using CsCheck;

namespace OspfTe.Tests;

internal sealed record ModelPair(int[] From, int[] To, bool IsTwoWay)
{
    public bool Connects(int input, int output) =>
        (From.Contains(input) && To.Contains(output)) || (IsTwoWay && To.Contains(input) && From.Contains(output));

    public override string ToString() => $"{string.Join(',', From)} {(IsTwoWay ? "<->" : "->")} {string.Join(',', To)}";
}

/// <summary>Labels are the channels 193.1 THz and up. With no labels it is a channel count.</summary>
internal sealed record ModelRestriction(int MatrixId, int[] Labels, bool IsExclusive, int? Channels)
{
    public static string Name(int label) => $"193.{1 + label}THz";

    public static Gen<ModelRestriction> Any(params int[] matrixIds) =>
        Gen.Select(
            Pick(matrixIds),
            Gen.Int[0, 3].ArrayUnique[0, 3],
            Gen.Bool,
            Pick<int?>(null, null, null, 0, 2, 2),
            (id, labels, isExclusive, channels) =>
                new ModelRestriction(id, labels, isExclusive, labels.Length == 0 ? channels ?? 3 : channels)
        );

    public bool Allows(int label) => Channels != 0 && (Labels.Length == 0 || Labels.Contains(label) != IsExclusive);

    public override string ToString() =>
        $"matrix {MatrixId}{(Labels.Length == 0 ? "" : $", {(IsExclusive ? "except" : "labels")} {string.Join(' ', Labels.Select(Name))}, spacing 100GHz")}{(Channels is null ? "" : $", channels {Channels}")}";
}

/// <summary>A node's matrices, numbered from 1, as plain lists that the tests can reason about without the product.</summary>
internal sealed record ModelNode(ModelPair[][] Matrices)
{
    public static Gen<ModelNode> Any(int ports, int listLength, int pairs, int leastMatrices) =>
        Gen.Select(Ports(ports, listLength), Ports(ports, listLength), Gen.Bool, (from, to, isTwoWay) =>
                new ModelPair(from, to, isTwoWay)
            )
            .Array[1, pairs]
            .Array[leastMatrices, 2]
            .Select(matrices => new ModelNode(matrices));

    public string Text =>
        string.Join(
            ';',
            Matrices.Select((pairs, i) => $"id {i + 1}, connections {string.Join(" | ", pairs.AsEnumerable())}")
        );

    /// <summary>A null label asks only about the ports.</summary>
    public bool Crosses(int input, int output, int? label, IEnumerable<ModelRestriction> onBothPorts) =>
        Matrices.Length == 0
        || Matrices
            .Where(
                (pairs, i) =>
                    pairs.Any(pair => pair.Connects(input, output))
                    && (
                        label is null
                        || onBothPorts.All(restriction =>
                            restriction.MatrixId != i + 1 || restriction.Allows(label.Value)
                        )
                    )
            )
            .Any();

    private static Gen<int[]> Ports(int ports, int listLength) =>
        Gen.Int[1, ports].Array[1, listLength].Select(list => list.Distinct().ToArray());
}
