using System.Globalization;
using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>Restores LSAs that went through Export-Clixml, a job or a remote session.</summary>
internal sealed class DeserializedLsas
{
    private static readonly string TypeName = "Deserialized." + typeof(TeLsa).FullName;

    // Only a process's name is serialized. As in router text, each further name in one source is another database.
    private readonly Dictionary<string, string> _firstProcessOfSource = [];

    /// <summary>Null for any other object.</summary>
    public TeLsa? Restore(PSObject item)
    {
        if (!item.TypeNames.Contains(TypeName) || Get(item, nameof(TeLsa.Hex)) is not string hex)
        {
            return null;
        }

        if (HexText.TryDecode(hex) is not { } bytes)
        {
            return null;
        }

        var origin = OriginOf(item);
        return new TeLsa(bytes, TeLsa.Decode(bytes).Format, origin)
        {
            Interface = InterfaceOf(item),
            Printed = PrintedFactsOf(item),
            Companions = MayHaveHadRouterLsas(item, origin) ? LostCompanions.InSerialization : null,
        };
    }

    private static object? Get(PSObject item, string property)
    {
        var value = item.Properties[property]?.Value;
        return value is PSObject wrapped ? wrapped.BaseObject : value;
    }

    private static bool MayHaveHadRouterLsas(PSObject item, LsaOrigin origin)
    {
        // Release 1.1 and earlier did not save this.
        if (item.Properties[nameof(TeLsa.HasRouterLsas)] is null)
        {
            return origin.IsFromRouter;
        }

        return Get(item, nameof(TeLsa.HasRouterLsas)) is not false;
    }

    private static string? InterfaceOf(PSObject item)
    {
        if (Get(item, nameof(TeLsa.Interface)) is not string name)
        {
            return null;
        }

        return TeValueException.In(nameof(TeLsa.Interface), () => ValueReader.Printable(name));
    }

    private static PlanRow? RowOf(PSObject item) =>
        Get(item, nameof(TeLsa.PlanRow)) is string row
            ? PlanRow.Parse(TeValueException.In(nameof(TeLsa.PlanRow), () => ValueReader.Printable(row)))
            : null;

    private static bool IsRebuilt(PSObject item) => Get(item, nameof(TeLsa.IsRebuilt)) is true;

    private static PrintedFacts? PrintedFactsOf(PSObject item)
    {
        if (
            IsRebuilt(item)
            && Get(item, nameof(TeLsa.Checksum)) is int checksum
            && Get(item, nameof(TeLsa.Length)) is int length
        )
        {
            return new PrintedFacts((ushort)checksum, length, [], new Dictionary<(TeField, int), double>());
        }

        return null;
    }

    private LsaOrigin OriginOf(PSObject item)
    {
        var source = Get(item, nameof(TeLsa.Source)) as string;
        var time = Get(item, nameof(TeLsa.Time)) as DateTime?;
        return new LsaOrigin(
            source,
            Area: Get(item, nameof(TeLsa.Area)) is string area ? IpText.ParseV4(area) : null,
            Frame: Get(item, nameof(TeLsa.Frame)) as long? ?? 0,
            Line: Get(item, nameof(TeLsa.Line)) as int? ?? 0,
            Ticks: time?.ToUniversalTime().Ticks ?? 0,
            Process: ProcessOf(item, source ?? ""),
            Table: RowOrigin.Of(batch: null, RowOf(item))
        );
    }

    private OspfProcess? ProcessOf(PSObject item, string source)
    {
        if (Get(item, nameof(TeLsa.Process)) is not string name)
        {
            return null;
        }

        if (!IsRebuilt(item) && byte.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var instance))
        {
            return OspfProcess.OfInstance(instance);
        }

        if (!_firstProcessOfSource.TryGetValue(source, out var first))
        {
            first = name;
            _firstProcessOfSource[source] = name;
        }

        return name == first ? OspfProcess.First(name) : OspfProcess.Further(name);
    }
}
