using System.Collections.Concurrent;
using System.IO.Compression;
using System.IO.Pipes;
using OspfTe.Input;

namespace OspfTe.Tests;

public sealed class LiveInputTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;
    private readonly CancellationTokenSource _stop = new();
    private readonly BlockingCollection<TeLsa> _arrived = [];

    public void Dispose()
    {
        _stop.Cancel();
        _stop.Dispose();
        Directory.Delete(_folder, recursive: true);
    }

    [Fact]
    public async Task Following_waits_out_a_lock_at_the_start_and_on_a_replaced_file()
    {
        var path = Path.Combine(_folder, "live.hex");
        Task following;
        using (var locked = Locked(path, RouterLsa))
        {
            Assert.Throws<IOException>(() => new LsaReader(_ => { }).ReadFile(path));
            following = Task.Run(() => new LsaReader(_arrived.Add, _stop.Token).Follow(path, _ => { }));
            await Task.Delay(300);
        }

        Assert.Equal(RouterLsa, Next().Hex);
        if (!OperatingSystem.IsWindows())
        {
            using (var locked = Locked(path + ".new", LinkLsa("")))
            {
                File.Move(path + ".new", path, overwrite: true);
                await Task.Delay(400);
            }

            Assert.Equal(LinkLsa(""), Next().Hex);
        }

        await _stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => following);
    }

    [Fact]
    public async Task A_windows_pipe_name_is_opened_as_a_pipe()
    {
        var name = $"ospfte-{Guid.NewGuid():N}";
        var server = new NamedPipeServerStream(name, PipeDirection.Out);
        var reading = Task.Run(() => new LsaReader(_arrived.Add, _stop.Token).ReadFile($@"\\.\pipe\{name}"));
        await using (server)
        {
            await server.WaitForConnectionAsync().WaitAsync(Patience);
            await server.WriteAsync(Raw(Pcap(101, Ipv4(Update(RouterLsa)))));
            Assert.Equal(RouterLsa, Next().Hex);
        }

        Assert.Null((await reading.WaitAsync(Patience)).Warning);
    }

    [Fact]
    public void A_table_is_not_followed()
    {
        var report = new LsaReader(_arrived.Add, _stop.Token).Follow(Data("plans/plan.csv"), _ => { });

        Assert.Contains("Leave out -Wait", Assert.Single(report.Errors).Message);
    }

    [Fact]
    public void Every_member_of_a_gzip_file_is_read_also_with_the_magic_number_in_its_data()
    {
        var lsa = LinkLsa(Tlv(32768, "1f8b0800 1f8b0800"));
        byte[] file = [.. Gzip(Raw(lsa)), .. Gzip([]), .. Gzip(Raw(RouterLsa))];

        Assert.Equal([lsa, RouterLsa], Clean(Read(file)).Select(each => each.Hex));
        Assert.Contains("cut off", Read(file[..^6]).Report.Warning);
    }

    private static byte[] Gzip(byte[] plain)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.NoCompression))
        {
            gzip.Write(plain);
        }

        return packed.ToArray();
    }

    private static FileStream Locked(string path, string line)
    {
        File.WriteAllText(path, line + "\n");
        return new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
    }

    private TeLsa Next()
    {
        Assert.True(_arrived.TryTake(out var lsa, Patience));
        return lsa;
    }
}
