using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Output;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.Export, "TeLsa", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed class ExportTeLsaCommand : ExportCmdlet
{
    private TeFileFormat _format;

    [Parameter]
    [ValidateRange(FrameEncoder.SmallestMtu, ushort.MaxValue)]
    public int Mtu { get; set; } = 1500;

    [Parameter]
    public SwitchParameter IncludeIgp { get; set; }

    private protected override void Begin() =>
        _format = FormatOf((".pcap", TeFileFormat.Pcap), (".pcapng", TeFileFormat.Pcapng), (".hex", TeFileFormat.Hex));

    private protected override void Finish()
    {
        var te = Lsas;
        var igp = IncludeIgp ? LsaExport.IgpLsasOf(te, Input.Store.Snapshot()) : LsaExport.SiteNamesOf(te);
        var export = new LsaExport(te, igp, _format);
        Warn(export.Warnings);
        if (IncludeIgp)
        {
            Warn(Input.Store.Snapshot().Loss.Warnings());
        }

        Export(export.Lsas.Count == 0, Units.Count(export.Lsas.Count, "LSA"), path => Write(path, export));
    }

    private void Write(string path, LsaExport export) =>
        AtomicFile.Write(path, stream => LsaWriter.WriteAsTheyAre(stream, export.Lsas, _format, Mtu, Cancel), Cancel);
}
