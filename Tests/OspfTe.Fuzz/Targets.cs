using OspfTe.Input;
using OspfTe.Output;
using OspfTe.Splitting;
using OspfTe.Topology;
using OspfTe.Validation;
using OspfTe.Wire;

namespace OspfTe.Fuzz;

/// <summary>What must hold for any input. The fuzzer and the property tests share it.</summary>
public static class Targets
{
    public static void Run(string target, byte[] input)
    {
        if (target == "lsa")
        {
            OneLsa(input);
            return;
        }

        var lsas = new List<TeLsa>();
        var report = new LsaReader(lsas.Add).Read(new MemoryStream(input));
        Require(
            lsas.Count > 0 || report.Warning is not null || report.Errors.Count > 0,
            "Input without an LSA passed in silence."
        );
        Require(
            !report
                .Errors.Select(error => error.Message)
                .Append(report.Warning ?? "")
                .Any(text => text.Any(char.IsControl)),
            "A message has a control character."
        );
        Use([.. lsas.Take(8)]);
    }

    // The length is mended, as a fuzzer would rarely get past it.
    private static void OneLsa(byte[] bytes)
    {
        if (bytes.Length is >= 20 and <= ushort.MaxValue)
        {
            (bytes[18], bytes[19]) = ((byte)(bytes.Length >> 8), (byte)bytes.Length);
        }

        TeLsa lsa;
        try
        {
            lsa = TeLsa.Decode(bytes);
        }
        catch (OspfFormatException e)
        {
            Require(e.Offset >= 0 && e.Offset <= bytes.Length, "The error is not located.");
            return;
        }

        Require(lsa.ToBytes().SequenceEqual(bytes), "The bytes changed.");
        Require(
            string.Concat(Dissection.Of(lsa).Select(row => row.Bytes)) == lsa.Hex,
            "The dissection does not show each octet once."
        );
        Require(
            lsa.Availability == (lsa.Link is [var link] ? link.Availability : null),
            "The quick and the full reading of availability differ."
        );
        Use([new TeLsaBuilder(lsa).Set("Sequence", 1).Build()]);
    }

    private static void Use(List<TeLsa> lsas)
    {
        var validator = new TeValidator();
        foreach (var lsa in lsas)
        {
            _ = typeof(TeLsa).GetProperties().Select(property => property.GetValue(lsa)?.ToString()).ToList();
            _ = validator.Test(lsa);
            Refusable(() => new TeLsaBuilder(lsa).Set("TeMetric", 7).Build());
        }

        var network = TeNetwork.Of(lsas);
        _ = validator.TestNetwork(lsas).ToList();
        Require(
            !NetworkComparison.Compare(network, TeNetwork.Of(Enumerable.Reverse(lsas))).Any(),
            "The order of the input matters."
        );
        foreach (var link in network.Links.Where(link => link.Neighbor is not null).Take(1))
        {
            Refusable(() =>
                network.FindPaths(
                    new PathRequest(link.AdvertisingRouter, link.Neighbor!)
                    {
                        Bandwidth = 1e6,
                        Availability = 0.99,
                        LabelContinuity = true,
                        AllowOneWay = true,
                    }
                )
            );
        }

        var pieces = new LsaSplitter { Budget = new PacketBudget(160), SeparateStatic = true }
            .Split(lsas)
            .Lsas;
        Require(pieces.All(piece => piece.ToBytes().Length <= 160 - 48), "A piece is too large.");
        _ = LsaJoiner.Join(pieces);
        Refusable(() => FormatConverter.Convert(lsas, TeFormat.Draft));
        Refusable(() => FormatConverter.Convert(lsas, TeFormat.OspfV2));
    }

    private static void Refusable(Func<object> work)
    {
        try
        {
            _ = work();
        }
        catch (TeException e)
        {
            Require(e.ErrorId.Length > 0, "An error has no ID.");
        }
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException(otherwise);
        }
    }
}
