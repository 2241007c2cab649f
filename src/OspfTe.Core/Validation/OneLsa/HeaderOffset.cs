namespace OspfTe.Validation;

/// <summary>Where the fields of the LSA header start, RFC 2328 A.4.1 and RFC 5340 A.4.2.</summary>
internal static class HeaderOffset
{
    public const int Age = 0;
    public const int Options = 2;
    public const int TypeInOspfV3 = 2;
    public const int TypeInOspfV2 = 3;
    public const int LinkStateId = 4;
    public const int Sequence = 12;
    public const int Checksum = 16;
    public const int Length = 18;
}
