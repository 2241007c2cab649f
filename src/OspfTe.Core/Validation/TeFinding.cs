using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Validation;

/// <summary>One place where a rule is broken.</summary>
public sealed class TeFinding
{
    private readonly bool _isAboutRouter;

    // The LSAs that it was found among, which know the routers' names.
    private readonly CurrentLsas? _among;
    private readonly TeNetwork? _network;

    internal TeFinding(TeRule rule, Hit hit, TeLsa lsa, CurrentLsas? among)
    {
        Source = rule;
        Found = MadeUpIds.Named(hit.Found[hit.Found.Length - 1] == '.' ? hit.Found : hit.Found + ".");
        Offset = hit.Offset;
        Time = hit.Time;
        Lsa = lsa;
        _isAboutRouter = hit.IsAboutRouter;
        _among = among;
    }

    public string Rule => Source.Name;
    public TeSeverity Severity => Source.Severity;
    public string Reference => Source.Reference;

    /// <summary>What was found, what is expected, and what a receiving router will do.</summary>
    public string Message => $"{Found} {Source.Description} {Source.Effect}";

    /// <summary>In octets from the start of the LSA. It is null for a finding about the network.</summary>
    public int? Offset { get; }
    public string AdvertisingRouter => Lsa.AdvertisingRouter;

    /// <summary>When the capture showed the event or packet that the finding is about, in UTC; or null.</summary>
    public DateTime? Time { get; }

    /// <summary>The name of the advertising router, or null.</summary>
    public string? RouterName => _among is { Names.IsEmpty: false } among ? NameIn(among) : null;

    /// <summary>Where to look, such as <c>LSA 192.0.2.1 1.0.0.1, frame 3, offset 20</c>.</summary>
    public string Location
    {
        get
        {
            if (_isAboutRouter)
            {
                return $"router {RouterInWords}";
            }

            string[] parts = [LsaInWords, Lsa.Origin.Place, Offset is null ? "" : $"offset {Offset}"];
            return string.Join(", ", parts.Where(part => part.Length > 0));
        }
    }

    /// <summary>
    /// The LSA with the fault. For a finding about a whole router it is the router's first TE LSA, or an empty
    /// placeholder if the router has none.
    /// </summary>
    public TeLsa Lsa { get; }

    internal TeRule Source { get; }

    /// <summary>The start of <see cref="Message"/>, which says what was found.</summary>
    internal string Found { get; }

    /// <summary>What the view shows below the last finding of a long list. See <see cref="FaultReminder"/>.</summary>
    internal string? Reminder { get; set; }

    /// <summary>The network that it was found in, with its scenario. Null for an LSA that came by itself.</summary>
    internal TeNetwork? Network
    {
        get => _network ?? (_among is null ? null : TeNetwork.Of(_among));
        init => _network = value;
    }

    /// <summary>The links that it is about. None if it is about a router.</summary>
    internal List<TeLink> Links =>
        _isAboutRouter || Network is null ? [] : LinkLookup.Forward(Network, Lsa, nameof(Lsa));

    private string RouterInWords =>
        RouterName is { } name && name != Lsa.Router ? $"{name} ({Lsa.Router})" : Lsa.Router;

    // The Link State ID of a stand-in is ours, and would not be found on the router.
    private string LsaInWords
    {
        get
        {
            if (Lsa.IsStandIn())
            {
                return $"router {RouterInWords}";
            }

            return RouterName is { } name ? MadeUpIds.Named($"LSA {Lsa} from {name}") : $"LSA {Lsa}";
        }
    }

    public override string ToString() => $"{Rule} ({Reference}): {Message}";

    private string? NameIn(CurrentLsas among) => among.Names.Of(Lsa.Header.Router, RouterAddressesIn(among));

    // Only names that the user gave go by address, so the network is usually not built for this.
    private IEnumerable<string> RouterAddressesIn(CurrentLsas among)
    {
        foreach (var node in TeNetwork.Of(among).Routers.WithId(Lsa.Header.Router))
        {
            foreach (var address in node.RouterAddress)
            {
                yield return address;
            }
        }
    }
}
