using OspfTe.Lsa;

namespace OspfTe.Commands;

/// <summary>A table column or a list item. Its heading is always the name of the property that it shows.</summary>
/// <param name="Property">The property, and so the heading.</param>
/// <param name="Show">Makes the text for a live or a deserialized object. Empty where there is nothing to show.</param>
internal sealed record Cell(string Property, Func<object, string> Show)
{
    /// <summary>
    /// Longer text goes on in the next line. The last column may have 0, which is the rest of the line.
    /// </summary>
    public int Width { get; init; }

    public bool IsRightAligned { get; init; }

    /// <summary>
    /// Whether it takes a share of the room that other columns leave. See <see cref="View.Without"/>.
    /// </summary>
    public bool Grows { get; init; }

    public static implicit operator Cell(string property) => Text(property);

    /// <summary>Text, a list, a time, a duration, or a field of a link with its unit.</summary>
    public static Cell Text(string property, int width = 0) =>
        new(property, item => ValueText.Of(property, ValueOf(item, property))) { Width = width };

    public static Cell Number(string property, int width) => Text(property, width) with { IsRightAligned = true };

    /// <summary>Bits per second, rounded to five digits. A width of 11 holds any value on one line.</summary>
    public static Cell Bandwidth(string property, int width = 11) =>
        Number(property, width).ShowingValue<double>(Units.BriefBandwidth);

    /// <summary>A computed availability as a percentage, rounded down.</summary>
    public static Cell Percent(string property) => Text(property).ShowingValue<double>(ValueText.Availability);

    /// <summary>A computed downtime. In a table, give it a width.</summary>
    public static Cell Downtime(string property, int width = 0) =>
        Text(property, width).ShowingValue<TimeSpan>(ValueText.Downtime) with
        {
            IsRightAligned = width > 0,
        };

    /// <summary>The value of a property, or null if the object lacks it.</summary>
    public static object? ValueOf(object item, string property) =>
        Arguments.Plain(PSObject.AsPSObject(item).Properties[property]?.Value);

    public Cell Wide(int width) => this with { Width = width };

    public Cell Growing() => this with { Grows = true };

    /// <summary>Makes the text from the whole object. A deserialized object still shows the plain property.</summary>
    public Cell Showing<TItem>(Func<TItem, string> show) =>
        this with
        {
            Show = item => item is TItem live ? show(live) : Show(item),
        };

    /// <summary>Makes the text from the value of the property, where it has this type.</summary>
    public Cell ShowingValue<TValue>(Func<TValue, string> show) =>
        this with
        {
            Show = item => ValueOf(item, Property) is TValue value ? show(value) : Show(item),
        };
}
