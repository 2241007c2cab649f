using System.Text;
using OspfTe.Input;

namespace OspfTe.Tests;

/// <summary>All that a reader made of an input, Router-LSAs and host names included.</summary>
internal sealed record WholeReading(List<TeLsa> Te, List<IgpLsa> Igp, InputReport Report)
{
    public List<TeLsa> Links => Te.FindAll(lsa => lsa.Kind == TeKind.Link);

    /// <summary>Each LSA as one line of text, for comparing two readings.</summary>
    public IEnumerable<string> Described =>
        Te.Select(lsa => $"{lsa.Area} {lsa.Process} {lsa.Hex}")
            .Concat(Igp.Select(lsa => $"{lsa.Origin.Area} {Convert.ToHexString(lsa.Bytes)}"));

    public bool IsSilent => Report.Errors.Count == 0 && Report.DamageWarning is null;
}

internal static class RouterTexts
{
    public static string TextOf(string name) => File.ReadAllText(Data(name));

    public static WholeReading ReadWhole(string text) => ReadWhole(Encoding.UTF8.GetBytes(text));

    public static WholeReading ReadWhole(byte[] input)
    {
        var te = new List<TeLsa>();
        var igp = new List<IgpLsa>();
        var report = new LsaReader(Keep, CancellationToken.None).Read(new MemoryStream(input), "input");
        return new WholeReading(te, igp, report);

        void Keep(in Database.LsaCopy copy)
        {
            if (copy.IsTe)
            {
                te.Add(copy.ToLsa());
            }
            else if (copy.ToIgpLsa() is { Kind: not IgpKind.NeighborPacket } lsa)
            {
                igp.Add(lsa);
            }
        }
    }

    public static string ValuesOf(TeLsa lsa) =>
        $"{lsa.Area} {lsa} {string.Join(' ', TeField.OfLink.Select(field => Units.Plain(lsa.Get(field))))}";

    /// <summary>The text with its first <paramref name="old"/> replaced. It must have one.</summary>
    public static string With(this string text, string old, string replacement)
    {
        var at = text.IndexOf(old, StringComparison.Ordinal);
        Assert.True(at >= 0, $"The text has no '{old}'.");
        return text[..at] + replacement + text[(at + old.Length)..];
    }

    /// <summary>The text without the first line that holds <paramref name="words"/>, and some lines after it.</summary>
    public static string WithoutLines(this string text, string words, int count = 1)
    {
        var lines = text.Split('\n').ToList();
        lines.RemoveRange(lines.FindIndex(line => line.Contains(words, StringComparison.Ordinal)), count);
        return string.Join('\n', lines);
    }
}
