using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>
/// An area of one OSPF process. Its OSPFv2 and OSPFv3 databases share the ID, as they share their routers.
/// </summary>
/// <param name="Area">An LSA of unknown area counts as in the backbone.</param>
/// <param name="Process">See <see cref="OspfProcess.Database"/>.</param>
internal readonly record struct DatabaseId(uint Area, string Process) : IComparable<DatabaseId>
{
    public static DatabaseId Of(in LsaOrigin origin) => new(origin.Area ?? 0, origin.Process?.Database ?? "");

    public bool Equals(DatabaseId other) => Area == other.Area && Process == other.Process;

    public override int GetHashCode() => Process.Length == 0 ? (int)Area : (int)Area ^ Process.GetHashCode();

    public int CompareTo(DatabaseId other)
    {
        var byProcess = string.CompareOrdinal(Process, other.Process);
        return byProcess != 0 ? byProcess : Area.CompareTo(other.Area);
    }
}
