namespace OspfTe.Database;

/// <summary>Something that keeps LSAs: a database, or a history of every copy.</summary>
internal interface ILsaStore
{
    /// <exception cref="TooManyLsasException">The store is full.</exception>
    void Add(in LsaCopy copy);

    /// <summary>Takes over the companions of piped LSAs.</summary>
    void AddCompanions(CompanionLsas? companions);

    /// <summary>The LSAs that are current now. Later additions do not change the result.</summary>
    CurrentLsas Snapshot();

    /// <summary>The last snapshot of a job. The store may then let go of all else, and take no more LSAs.</summary>
    CurrentLsas FinalSnapshot();
}
