using OspfTe.Database;
using OspfTe.Input;

namespace OspfTe.Tests;

public class ReadAheadTests
{
    private const int Copies = 30_000;

    private static readonly byte[] Sent = Raw(RouterLsa);

    private static InputReport Send(LsaSink sink, int count)
    {
        for (var frame = 1; frame <= count; frame++)
        {
            var origin = new LsaOrigin(Frame: frame);
            var isObject = frame % 7 == 0;
            sink(
                isObject
                    ? new LsaCopy(new TeLsa(Sent, TeFormat.OspfV2, origin))
                    : new LsaCopy(Sent, TeFormat.OspfV2, origin, false)
            );
        }

        return new InputReport("test");
    }

    [Fact]
    public void Every_copy_arrives_in_order_on_the_callers_thread_also_if_reading_then_fails()
    {
        var caller = Environment.CurrentManagedThreadId;
        var seen = new List<(long Frame, string Hex, int Thread)>();

        Assert.Throws<IOException>(() => ReadAhead.Run(SendAndFail, Note, () => { }, CancellationToken.None));

        Assert.Equal(Enumerable.Range(1, Copies).Select(frame => ((long)frame, RouterLsa, caller)), seen);

        void Note(in LsaCopy copy) =>
            seen.Add((copy.Origin.Frame, copy.ToLsa().Hex, Environment.CurrentManagedThreadId));

        static InputReport SendAndFail(LsaSink sink, CancellationToken cancel)
        {
            Send(sink, Copies);
            throw new IOException();
        }
    }

    [Fact]
    public void An_endless_reader_stops_when_the_sink_fails()
    {
        Assert.Throws<TooManyLsasException>(() =>
            ReadAhead.Run((sink, _) => Send(sink, int.MaxValue), Refuse, () => { }, CancellationToken.None)
        );

        static void Refuse(in LsaCopy copy) => throw new TooManyLsasException("full");
    }

    [Fact]
    public void A_large_file_gives_what_the_same_bytes_give_as_a_stream()
    {
        var one = File.ReadAllBytes(Data("frr-igp/whole.pcap"));
        var records = Enumerable.Repeat(one[24..], 1 + ((5 << 20) / one.Length)).SelectMany(bytes => bytes);
        byte[] large = [.. one[..24], .. records];
        var path = Path.GetTempFileName();
        File.WriteAllBytes(path, large);
        var lsas = new List<TeLsa>();

        new LsaReader(lsas.Add).ReadFile(path);
        File.Delete(path);

        Assert.NotEmpty(lsas);
        Assert.Equal(
            Read(large).Lsas.Select(lsa => (lsa.Hex, lsa.Frame, lsa.Time)),
            lsas.Select(lsa => (lsa.Hex, lsa.Frame, lsa.Time))
        );
    }
}
