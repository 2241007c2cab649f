using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>
/// Keeps copies in order, and nothing else. Unlike a history it does not work out which are current or repeated, so it
/// costs a stream very little. The refreshes of an LSA share one body.
/// </summary>
internal sealed class CopyLog
{
    private readonly ChunkedList<ReceivedCopy> _copies = new();
    private readonly Dictionary<LsaKey, byte[]> _lastBody = [];
    private readonly ContextPool _contexts = new();

    public int Count => _copies.Count;

    public IEnumerable<StoredCopy> All => Enumerable.Range(0, Count).Select(at => _copies[at].Restore());

    [MethodImpl(Jit.Hot)]
    public void Add(in LsaCopy copy)
    {
        var key = LsaKey.Of(copy);
        if (!_lastBody.TryGetValue(key, out var body) || !ReceivedCopy.IsLike(body, copy))
        {
            body = copy.Kept ?? copy.Bytes.ToArray();
            _lastBody[key] = body;
        }

        _copies.Add(new ReceivedCopy(copy, body, _contexts.For(copy)));
    }
}
