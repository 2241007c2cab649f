using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>A store is full. Reading must stop, and what was read so far must not pass for the whole input.</summary>
internal sealed class TooManyLsasException(string message) : TeException("TooManyLsas", message);
