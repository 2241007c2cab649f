using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The first three are the Grid values of RFC 6205 and RFC 7699.</summary>
internal enum LabelFamily
{
    Dwdm = 1,
    Cwdm = 2,
    Flex = 3,
    Number,

    /// <summary>Longer than 32 bits and of no known layout, so it has no order.</summary>
    Opaque,
}

/// <summary>
/// A label by what it means. <c>Position</c> is MHz, nanometres or the plain number, so labels of different spacings
/// compare rightly; <c>Step</c> is the distance to the next label; <c>Width</c> is a flexi-grid slot's m.
/// </summary>
internal readonly record struct Label(LabelFamily Family, long Position, int Step, int Width = 0, string? Hex = null)
{
    public const int FlexStep = 6250;
    public const int FlexWidthUnit = 12_500;
    public const int FinestFixedStep = 12_500;
    public const int CwdmStep = 20;
    public const long AnchorMegahertz = 193_100_000;

    private const long AnchorNanometres = 1471;

    // By C.S. value, from 1.
    private static readonly int[] Spacings = [100_000, 50_000, 25_000, FinestFixedStep, FlexStep];

    /// <summary>Widest first.</summary>
    public static IEnumerable<int> FixedGridSpacings => Spacings.Take(4);

    public bool IsLambda => Family <= LabelFamily.Flex;

    public int Size => Family == LabelFamily.Flex ? 8 : 4;

    /// <summary>The position in steps from the grid's anchor: a lambda label's n.</summary>
    public long Index => (Position - Anchor) / Step;

    public bool IsOnGrid =>
        (Position - Anchor) % Step == 0
        && (IsLambda ? Index is >= short.MinValue and <= short.MaxValue : Position is >= 0 and <= uint.MaxValue);

    /// <summary>The same for every way of writing one channel.</summary>
    public (LabelFamily, long, int, string?) Identity => (Family, Position, Width, Hex);

    /// <summary>The MHz that a slot or a channel takes.</summary>
    private long Spectrum => Family == LabelFamily.Flex ? (long)Width * FlexWidthUnit : Step;

    private long Anchor =>
        Family switch
        {
            LabelFamily.Dwdm or LabelFamily.Flex => AnchorMegahertz,
            LabelFamily.Cwdm => AnchorNanometres,
            _ => 0,
        };

    /// <summary>Labels do not state their type; the switching type and encoding around them do.</summary>
    public static bool AreLambdas(TeSwitchingType type, TeEncoding encoding) =>
        type is >= TeSwitchingType.Lsc and <= TeSwitchingType.FlexiGridLsc || encoding == TeEncoding.Lambda;

    /// <summary>MHz for a C.S. value, or null.</summary>
    public static int? SpacingOf(int code) => code >= 1 && code <= Spacings.Length ? Spacings[code - 1] : null;

    public static Label FlexSlot(int n, int step, int width) =>
        new(LabelFamily.Flex, AnchorMegahertz + ((long)n * step), step, width);

    /// <summary>
    /// Grid (3 bits), C.S. (4), Identifier (9), signed n (16). A flexi-grid label adds m (16) and reserved (16).
    /// </summary>
    public static Label Read(WireReader reader, int size, bool isLambda)
    {
        var bytes = reader.ReadBytes(size);
        var word = bytes.UInt32At(0);
        var grid = isLambda ? (LabelFamily)(word >> 29) : LabelFamily.Number;
        var code = (int)(word >> 25) & 15;
        var n = (short)word;
        switch (grid, size)
        {
            case (LabelFamily.Dwdm, 4) when code is >= 1 and <= 4:
                return new Label(grid, AnchorMegahertz + ((long)n * Spacings[code - 1]), Spacings[code - 1]);
            case (LabelFamily.Cwdm, 4) when code == 1:
                return new Label(grid, AnchorNanometres + (n * CwdmStep), CwdmStep);
            case (LabelFamily.Flex, 8) when code == 5:
                reader.NoteReserved(bytes.UInt16At(6));
                return FlexSlot(n, FlexStep, bytes.UInt16At(4));
            case (_, 4):
                return new Label(LabelFamily.Number, word, 1);
            default:
                return new Label(LabelFamily.Opaque, 0, 1, Hex: HexText.Encode(bytes));
        }
    }

    /// <summary>
    /// Reads <c>193.1THz</c>, <c>1471nm</c>, <c>193.1THz/50GHz</c> or a number. A frequency gets the finest fixed grid.
    /// </summary>
    public static Label Parse(string text) => LabelParser.Parse(text);

    public static string Gigahertz(long megahertz) => Units.Number(megahertz, -3) + "GHz";

    public Label Plus(long steps) => this with { Position = Position + (steps * Step) };

    /// <summary>Whether two lightpaths with these labels cannot share a fibre.</summary>
    public bool Overlaps(Label other)
    {
        var areFrequencies =
            Family is LabelFamily.Dwdm or LabelFamily.Flex && other.Family is LabelFamily.Dwdm or LabelFamily.Flex;
        if (!areFrequencies || (Family == LabelFamily.Dwdm && other.Family == LabelFamily.Dwdm))
        {
            return Identity == other.Identity;
        }

        return 2 * Math.Abs(Position - other.Position) < Spectrum + other.Spectrum;
    }

    public Label AtIndex(long index) => this with { Position = Anchor + (index * Step) };

    public void Write(WireWriter writer)
    {
        var code = Family == LabelFamily.Cwdm ? 1 : Array.IndexOf(Spacings, Step) + 1;
        writer.UInt32(IsLambda ? ((uint)Family << 29) | ((uint)code << 25) | (ushort)Index : (uint)Position);
        if (Family == LabelFamily.Flex)
        {
            writer.UInt16(Width).Zeros(2);
        }
    }

    public override string ToString() =>
        Family switch
        {
            LabelFamily.Dwdm => Terahertz(),
            LabelFamily.Flex => Width == 0 ? Terahertz() : $"{Terahertz()}/{Gigahertz((long)Width * FlexWidthUnit)}",
            LabelFamily.Cwdm => Units.Number(Position) + "nm",
            LabelFamily.Number => Units.Number(Position),
            _ => "0x" + Hex,
        };

    private string Terahertz() => Units.Number(Position, -6) + (Position % 1_000_000 == 0 ? ".0THz" : "THz");
}
