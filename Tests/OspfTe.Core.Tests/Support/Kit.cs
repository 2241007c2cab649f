using System.Text;
using System.Text.Json;
using CsCheck;
using OspfTe.Input;

namespace OspfTe.Tests;

internal static class Kit
{
    public static readonly string Root = FindRoot(AppContext.BaseDirectory);

    public static string Data(string name) => Path.Combine(Root, "Tests", "data", name);

    public static JsonElement Json(string name) => JsonDocument.Parse(File.ReadAllText(Data(name))).RootElement;

    public static TeLsa Decode(string hex) => TeLsa.Decode(Raw(hex));

    public static (List<TeLsa> Lsas, InputReport Report) Read(byte[] input)
    {
        var lsas = new List<TeLsa>();
        return (lsas, new LsaReader(lsas.Add).Read(new MemoryStream(input)));
    }

    public static (List<TeLsa> Lsas, InputReport Report) ReadText(string text) => Read(Encoding.UTF8.GetBytes(text));

    /// <summary>The LSAs of an input that must give neither warning nor error.</summary>
    public static List<TeLsa> Clean((List<TeLsa> Lsas, InputReport Report) read)
    {
        Assert.Empty(read.Report.Errors);
        Assert.Null(read.Report.Warning);
        return read.Lsas;
    }

    /// <summary>Builds from <c>Name=value</c> pairs.</summary>
    public static TeLsa Make(params string[] values) =>
        values
            .Select(value => value.Split('=', 2))
            .Aggregate(new TeLsaBuilder().Set("AdvertisingRouter", "192.0.2.1"), (builder, pair) =>
                builder.Set(pair[0], pair[1])
            )
            .Build();

    public static TeLsa Link(int from, int to, params string[] values) =>
        Make([$"AdvertisingRouter=192.0.2.{from}", $"Neighbor=192.0.2.{to}", $"Instance={to}", .. values]);

    public static TeLsa At(this TeLsa lsa, double seconds, int? age = null) =>
        lsa.SeenAgain(
            (ushort)(age ?? lsa.Age),
            new LsaOrigin(
                "test",
                0,
                Frame: 1 + (long)seconds,
                Ticks: DateTime.UnixEpoch.AddYears(50).AddSeconds(seconds).Ticks
            )
        );

    public static TeLsa But(this TeLsa lsa, string name, object value) =>
        new TeLsaBuilder(lsa).Set(name, value).Build();

    public static Gen<T> Pick<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    /// <summary>CsCheck's own seed fixes only the first case, so each case gets one.</summary>
    public static void Seeded<T>(this Gen<T> gen, int cases, Action<T> assert)
    {
        for (var i = 1; i <= cases; i++)
        {
            gen.Sample(assert, seed: new PCG(1, (ulong)i * 0x9E37_79B9_7F4A_7C15).ToString(), iter: 1, threads: 1);
        }
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "OspfTe.psd1")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
