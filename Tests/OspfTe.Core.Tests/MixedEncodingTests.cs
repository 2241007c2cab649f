using System.Text;
using OspfTe.Input;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

public class MixedEncodingTests
{
    [Fact]
    public void Text_that_was_appended_to_UTF16_is_read()
    {
        var read = ReadWhole(File.ReadAllBytes(Data("cases/text/utf16-then-ansi.txt")));

        Assert.True(read.IsSilent, read.Report.Warning);
        Assert.Equal(["192.0.2.1", "192.0.2.2"], read.Te.Select(lsa => lsa.AdvertisingRouter));
    }

    [Theory]
    [InlineData("utf-16", "utf-8", "utf-16")]
    [InlineData("utf-8", "utf-16", "latin1")]
    [InlineData("utf-16BE", "latin1", "utf-16BE")]
    [InlineData("utf-32", "utf-8", "utf-8")]
    public void Each_part_of_a_log_may_have_its_own_encoding(string first, string second, string third)
    {
        var output = TextOf("cases/text/transcript.txt").TrimEnd().ReplaceLineEndings("\r\n") + "\r\n";
        string[] parts = ["r1#terminal length 0\r\n", output, output.Replace("192.0.2.1", "192.0.2.3")];
        var encodings = new[] { first, second, third }.Select(Encoding.GetEncoding).ToList();
        byte[] log =
        [
            .. encodings[0].Preamble,
            .. encodings.Zip(parts).SelectMany(part => part.First.GetBytes(part.Second)),
        ];

        var read = ReadWhole(log);

        Assert.True(read.IsSilent, read.Report.Warning);
        Assert.Equal(
            [("192.0.2.1", 11), ("192.0.2.3", 38)],
            read.Te.Select(lsa => (lsa.AdvertisingRouter, lsa.Line.Value))
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(1000)]
    public void Wide_text_in_any_script_stays_whole_however_it_arrives(int size)
    {
        const string Wide = "\u4e0a\u6d77\u4e2d\u5fc3 K\u00f6ln\n";
        const string Narrow = "r2#show ip ospf database\n";
        byte[] bytes = [.. Encoding.Unicode.GetBytes(Wide), .. Encoding.ASCII.GetBytes(Narrow)];
        var decoder = new TextDecoder(Encoding.Unicode);

        var text = string.Concat(bytes.Chunk(size).Select(chunk => decoder.Decode(chunk, chunk.Length).ToString()));

        Assert.Equal(Wide + Narrow, text + decoder.Finish());
    }

    [Theory]
    [InlineData("latin1")]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_hosts_file_is_read_in_its_encoding_while_another_program_has_it_open(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var path = Path.GetTempFileName();
        using var writer = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Write,
            FileShare.Read,
            1,
            FileOptions.DeleteOnClose
        );
        writer.Write([.. encoding.Preamble, .. encoding.GetBytes("192.0.2.1 K\u00f6ln\r\n")]);

        Assert.Equal("K\u00f6ln", RouterNameList.OfHostsFile(path)["192.0.2.1"]);
    }
}
