using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;
using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Commands;

/// <summary>What the module remembers, for each runspace by itself.</summary>
internal sealed class Session
{
    private static readonly ConditionalWeakTable<Runspace, Session> ByRunspace = new();

    public static Session Current => ByRunspace.GetOrCreateValue(Runspace.DefaultRunspace);

    /// <summary>The working database.</summary>
    public LsaHistory History { get; set; } = new();

    /// <summary>The instances that New-TeLsa has handed out.</summary>
    public InstanceAllocator Instances { get; } = new();

    public DeserializedLsas Deserialized { get; } = new();

    /// <summary>The network of the working database, for completing arguments.</summary>
    public TeNetwork Network => TeNetwork.Of(History.Snapshot()).IncludingIgp;

    public LsaHistory FilledHistory => History.IsEmpty ? throw Errors.DatabaseEmpty() : History;
}
