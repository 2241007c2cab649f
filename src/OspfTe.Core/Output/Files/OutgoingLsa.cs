using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>An LSA of any type that is to be written to a file.</summary>
internal sealed record OutgoingLsa(byte[] Bytes, TeFormat Format, LsaOrigin Origin)
{
    public LsaHeader Header => LsaHeader.Read(Bytes);

    public bool IsV3 => Format == TeFormat.OspfV3;

    public uint Area => Origin.Area ?? 0;

    public byte InstanceId => Origin.Process?.InstanceId ?? 0;

    /// <summary>Null for an LSA that was never captured.</summary>
    public long? Ticks => Origin.Ticks > 0 ? Origin.Ticks : null;

    public static OutgoingLsa Of(TeLsa lsa) => new(lsa.Bytes, lsa.Format, lsa.Origin);

    public static OutgoingLsa Of(IgpLsa lsa) => new(lsa.Bytes, lsa.Format, lsa.Origin);
}
