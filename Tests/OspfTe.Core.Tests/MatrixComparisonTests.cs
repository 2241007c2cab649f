using CsCheck;
using OspfTe.Database;
using OspfTe.Splitting;
using OspfTe.Topology;

namespace OspfTe.Tests;

public class MatrixComparisonTests
{
    private const string TwoWays = "id 1, connections 1 -> 2;id 2, connections 1 -> 3";
    private const string Twice = "id 1, connections 1 -> 2;id 2, connections 1 -> 2";
    private const string Red = "labels 193.1THz, spacing 100GHz";
    private const string Blue = "labels 193.2THz, spacing 100GHz";

    /// <summary>A node with its matrices, and the restrictions of its ports from 1 up.</summary>
    private static List<TeLsa> Node(string matrices, params IEnumerable<string> restrictions) =>
        [
            Make("Instance=40", "NodeAddress=203.0.113.1", $"ConnectivityMatrix={matrices}"),
            .. restrictions.Select((own, i) => Link(1, 11 + i, $"LocalId={i + 1}", $"PortLabelRestriction={own}")),
        ];

    private static List<TeLsa> Node(ModelNode node, ModelRestriction[][] ports) =>
        Node(node.Text, ports.Select(own => string.Join(';', own.AsEnumerable())));

    private static string Changes(IEnumerable<TeLsa> before, IEnumerable<TeLsa> after) =>
        string.Join(
            ' ',
            NetworkComparison.Compare(TeNetwork.Of(before), TeNetwork.Of(after)).Select(each => each.Property)
        );

    [Theory]
    [InlineData("id 1, connections 1-9 -> 20", "id 7, connections 5-9 -> 20;id 8, connections 1-4 -> 20", false)]
    [InlineData("id 1, connections 1 <-> 2-*", "id 1, connections 1 -> 2-* | 2-9 -> 1 | 7-* -> 1", false)]
    [InlineData("id 1, connections 1 -> 10.0.0.1,2001:db8::1", "connections 1 -> 2001:db8::1 | 1 -> 10.0.0.1", false)]
    [InlineData("id 1, connections 1-9 -> 20", "id 1, connections 6-9 -> 20;id 8, connections 1-4 -> 20", true)]
    [InlineData("id 1, connections 1 <-> 2", "id 1, connections 1 -> 2", true)]
    [InlineData("id 1, connections 1 -> 10.0.0.1", "id 1, connections 1 -> 10.0.0.2", true)]
    [InlineData("id 1, connections 1 -> 2", "id 1, kind fixed, connections 1 -> 2", true)]
    public void Matrices_are_compared_by_what_they_connect(string before, string after, bool isChange) =>
        Assert.Equal(isChange ? "ConnectivityMatrix" : "", Changes(Node(before), Node(after)));

    [Theory]
    [InlineData($"matrix 1, {Red}", $"matrix 1, {Red};matrix 2, {Red}", false)]
    [InlineData("matrix 1, channels 4", "channels 4", false)]
    [InlineData($"matrix 1, {Red}", $"matrix 1, {Red}", true)]
    [InlineData($"matrix 1, {Red}", $"matrix 1, {Red};matrix 2, {Blue}", true)]
    [InlineData("matrix 1, channels 4", "matrix 1, channels 4;matrix 2, channels 4", true)]
    [InlineData("matrix 1, channels 4", "channels 5", true)]
    public void A_restriction_must_follow_its_port_into_the_sub_matrices(string before, string after, bool isChange) =>
        Assert.Equal(isChange, Changes(Node("id 1, connections 1 -> 2,3", before), Node(TwoWays, after)) != "");

    [Fact]
    public void A_restriction_that_comes_to_bind_other_crossings_is_a_change()
    {
        var before = Node(TwoWays, $"matrix 1, {Red}");
        var swapped = "id 2, connections 1 -> 2;id 1, connections 1 -> 3";

        Assert.Equal("ConnectivityMatrix", Changes(before, Node(swapped, $"matrix 1, {Red}")));
        Assert.Equal("PortLabelRestriction", Changes(before, Node(TwoWays, $"matrix 2, {Red}")));
        Assert.Equal("", Changes(before, Node(swapped, $"matrix 2, {Red}")));
    }

    [Fact]
    public void Restrictions_on_one_matrix_are_not_the_same_as_on_two_that_overlap() =>
        Assert.Equal(
            "PortLabelRestriction",
            Changes(
                Node(Twice, $"matrix 1, {Red}", $"matrix 1, {Blue}"),
                Node(Twice, $"matrix 1, {Red}", $"matrix 2, {Blue}")
            )
        );

    [Fact]
    public void A_restriction_changes_even_if_its_matrix_is_not_in_the_input() =>
        Assert.Equal(
            "PortLabelRestriction",
            Changes(Node(TwoWays, $"matrix 1, {Red}").Skip(1), Node(TwoWays, $"matrix 2, {Red}").Skip(1))
        );

    [Fact]
    public void A_split_is_no_change_and_neither_is_its_join()
    {
        var splits = 0;
        Gen.Select(
                ModelNode.Any(24, 14, 6, 1),
                ModelRestriction.Any(1, 1, 2, 255).Array[0, 3].Array[5],
                Gen.Int[130, 250]
            )
            .Seeded(150, sample =>
            {
                var (node, ports, mtu) = sample;
                var original = Node(node, ports);
                var split = new LsaSplitter { Budget = new PacketBudget(mtu) }.Split(original);
                if (split.Errors.Count > 0)
                {
                    return;
                }

                splits += split.Lsas.Sum(lsa => lsa.ConnectivityMatrix.Count) > node.Matrices.Length ? 1 : 0;
                Assert.Equal("", Changes(original, split.Lsas));
                Assert.Equal("", Changes(split.Lsas, LsaJoiner.Join(split.Lsas).Lsas));
            });

        Assert.InRange(splits, 30, 150);
    }

    [Fact]
    public void Nodes_that_let_other_labels_cross_are_never_called_equal()
    {
        var unequal = 0;
        var ids = Gen.Int[1, 2].Array[2].Array[2];
        Gen.Select(ModelNode.Any(2, 2, 2, 2), ModelRestriction.Any(1, 2).Array[2].Array[2], ids)
            .Seeded(300, sample =>
            {
                var (node, ports, newIds) = sample;
                var moved = ports
                    .Select((own, port) => own.Select((each, i) => each with { MatrixId = newIds[port][i] }).ToArray())
                    .ToArray();
                if (!Allowed(node, ports).SequenceEqual(Allowed(node, moved)))
                {
                    unequal++;
                    Assert.NotEqual("", Changes(Node(node, ports), Node(node, moved)));
                }
            });

        Assert.InRange(unequal, 100, 300);

        static IEnumerable<bool> Allowed(ModelNode node, ModelRestriction[][] ports) =>
            from input in Enumerable.Range(1, 2)
            from output in Enumerable.Range(1, 2)
            from label in Enumerable.Range(0, 5)
            select node.Crosses(input, output, label, [.. ports[input - 1], .. ports[output - 1]]);
    }

    [Theory]
    [InlineData(1, 0, 1, 2)]
    [InlineData(1, 1, 0, 2)]
    [InlineData(1, 1, 2, 0)]
    [InlineData(1, 2, 0, 1)]
    [InlineData(0, 0, 1, 2)]
    public void A_split_is_no_change_in_a_timeline_in_whatever_order_its_pieces_come(int gap, params int[] order)
    {
        var whole = Node("id 1, connections 1 -> 2,3", $"matrix 1, {Red}");
        TeLsa[] pieces =
        [
            whole[0].But("ConnectivityMatrix", "id 1, connections 1 -> 2"),
            whole[1].But("PortLabelRestriction", $"matrix 1, {Red};matrix 254, {Red}"),
            Make("Instance=41", "ConnectivityMatrix=id 254, connections 1 -> 3"),
        ];

        Assert.Empty(LaterChanges(whole, order.Select((piece, i) => pieces[piece].At(100 + (gap * i)))));
    }

    [Fact]
    public void A_timeline_keeps_a_real_change_however_short_and_a_piece_that_is_long_in_coming()
    {
        var whole = Node("id 1, connections 1 -> 2,3");
        var half = whole[0].But("ConnectivityMatrix", "id 1, connections 1 -> 2");
        var back = half.But("ConnectivityMatrix", "id 1, connections 1 -> 2,3");
        var rest = Make("Instance=41", "ConnectivityMatrix=id 254, connections 1 -> 3");

        Assert.Equal(["ConnectivityMatrix", "ConnectivityMatrix"], LaterChanges(whole, [half.At(100), back.At(105)]));
        Assert.Equal(["ConnectivityMatrix", "ConnectivityMatrix"], LaterChanges(whole, [half.At(100), rest.At(200)]));
    }

    [Fact]
    public void A_timeline_shows_matrices_that_swap_IDs_under_a_restriction()
    {
        var node = Node(TwoWays, $"matrix 1, {Red}");
        var swapped = node[0].But("ConnectivityMatrix", "id 2, connections 1 -> 2;id 1, connections 1 -> 3");

        Assert.Equal(["ConnectivityMatrix"], LaterChanges(node, [swapped.At(100)]));
    }

    private static IEnumerable<string> LaterChanges(List<TeLsa> first, IEnumerable<TeLsa> later)
    {
        var history = new LsaHistory();
        foreach (var lsa in first.Select(lsa => lsa.At(0)).Concat(later))
        {
            history.Add(new LsaCopy(lsa));
        }

        var changes = Timeline.Of(history, LinkChoice.AllTe, new ProcessChoice([]), Assert.Fail, default);
        return changes.Where(change => change.Time > first[0].At(0).Time).Select(change => change.Property);
    }
}
