using OspfTe.Lsa;

namespace OspfTe.Validation;

/// <summary>What the rules ask of a TLV.</summary>
internal static class TlvQuestions
{
    /// <summary>What to call it within a sentence, such as <c>the TE Metric TLV (type 5)</c>.</summary>
    public static string InWords(this Tlv tlv) =>
        tlv.Codec is null ? $"the TLV of type {tlv.Type}" : $"the {tlv.Name} TLV (type {tlv.Type})";

    /// <summary>The same as <see cref="InWords"/>, to open a sentence.</summary>
    public static string Title(this Tlv tlv) => "T" + tlv.InWords().Substring(1);

    /// <summary>Whether it is of a type that carries the field.</summary>
    public static bool Carries(this Tlv tlv, TeField field)
    {
        foreach (var carried in tlv.Codec?.Fields ?? [])
        {
            if (carried == field)
            {
                return true;
            }
        }

        return false;
    }

    public static bool CarriesAny(this Tlv tlv, TeField[] fields)
    {
        foreach (var field in fields)
        {
            if (tlv.Carries(field))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether it is of a type whose value is one structure, such as a descriptor or a matrix.</summary>
    public static bool HoldsStructure(this Tlv tlv) => tlv.Codec is { Repeats: true, Fields.Length: 1 };

    /// <summary>Its decoded structure, or null if it has none of this type.</summary>
    public static T? Structure<T>(this Tlv tlv)
        where T : class
    {
        if (!tlv.HoldsStructure())
        {
            return null;
        }

        return tlv.Values[tlv.Codec!.Fields[0]] switch
        {
            T value => value,
            TeList<T> and [var only] => only,
            _ => null,
        };
    }
}
