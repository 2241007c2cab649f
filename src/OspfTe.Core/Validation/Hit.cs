using OspfTe.Lsa;

namespace OspfTe.Validation;

/// <summary>What a check found.</summary>
/// <param name="Found">One or more whole sentences.</param>
/// <param name="Offset">Where it is in the LSA that was tested, in octets.</param>
/// <param name="Lsa">For a rule across LSAs, the LSA to point at.</param>
internal readonly record struct Hit(string Found, int? Offset = null, TeLsa? Lsa = null);
