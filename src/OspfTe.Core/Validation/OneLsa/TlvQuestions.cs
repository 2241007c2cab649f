using System.Collections;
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
    public static bool Carries(this Tlv tlv, TeField field) => tlv.Codec?.Carries(field) == true;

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

    /// <summary>Decodes its value if that is one structure, such as a descriptor, a level or a matrix.</summary>
    public static object? DecodeStructure(this Tlv tlv)
    {
        if (tlv.Codec is not { Repeats: true, Fields: [var field] })
        {
            return null;
        }

        var value = tlv.Values[field];
        return value is IList and [var only] ? only : value;
    }
}
