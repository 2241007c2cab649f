using OspfTe.Lsa;

namespace OspfTe.Topology;

public sealed partial class TeLink
{
    private Edited? _edited;

    /// <summary>What the scenario of its network does to it, or null.</summary>
    internal LinkEdit? Edit => _edited?.Edit;

    /// <summary>Whether its values are just those of its TE LSAs or its Router-LSA.</summary>
    internal bool IsAsAdvertised => _edited is null;

    /// <summary>Gives it other values than its own LSAs have.</summary>
    internal void Override(LsaLink values) => _edited = new Edited(Edit, values);

    internal void Apply(LinkEdit edit)
    {
        _edited = new Edited(edit, edit.ApplyTo(Source));
        foreach (var version in OspfVersion.Each.Where(version => edit.IsDown && IsIn(version)))
        {
            SetMatch(version, MatchIn(version) with { Verdict = Verdict.DownInScenario });
        }
    }

    private sealed record Edited(LinkEdit? Edit, LsaLink Values);
}
