namespace OspfTe.Input;

/// <summary>One prefix of an OSPFv3 LSA, as far as it has been read.</summary>
internal sealed class PrintedPrefix
{
    public byte[]? Address { get; set; }

    public uint? Length { get; set; }

    public uint? Options { get; set; }

    /// <summary>Only an Intra-Area-Prefix-LSA has one for each prefix.</summary>
    public uint? Metric { get; set; }
}

/// <summary>
/// The body of an LSA that carries prefixes, as far as it has been read. The mask of OSPFv2 is in
/// <see cref="PrintedIgp"/>, because routers print it as they do that of a Network-LSA.
/// </summary>
internal sealed class PrintedRoutes
{
    public uint? Metric { get; set; }

    public bool? IsType2 { get; set; }

    public byte[]? ForwardingAddress { get; set; }

    public uint? Tag { get; set; }

    /// <summary>
    /// Whether the values that follow are for another topology or type of service, and so are not kept.
    /// </summary>
    public bool IsInOtherTopology { get; set; }

    /// <summary>Whether a value came twice. The second can only be of another LSA, whose header was lost.</summary>
    public bool RunsOn { get; private set; }

    /// <summary>The router that an Inter-Area-Router-LSA names.</summary>
    public uint? Asbr { get; set; }

    public uint? ReferencedType { get; set; }

    public uint? ReferencedId { get; set; }

    public uint? ReferencedRouter { get; set; }

    public uint? RouterPriority { get; set; }

    public byte[]? LinkLocalAddress { get; set; }

    public List<PrintedPrefix> Prefixes { get; } = [];

    public PrintedPrefix LastPrefix
    {
        get
        {
            if (Prefixes.Count == 0)
            {
                Prefixes.Add(new PrintedPrefix());
            }

            return Prefixes[Prefixes.Count - 1];
        }
    }

    /// <summary>The value that a field has after the text has given it one.</summary>
    public T Once<T>(T held, T printed)
    {
        if (IsInOtherTopology)
        {
            return held;
        }

        RunsOn |= held is not null;
        return held ?? printed;
    }
}
