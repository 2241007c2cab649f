using System.Xml.Linq;
using OspfTe.Commands;

namespace OspfTe.Tools;

/// <summary>Writes the module's views as a Format.ps1xml file.</summary>
internal static class ViewWriter
{
    public static XDocument Write() => new(Nest("Configuration/ViewDefinitions", Views.All.Select(Definition)));

    private static XElement Definition(View view)
    {
        var definition = new XElement("View", new XElement("Name", view.Name), SelectedBy(view));
        if (view.GroupBy is { } heading)
        {
            definition.Add(new XElement("GroupBy", Script(view, heading), new XElement("Label", heading.Property)));
        }

        definition.Add(Control(view));
        return definition;
    }

    // A variant also names the plain type, so that a table which it began goes on with objects that are marked
    // otherwise.
    private static XElement SelectedBy(View view)
    {
        var types = view.AlsoFor.Prepend(view.Type).Select(type => type.FullName);
        var names = types.Prepend(view.TypeName).Distinct();
        return new XElement("ViewSelectedBy", names.Select(name => new XElement("TypeName", name)));
    }

    private static XElement Control(View view) =>
        view.Kind switch
        {
            ViewKind.List => List(view),
            ViewKind.Paragraph => Paragraph(view),
            _ => Table(view),
        };

    private static XElement Table(View view)
    {
        var items = view.Cells.Select(cell => new XElement("TableColumnItem", Script(view, cell)));
        return new XElement(
            "TableControl",
            new XElement("TableHeaders", view.Cells.Select(ColumnHeader)),
            Nest("TableRowEntries/TableRowEntry", new XElement("Wrap"), new XElement("TableColumnItems", items))
        );
    }

    private static XElement ColumnHeader(Cell cell)
    {
        var header = new XElement("TableColumnHeader", new XElement("Label", cell.Property));
        if (cell.Width > 0)
        {
            header.Add(new XElement("Width", cell.Width));
        }

        header.Add(new XElement("Alignment", cell.IsRightAligned ? "Right" : "Left"));
        return header;
    }

    private static XElement List(View view) =>
        Nest("ListControl/ListEntries/ListEntry/ListItems", view.Cells.Select(cell => ListItem(view, cell)));

    private static XElement ListItem(View view, Cell cell) =>
        new(
            "ListItem",
            new XElement("Label", cell.Property),
            new XElement("ItemSelectionCondition", Script(view, cell)),
            Script(view, cell)
        );

    private static XElement Paragraph(View view)
    {
        var item = new XElement("CustomItem");
        foreach (var cell in view.Cells)
        {
            if (item.HasElements)
            {
                item.Add(new XElement("NewLine"));
            }

            item.Add(new XElement("ExpressionBinding", Script(view, cell)));
        }

        return Nest("CustomControl/CustomEntries/CustomEntry", item);
    }

    private static XElement Script(View view, Cell cell) =>
        new(
            "ScriptBlock",
            $"[{typeof(Display).FullName}]::{nameof(Display.Cell)}[$_, '{view.Name}', '{cell.Property}']"
        );

    /// <summary>Elements one inside the other, named as in a path, with the content in the innermost.</summary>
    private static XElement Nest(string path, params object[] content)
    {
        var names = path.Split('/', 2);
        return names.Length == 1 ? new XElement(path, content) : new XElement(names[0], Nest(names[1], content));
    }
}
