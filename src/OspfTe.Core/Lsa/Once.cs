namespace OspfTe.Lsa;

/// <summary>Keeps what was decoded on first use, so that an immutable object can be shared between threads.</summary>
internal static class Once
{
    /// <summary>Stores the value unless another thread was first, and returns the one that every thread sees.</summary>
    public static T Publish<T>(ref T? slot, T value)
        where T : class => Interlocked.CompareExchange(ref slot, value, null) ?? value;
}
