using System.Globalization;

namespace OspfTe.Lsa;

/// <summary>
/// The OSPF process that an LSA was seen in. A process number is local to its router, so it does not by itself keep
/// LSAs apart. Only an instance ID does, or a second process in the output of one router.
/// </summary>
internal sealed record OspfProcess
{
    private static readonly OspfProcess?[] ByInstanceId = new OspfProcess?[byte.MaxValue + 1];

    private OspfProcess(string name, string database, byte? instanceId)
    {
        Name = name;
        Database = database;
        InstanceId = instanceId;
    }

    /// <summary>The number or name that a router printed, or the instance ID of a packet.</summary>
    public string Name { get; }

    /// <summary>LSAs are in one database only if this is equal. It is empty for the usual database.</summary>
    public string Database { get; }

    /// <summary>Null for a process that router text named.</summary>
    public byte? InstanceId { get; }

    /// <summary>Whether it is an instance of OSPFv3 whose prefixes are IPv4, RFC 5838 section 2.1.</summary>
    public bool IsV3ForIPv4 => InstanceId is >= 64 and <= 127;

    /// <summary>The instance ID in a packet header, RFC 5340 A.3.1 and RFC 6549 section 2.</summary>
    public static OspfProcess OfInstance(byte id)
    {
        if (ByInstanceId[id] is { } known)
        {
            return known;
        }

        var name = id.ToString(CultureInfo.InvariantCulture);
        var process = new OspfProcess(name, id == 0 ? "" : $"instance {name}", id);
        ByInstanceId[id] = process;
        return process;
    }

    /// <summary>
    /// The only or the first process in one router's output. Its LSAs merge with those of other inputs.
    /// </summary>
    public static OspfProcess First(string name) => new(name, "", null);

    /// <summary>A further process in the same router's output. It is a database of its own.</summary>
    public static OspfProcess Further(string name) => new(name, $"process {name}", null);
}
