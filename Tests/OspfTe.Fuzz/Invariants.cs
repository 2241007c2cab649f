using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Output;
using OspfTe.Splitting;
using OspfTe.Topology;
using OspfTe.Validation;
using OspfTe.Wire;

namespace OspfTe.Fuzz;

/// <summary>What must hold for whatever was read. Any exception but a refusal with an error ID is a find.</summary>
internal static class Invariants
{
    public static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException(otherwise);
        }
    }

    /// <summary>Uses a few TE LSAs in every way that the cmdlets do.</summary>
    public static void CheckTeLsas(List<TeLsa> lsas)
    {
        var validator = new TeValidator();
        foreach (var lsa in lsas)
        {
            ShowEveryProperty(lsa);
            validator.Test(lsa);
            MayRefuse(() => new TeLsaBuilder(lsa).Set("TeMetric", 7).Build());
        }

        var network = TeNetwork.Of(lsas);
        _ = validator.TestNetwork(lsas).ToList();
        var reversed = TeNetwork.Of(Enumerable.Reverse(lsas));
        Require(!NetworkComparison.Compare(network, reversed).Any(), "The order of the input matters.");
        FindConstrainedPath(network);
        CheckSplitting(lsas);
        MayRefuse(() => FormatConverter.Convert(lsas, TeFormat.Draft));
        MayRefuse(() => FormatConverter.Convert(lsas, TeFormat.OspfV2));
    }

    /// <summary>Builds the network of TE LSAs, Router-LSAs, Network-LSAs and host names together.</summary>
    public static void CheckHistory(LsaHistory history)
    {
        var current = history.Snapshot();
        var network = TeNetwork.Of(current).IncludingIgp;
        foreach (var link in network.Links.Take(8))
        {
            ShowEveryProperty(link);
        }

        Require(!network.Nodes.Any(node => node.Name?.Any(char.IsControl) == true), "A name has a control character.");
        _ = network.Wires;
        _ = new TeValidator().TestNetwork(current.Te).ToList();
        _ = Timeline
            .Of(history, new LinkChoice { HasAllIgp = true }, new ProcessChoice([]), _ => { }, default)
            .ToList();
        FindIgpPath(network);
        SegmentInvariants.Check(network);
        CheckExport(current);
    }

    private static void FindConstrainedPath(TeNetwork network)
    {
        if (network.Links.FirstOrDefault(each => each.Neighbor is not null) is { } link)
        {
            var request = new PathRequest(link.AdvertisingRouter, link.Neighbor!)
            {
                Bandwidth = 1e6,
                Availability = 0.99,
                LabelContinuity = true,
                AllowOneWay = true,
            };
            MayRefuse(() => network.FindPaths(request));
        }
    }

    private static void FindIgpPath(TeNetwork network)
    {
        if (network.Nodes.Count > 1)
        {
            var request = new PathRequest(network.Nodes[0].RouterId, network.Nodes[^1].RouterId)
            {
                Metric = TePathMetric.Igp,
            };
            MayRefuse(() => network.FindPaths(request));
        }
    }

    private static void CheckSplitting(List<TeLsa> lsas)
    {
        var budget = new PacketBudget(160);
        var split = new LsaSplitter { Budget = budget, SeparateStatic = true }.Split(lsas);

        // What cannot be split safely is left whole, with a warning.
        var allFit = split.Lsas.All(piece => piece.ToBytes().Length <= budget.Room(piece.Format));
        Require(allFit || split.Warnings.Count + split.Errors.Count > 0, "A piece is too large, and nothing says so.");
        LsaJoiner.Join(split.Lsas);
    }

    private static void CheckExport(CurrentLsas current)
    {
        var export = new LsaExport(current.Te, LsaExport.IgpLsasOf([], current), TeFileFormat.Pcapng);
        using var file = new MemoryStream();
        try
        {
            LsaWriter.WriteAsTheyAre(file, export.Lsas, TeFileFormat.Pcapng, mtu: 576, default);
        }
        catch (TeException e) when (e.ErrorId == "TooLarge")
        {
            return;
        }

        var again = new List<string>();
        file.Position = 0;
        new LsaReader((in LsaCopy copy) => again.Add(HexText.Encode(copy.Bytes)), default).Read(file);
        Require(
            again.SequenceEqual(export.Lsas.Select(lsa => HexText.Encode(lsa.Bytes))),
            "An export reads back otherwise."
        );
    }

    public static void ShowEveryProperty(object item)
    {
        foreach (var property in item.GetType().GetProperties())
        {
            _ = property.GetValue(item)?.ToString();
        }
    }

    public static void MayRefuse(Action work)
    {
        try
        {
            work();
        }
        catch (TeException e)
        {
            Require(e.ErrorId.Length > 0, "An error has no ID.");
        }
    }
}
