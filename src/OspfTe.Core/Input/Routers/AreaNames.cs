using System.Text.RegularExpressions;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// The IDs of one router's areas, where its LSAs give only their names. An ID that the text does not list is assumed,
/// and the user is told. Two names of one instance never get the same ID that way.
/// </summary>
internal sealed class AreaNames
{
    private const string Backbone = "backbone";
    private const string AssumedIds =
        "area(s) whose ID is assumed, because no '/routing ospf area print detail' comes before the LSAs";
    private const uint MadeUp = 0xFF00_0000;

    private readonly Dictionary<(string? Instance, string Name), uint> _listed = [];
    private readonly Dictionary<(string? Instance, string Name), uint> _assumed = [];
    private readonly HashSet<(string? Instance, uint Id)> _taken = [];

    /// <summary>
    /// Notes a row of the list of areas. RouterOS 6 leaves out the instance if it is the default one.
    /// </summary>
    public void List(string? instance, string name, uint id, InputReport report, in LsaOrigin where)
    {
        instance ??= "default";
        _listed[(instance, name)] = id;
        _taken.Add((instance, id));
        if (_assumed.TryGetValue((instance, name), out var assumed) && assumed != id)
        {
            var detail = $"{SafeText.Quote(name)} is {IpText.Format(id)} and not {IpText.Format(assumed)}";
            report.Damaged("area(s) listed too late, so that earlier LSAs keep an assumed ID", where, detail);
        }
    }

    public uint IdOf(string? instance, string name, InputReport report, in LsaOrigin where)
    {
        if (_listed.TryGetValue((instance, name), out var id) || _assumed.TryGetValue((instance, name), out id))
        {
            return id;
        }

        id = Assume(instance, name);
        _assumed[(instance, name)] = id;
        if (name == Backbone && id == 0)
        {
            report.Advise("The area named 'backbone' is assumed to be 0.0.0.0.");
            return id;
        }

        var detail = $"{SafeText.Quote(name)} as {IpText.Format(id)}";
        report.Damaged(AssumedIds, where, detail);
        return id;
    }

    private uint Assume(string? instance, string name)
    {
        if (Suggested(name) is { } suggested && _taken.Add((instance, suggested)))
        {
            return suggested;
        }

        // A hash, so that a name has the same ID in every file.
        var hash = name.Aggregate(0u, (sum, letter) => unchecked((sum * 31) + letter));
        while (!_taken.Add((instance, MadeUp | hash)))
        {
            hash = unchecked(hash + 1);
        }

        return MadeUp | hash;
    }

    /// <summary>The ID that a name such as <c>backbone-v2</c>, <c>area1</c> or <c>0.0.0.1</c> spells.</summary>
    private static uint? Suggested(string name)
    {
        const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
        var bare = Regex.Replace(name, "^(?:ospf[-_]?)?(?:area[-_]?)?|[-_]?v[2346]$", "", AnyCase);
        return string.Equals(bare, Backbone, StringComparison.OrdinalIgnoreCase) ? 0 : IpText.ReadArea(bare);
    }
}
