namespace OspfTe.Wire;

/// <summary>A fault in what the user supplied, as opposed to a bug. The message is fit to show as it is.</summary>
public class TeException(string errorId, string message, Exception? cause = null)
    : Exception(MadeUpIds.Named(message), cause)
{
    /// <summary>A stable name for the kind of fault, for scripts to test.</summary>
    public string ErrorId { get; } = errorId;
}

/// <summary>Bytes that do not follow their format.</summary>
public sealed class OspfFormatException(string errorId, long offset, string message) : TeException(errorId, message)
{
    /// <summary>Where the fault is, in octets from the start of the LSA or file.</summary>
    public long Offset { get; } = offset;
}

/// <summary>A value that cannot be read, or could be read in two ways.</summary>
public sealed class TeValueException(string message, string? field = null)
    : TeException("InvalidValue", field is null ? message : $"{field}: {message}")
{
    /// <summary>The parameter or column that held the value, where known.</summary>
    public string? Field { get; } = field;

    /// <summary>
    /// Runs <paramref name="read"/>, and blames <paramref name="field"/> for a value that it refuses.
    /// </summary>
    internal static T In<T>(string field, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (TeValueException e) when (e.Field is null)
        {
            throw new TeValueException(e.Message, field);
        }
    }
}
