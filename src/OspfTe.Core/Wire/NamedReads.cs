using System.Globalization;

namespace OspfTe.Wire;

/// <summary>Reads a field and names it for the dissection in one step.</summary>
internal static class NamedReads
{
    /// <summary>A number of up to four octets.</summary>
    public static uint Number(this WireReader reader, int size, string name)
    {
        var number = ReadNumber(reader, size);
        reader.Trace?.Field(name, $"{number}");
        return number;
    }

    /// <summary>An IPv4 address or a router ID.</summary>
    public static uint Dotted(this WireReader reader, string name)
    {
        var address = reader.ReadUInt32();
        reader.Trace?.Field(name, IpText.Format(address));
        return address;
    }

    public static uint Flags(this WireReader reader, int size, string name, (uint Bit, string Name)[] known)
    {
        var flags = ReadNumber(reader, size);
        reader.Trace?.Field(name, DescribeFlags(flags, size, known));
        return flags;
    }

    /// <summary>The flags in hex, and the names of those that are set.</summary>
    public static string DescribeFlags(uint flags, int size, (uint Bit, string Name)[] known)
    {
        var set = known.Where(flag => (flags & flag.Bit) != 0).Select(flag => flag.Name);
        return string.Join(", ", set.Prepend("0x" + flags.ToString($"x{2 * size}", CultureInfo.InvariantCulture)));
    }

    private static uint ReadNumber(WireReader reader, int size)
    {
        uint number = 0;
        foreach (var octet in reader.ReadBytes(size))
        {
            number = (number << 8) | octet;
        }

        return number;
    }
}
