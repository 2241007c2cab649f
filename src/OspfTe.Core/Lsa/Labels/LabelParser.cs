using System.Globalization;
using System.Text.RegularExpressions;

namespace OspfTe.Lsa;

/// <summary>Reads labels and frequencies as operators write them.</summary>
internal static class LabelParser
{
    private const double MegahertzTimesNanometres = 299_792_458_000;

    // A DWDM channel is also known by its wavelength to two decimals, which is within this of its frequency.
    private const int WavelengthToleranceMegahertz = 700;

    public static Label Parse(string text)
    {
        var label = ParseAnywhere(text);
        if (label.IsOnGrid)
        {
            return label;
        }

        var grid = label.Family switch
        {
            LabelFamily.Cwdm => "on the CWDM grid, 1471 nm and steps of 20 nm",
            LabelFamily.Flex => "on the flexible grid, 193.1 THz and steps of 6.25 GHz",
            _ => "on a DWDM grid, 193.1 THz and steps of 12.5 GHz or more. "
                + "A flexi-grid slot needs its width, as in 193.10625THz/50GHz",
        };
        throw ValueReader.Refuse(text, grid);
    }

    /// <summary>Labels and ranges of labels, between spaces, commas or semicolons.</summary>
    public static List<LabelRun> ParseRuns(object? labels) =>
        [
            .. ValueReader
                .Items(labels)
                .Select(item => CloseUp(ValueReader.Text(item)))
                .SelectMany(text => ValueReader.Items(text, ',', ' '))
                .Select(item => ParseRun((string)item)),
        ];

    /// <summary>A channel spacing in MHz, or 20 for CWDM's 20 nm. A bare number is GHz.</summary>
    public static int ParseSpacing(object value)
    {
        if (ValueReader.Text(value).Replace(" ", "").Equals("20nm", StringComparison.OrdinalIgnoreCase))
        {
            return Label.CwdmStep;
        }

        var spacing = Megahertz(value);
        if (spacing != Label.FlexStep && !Label.FixedGridSpacings.Any(known => known == spacing))
        {
            throw ValueReader.Refuse(value, "a channel spacing: 100GHz, 50GHz, 25GHz, 12.5GHz, 6.25GHz or 20nm");
        }

        return (int)spacing;
    }

    /// <summary>A flexi-grid slot's m.</summary>
    public static int SlotWidth(object value) => Multiple(value, Label.FlexWidthUnit, ushort.MaxValue);

    /// <summary>The width of a slot that a user asks for, in GHz.</summary>
    public static double SlotGigahertz(object value)
    {
        var width = SlotWidth(value);
        return width > 0
            ? width * (Label.FlexWidthUnit / 1000.0)
            : throw ValueReader.Refuse(value, "a width of 12.5GHz or more");
    }

    /// <summary>A frequency as a count of <paramref name="unit"/> MHz.</summary>
    public static int Multiple(object value, int unit, int max)
    {
        var megahertz = Megahertz(value);
        if (megahertz % unit != 0 || megahertz / unit > max)
        {
            var highest = Label.Gigahertz((long)unit * max);
            throw ValueReader.Refuse(value, $"a multiple of {Label.Gigahertz(unit)}, up to {highest}");
        }

        return (int)(megahertz / unit);
    }

    /// <summary>
    /// Takes out the spaces that are not separators: before a unit, and around <c>/</c> and <c>..</c>.
    /// </summary>
    private static string CloseUp(string text) => Regex.Replace(text, @" +(?=[A-Za-z/]|\.\.)|(?<=/|\.\.) +", "");

    private static LabelRun ParseRun(string text)
    {
        var ends = text.Split(["..", "-"], StringSplitOptions.None)
            .Select(end => end == "*" ? (Label?)null : Parse(end))
            .ToArray();
        var run = new LabelRun(ends[0], ends[ends.Length - 1]);
        var mixesKinds = run is ({ } first, { } last) && (first.Family != last.Family || first.Width != last.Width);
        if (ends.Length > 2 || run.Count == 0 || mixesKinds)
        {
            throw ValueReader.Refuse(
                text,
                "a range from a lower to a higher label of one kind, such as 192.0THz..195.9THz"
            );
        }

        return run;
    }

    /// <summary>The label, whether or not it lies on a grid.</summary>
    private static Label ParseAnywhere(string text)
    {
        if (text.Split('/') is [var center, var width])
        {
            return new Label(LabelFamily.Flex, Megahertz(center), Label.FlexStep, SlotWidth(width));
        }

        if (text.EndsWith("Hz", StringComparison.OrdinalIgnoreCase))
        {
            return new Label(LabelFamily.Dwdm, Megahertz(text), Label.FinestFixedStep);
        }

        if (Nanometres(text, "[0-9]{1,6}") is { } whole)
        {
            return new Label(LabelFamily.Cwdm, (long)whole, Label.CwdmStep);
        }

        if (Nanometres(text, @"[0-9]{4}\.[0-9]{2,3}") is { } precise)
        {
            return OfWavelength(precise);
        }

        if (Regex.IsMatch(text, @"^([0-9]+|0[xX][0-9a-fA-F]+)\z"))
        {
            return new Label(LabelFamily.Number, ValueReader.UInt32(text), 1);
        }

        throw ValueReader.Refuse(
            text,
            "a label such as 193.1THz (DWDM), 1471nm (CWDM), 193.1THz/50GHz (flexi-grid) or 16"
        );
    }

    private static double? Nanometres(string text, string numberPattern)
    {
        var match = Regex.Match(text, $@"^(?<number>{numberPattern}) ?[nN][mM]\z");
        return match.Success ? double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture) : null;
    }

    private static Label OfWavelength(double nanometres)
    {
        var megahertz = (long)(MegahertzTimesNanometres / Math.Max(1, nanometres));
        var exact = new Label(LabelFamily.Dwdm, megahertz, Label.FinestFixedStep);
        var nearest = exact.AtIndex((long)Math.Round((megahertz - Label.AnchorMegahertz) / (double)exact.Step));
        return Math.Abs(nearest.Position - megahertz) <= WavelengthToleranceMegahertz ? nearest : exact;
    }

    private static long Megahertz(object value)
    {
        const string Expected = "a frequency such as 193.1THz or 50GHz";
        var megahertz = Quantity.Read(value, Expected, mayBeThousands: false, PowerOfFrequency);
        if (megahertz is < 0 or >= 1e12 || megahertz % 1 != 0)
        {
            throw ValueReader.Refuse(value, Expected);
        }

        return (long)megahertz;
    }

    private static int? PowerOfFrequency(string unit) =>
        unit.ToUpperInvariant() switch
        {
            "THZ" => 6,
            "GHZ" or "G" or "" => 3,
            "MHZ" => 0,
            _ => null,
        };
}
