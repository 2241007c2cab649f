using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Validation;

/// <summary>What must agree in the Hellos of two neighbors, RFC 2328 sections 8.2 and 10.5.</summary>
internal static class HelloSettings
{
    private static readonly (Func<NeighborPacket, long> Value, Func<NeighborPacket, string> Words)[] Always =
    [
        (hello => hello.Area, hello => $"area {IpText.Format(hello.Area)}"),
        (hello => hello.AuthenticationType, Authentication),
        (hello => hello.Options & NeighborPacket.TrailerOption, Trailer),
        (hello => hello.HelloInterval, hello => $"a Hello interval of {hello.HelloInterval} s"),
        (hello => hello.DeadInterval, hello => $"a dead interval of {hello.DeadInterval} s"),
        (hello => hello.Options & (NeighborPacket.ExternalOption | NeighborPacket.NssaOption), AreaType),
    ];

    /// <summary>The settings of one Hello that the other does not share, such as <c>area 0.0.0.1</c>.</summary>
    public static List<string> Differing(NeighborPacket own, NeighborPacket other)
    {
        var settings = Always
            .Where(each => each.Value(own) != each.Value(other))
            .Select(each => each.Words(own))
            .ToList();

        // The mask does not count on a point-to-point link, and only a designated router shows that it is none.
        if (own.Mask != other.Mask && (own.HasDesignatedRouter || other.HasDesignatedRouter))
        {
            settings.Add($"the mask {IpText.Format(own.Mask)}");
        }

        return settings;
    }

    private static string Authentication(NeighborPacket hello) =>
        hello.AuthenticationType switch
        {
            0 => "no authentication",
            1 => "a simple password",
            2 => "cryptographic authentication",
            var type => $"authentication type {type}",
        };

    private static string Trailer(NeighborPacket hello) =>
        (hello.Options & NeighborPacket.TrailerOption) != 0 ? "an authentication trailer" : "no authentication trailer";

    private static string AreaType(NeighborPacket hello)
    {
        if ((hello.Options & NeighborPacket.NssaOption) != 0)
        {
            return "the options of an NSSA";
        }

        return (hello.Options & NeighborPacket.ExternalOption) != 0
            ? "the options of a normal area"
            : "the options of a stub area";
    }
}
