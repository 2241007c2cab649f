using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Reads a value that may be left out, and names it in any error.</summary>
internal static class Setting
{
    public static T? Read<T>(object? value, string name, Func<object, T> read)
        where T : struct
    {
        if (ValueReader.IsBlank(value))
        {
            return null;
        }

        return TeValueException.In(name, () => read(value!));
    }

    public static int? Integer(object? value, string name, int max) =>
        Read(value, name, given => (int)ValueReader.Integer(given, 0, max));
}
