using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Gets the TE LSAs of files that fit some criteria. Each LSA carries the Router-LSAs, Network-LSAs and host names of
/// the files along, so that a network built from the result knows which links work.
/// </summary>
public sealed class LsaQuery(LsaCriteria criteria, CancellationToken cancel = default)
{
    /// <summary>Gets each warning about a file or about the result.</summary>
    public Action<string> OnWarning { get; init; } = _ => { };

    /// <summary>Gets each part of a file that could not be read. By default the error is thrown.</summary>
    public Action<TeException> OnError { get; init; } = error => throw error;

    /// <summary>The database as a router would hold it when the files end.</summary>
    /// <exception cref="IOException">A file cannot be opened or read.</exception>
    /// <exception cref="TeException">There are too many LSAs, or a router name is unknown.</exception>
    public IReadOnlyList<TeLsa> Current(params string[] files)
    {
        var lsas = new List<TeLsa>();
        var selection = new CurrentSelection(criteria, lsas.Add, OnWarning);
        if (LookAhead(selection, files, cancel))
        {
            selection.TrustDirectory();
        }

        ReadAll(selection, files);
        return lsas;
    }

    /// <summary>Hands on every copy, in the order of the files.</summary>
    /// <inheritdoc cref="Current" path="/exception"/>
    public void EveryCopy(IReadOnlyList<string> files, Action<TeLsa> onLsa)
    {
        var selection = new EveryCopySelection(criteria, onLsa, OnWarning);
        LookAhead(selection, files, cancel);
        ReadAll(selection, files);
    }

    /// <summary>
    /// Hands on each new instance as a file grows, until cancelled; or until the writer of a pipe closes it.
    /// </summary>
    /// <inheritdoc cref="Current" path="/exception"/>
    public void Follow(string file, Action<TeLsa> onLsa)
    {
        var selection = new NewInstanceSelection(criteria, onLsa, OnWarning);
        var warnings = new InputWarnings(OnWarning);
        Report(new LsaReader(selection.Read, cancel).Follow(file, OnWarning), warnings);
        warnings.Close();
        selection.Finish();
    }

    /// <summary>
    /// A router's address or name may come after the LSAs that it picks, so the files are first looked through for
    /// those. The result is false if some file, such as a named pipe, can be read only once.
    /// </summary>
    internal static bool LookAhead(LsaSelection selection, IEnumerable<string> files, CancellationToken cancel)
    {
        if (!selection.Filter.NamesRouters)
        {
            return true;
        }

        foreach (var file in files.Where(InputFile.HasContent))
        {
            try
            {
                new LsaReader(selection.Filter.Directory.Learn, cancel).ReadFile(file);
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                // The real reading reports it.
            }
        }

        return files.All(InputFile.HasContent);
    }

    private void ReadAll(LsaSelection selection, IEnumerable<string> files)
    {
        var warnings = new InputWarnings(OnWarning);
        foreach (var file in files)
        {
            Report(new LsaReader(selection.Read, cancel).ReadFile(file), warnings);
        }

        warnings.Close();
        selection.Finish();
    }

    private void Report(InputReport report, InputWarnings warnings)
    {
        warnings.Add(report);
        foreach (var error in report.Errors)
        {
            OnError(error);
        }
    }
}
