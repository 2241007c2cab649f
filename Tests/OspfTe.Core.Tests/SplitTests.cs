using CsCheck;
using OspfTe.Splitting;
using OspfTe.Topology;
using OspfTe.Validation;

namespace OspfTe.Tests;

public class SplitTests
{
    private const int Ports = 24,
        RestrictedPorts = 5;

    private static readonly string[] Everything =
    [
        "LocalAddress=198.51.100.1",
        "RemoteAddress=198.51.100.2",
        "TeMetric=10",
        "MaxBandwidth=1G",
        "MaxReservableBandwidth=1G",
        "UnreservedBandwidth=1G",
        "AvailabilityLevel=0.999=1G",
        "Srlg=1;2",
        "Delay=5",
        "SubTlv=32768=01",
    ];

    private static Reshaped Split(int mtu, params IEnumerable<TeLsa> lsas) =>
        new LsaSplitter { Budget = new PacketBudget(mtu) }.Split(lsas);

    private static string EveryOther(int count) => string.Join(',', Enumerable.Range(1, count).Select(i => 2 * i));

    private static List<string> Crossings(Func<int, int, int, bool> allows) =>
        [
            .. from input in Enumerable.Range(1, Ports)
            from output in Enumerable.Range(1, Ports)
            from label in Enumerable.Range(0, 5)
            where allows(input, output, label)
            select $"{input}>{output}:{label}",
        ];

    private static List<string> Crossings(IReadOnlyList<TeLsa> lsas)
    {
        var matrices = lsas.SelectMany(lsa => lsa.ConnectivityMatrix).ToList();
        var restrictions = lsas.SelectMany(
                lsa => lsa.PortLabelRestriction,
                (lsa, restriction) => (Port: (int)lsa.LocalId, restriction)
            )
            .SelectMany(
                each => Enumerable.Range(0, 5).Where(label => !each.restriction.Allows(ModelRestriction.Name(label))),
                (each, label) => (each.Port, each.restriction.MatrixId, label)
            )
            .ToHashSet();
        return Crossings(
            (input, output, label) =>
                matrices.Exists(matrix =>
                    matrix.Connects([new Port((uint)input)], [new Port((uint)output)])
                    && new[] { input, output }.All(port =>
                        !restrictions.Contains((port, 255, label))
                        && !restrictions.Contains((port, matrix.MatrixId, label))
                    )
                )
        );
    }

    [Fact]
    public void Pieces_fit_are_valid_and_allow_the_same_crossings_and_so_does_their_join()
    {
        var (splits, refusals) = (0, 0);
        Gen.Select(
                ModelNode.Any(Ports, 14, 6, 1),
                ModelRestriction.Any(1, 1, 2, 255).Array[0, 3].Array[RestrictedPorts],
                Gen.Int[110, 330]
            )
            .Seeded(250, sample =>
            {
                var (node, restrictions, mtu) = sample;
                List<TeLsa> original =
                [
                    Make("Instance=40", "NodeAddress=203.0.113.1", $"ConnectivityMatrix={node.Text}"),
                    .. restrictions.Select(
                        (own, i) =>
                            Link(
                                1,
                                11 + i,
                                $"LocalId={i + 1}",
                                $"PortLabelRestriction={string.Join(';', own.AsEnumerable())}"
                            )
                    ),
                ];
                var expected = Crossings(
                    (input, output, label) =>
                        restrictions
                            .ElementAtOrDefault(input - 1)
                            .OrEmpty()
                            .Concat(restrictions.ElementAtOrDefault(output - 1).OrEmpty())
                            .ToList()
                            is var both
                        && both.TrueForAll(each => each.MatrixId != 255 || each.Allows(label))
                        && node.Crosses(input, output, label, both)
                );

                var result = Split(mtu, original);
                if (result.Errors is [var refusal, ..])
                {
                    refusals++;
                    Assert.DoesNotContain(Split(refusal.MinimumMtu.Value, original).Errors, error =>
                        error.Lsa == refusal.Lsa
                    );
                    Assert.Contains(Split(refusal.MinimumMtu.Value - 1, original).Errors, error =>
                        error.Lsa == refusal.Lsa
                    );
                    return;
                }

                splits += result.Lsas.Count > original.Count ? 1 : 0;
                Assert.All(result.Lsas, piece => Assert.InRange(piece.Length + 48, 0, mtu));
                Assert.Distinct(result.Lsas.Select(piece => piece.LinkStateId));
                Assert.Distinct(
                    result.Lsas.SelectMany(piece => piece.ConnectivityMatrix).Select(matrix => matrix.MatrixId)
                );
                Assert.DoesNotContain(result.Lsas.SelectMany(new TeValidator().Test), finding =>
                    finding.Severity == TeSeverity.Error
                );
                Assert.Equal(expected, Crossings(result.Lsas));
                Assert.InRange(Limits(result.Lsas), 0, Limits(original));

                var joined = LsaJoiner.Join(result.Lsas).Lsas;
                Assert.Equal(expected, Crossings(joined));
                Assert.Equal(original.Select(lsa => lsa.LinkStateId), joined.Select(lsa => lsa.LinkStateId));
            });
        Assert.True(splits > 80 && refusals > 10, $"Only {splits} splits and {refusals} refusals were tried.");

        // A copy of a channel count would multiply the allowance.
        static int Limits(IEnumerable<TeLsa> lsas) =>
            lsas.Sum(lsa => lsa.PortLabelRestriction.Count(restriction => restriction.MaxChannels is not null));
    }

    [Theory]
    [InlineData("OspfV2")]
    [InlineData("OspfV3")]
    public void A_link_spreads_over_lsas_that_each_name_it_and_joins_to_the_same_bytes(string format)
    {
        var link = Link(1, 2, [$"Format={format}", .. Everything]);

        var pieces = Split(format == "OspfV2" ? 170 : 186, link, Link(1, 3, $"Format={format}")).Lsas;

        Assert.Equal([2u, 4u, 5u, 3u], pieces.Select(piece => piece.Instance));
        Assert.All(pieces.SkipLast(1), piece =>
            Assert.Equal(
                ("192.0.2.2", "198.51.100.1", TeLinkType.PointToPoint),
                (piece.Neighbor, piece.LocalAddress[0], piece.LinkType.Value)
            )
        );
        Assert.Equal(link.Hex, LsaJoiner.Join(pieces).Lsas[0].Hex);
    }

    [Fact]
    public void A_long_list_is_cut_and_mended_with_its_restriction()
    {
        TeLsa[] original =
        [
            Make("Instance=9", $"ConnectivityMatrix=id 7, connections 1 <-> {EveryOther(900)}"),
            Link(1, 2, "LocalId=1", "PortLabelRestriction=matrix 7, labels 193.1THz"),
        ];

        var pieces = Split(1500, original).Lsas;

        Assert.Equal(
            [7, 254, 253],
            pieces.SelectMany(piece => piece.ConnectivityMatrix).Select(matrix => matrix.MatrixId)
        );
        Assert.Equal([7, 254, 253], pieces[^1].PortLabelRestriction.Select(restriction => restriction.MatrixId));
        Assert.Equal(original.Select(lsa => lsa.Hex), LsaJoiner.Join(pieces).Lsas.Select(lsa => lsa.Hex));
    }

    [Fact]
    public void A_channel_count_moves_to_the_whole_port_only_where_that_is_exact_or_allowed()
    {
        TeLsa[] original =
        [
            Make("Instance=9", $"ConnectivityMatrix=id 7, connections 1 -> {EveryOther(900)}"),
            Link(1, 2, "LocalId=1", "PortLabelRestriction=matrix 7, channels 4"),
        ];
        TeLsa[] shared = [.. original, Make("Instance=8", "ConnectivityMatrix=id 8, connections 1 -> 3")];

        Assert.Equal(255, Assert.Single(Split(1500, original).Lsas[^1].PortLabelRestriction).MatrixId);
        Assert.Equal(48 + original[0].Length, Assert.Single(Split(1500, shared).Errors).MinimumMtu);
        Assert.Contains(
            "stricter",
            Assert.Single(
                new LsaSplitter { Budget = new PacketBudget(1500), AllowStricter = true }
                    .Split(shared)
                    .Warnings
            )
        );
    }

    [Theory]
    [InlineData(TeFormat.OspfV2, TeAuthentication.None, 1452)]
    [InlineData(TeFormat.OspfV2, TeAuthentication.Md5, 1436)]
    [InlineData(TeFormat.OspfV3, TeAuthentication.None, 1440)]
    [InlineData(TeFormat.OspfV3, TeAuthentication.HmacSha256, 1392)]
    public void The_mtu_counts_every_header(TeFormat format, TeAuthentication authentication, int room) =>
        Assert.Equal(room, new PacketBudget(1500, authentication).Room(format));

    [Fact]
    public void A_draft_lsa_becomes_fragments_from_0_and_joins_again()
    {
        var links = Enumerable
            .Range(2, 30)
            .Select(to =>
                Link(
                    1,
                    to,
                    $"LocalAddress=198.51.100.{to}",
                    "TeMetric=1",
                    "MaxBandwidth=1G",
                    "MaxReservableBandwidth=1G",
                    "UnreservedBandwidth=1G"
                )
            )
            .Prepend(Make("RouterAddress=192.0.2.1"))
            .ToList();
        var draft = Assert.Single(FormatConverter.Convert(links, TeFormat.Draft).Lsas);

        var fragments = Split(576, draft).Lsas;

        Assert.Equal([0, 1, 2, 3], fragments.Select(fragment => fragment.Fragment.Value));
        Assert.All(fragments, fragment =>
            Assert.Empty(new TeValidator { Budget = new PacketBudget(576) }.Test(fragment))
        );
        Assert.Equal(draft.Hex, Assert.Single(LsaJoiner.Join(fragments).Lsas).Hex);
        Assert.Empty(
            NetworkComparison.Compare(
                TeNetwork.Of(links),
                TeNetwork.Of(FormatConverter.Convert(fragments, TeFormat.OspfV2).Lsas)
            )
        );
        Assert.Empty(TeNetwork.Of(fragments.Skip(1)).Links);
    }
}

internal static class ArrayExtensions
{
    public static T[] OrEmpty<T>(this T[] array) => array ?? [];
}
