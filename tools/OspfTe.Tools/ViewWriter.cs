using System.Xml.Linq;
using OspfTe.Commands;

namespace OspfTe.Tools;

/// <summary>Writes the module's views as a Format.ps1xml file.</summary>
internal static class ViewWriter
{
    // The file has no indentation, because PowerShell reads all of it at every import.
    public static void Write(string path) =>
        Nest("Configuration/ViewDefinitions", Views.All.Select(Definition)).Save(path, SaveOptions.DisableFormatting);

    private static XElement Definition(View view)
    {
        var definition = new XElement("View", new XElement("Name", view.Name), SelectedBy(view));
        if (view.GroupBy is { } heading)
        {
            definition.Add(new XElement("GroupBy", Script(heading), new XElement("Label", heading.Property)));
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
        var items = view.Cells.Select(cell => new XElement("TableColumnItem", Script(cell)));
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

        if (cell.IsRightAligned)
        {
            header.Add(new XElement("Alignment", "Right"));
        }

        return header;
    }

    private static XElement List(View view) =>
        Nest("ListControl/ListEntries/ListEntry/ListItems", view.Cells.Select(ListItem));

    private static XElement ListItem(Cell cell) =>
        new(
            "ListItem",
            new XElement("Label", cell.Property),
            new XElement("ItemSelectionCondition", Script(cell)),
            Script(cell)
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

            item.Add(new XElement("ExpressionBinding", Script(cell)));
        }

        return Nest("CustomControl/CustomEntries/CustomEntry", item);
    }

    private static XElement Script(Cell cell) =>
        new(
            "ScriptBlock",
            $"[{typeof(Display).FullName}]::{nameof(Display.Cell)}[$_, {Array.IndexOf(Views.Cells, cell)}]"
        );

    /// <summary>Elements one inside the other, named as in a path, with the content in the innermost.</summary>
    private static XElement Nest(string path, params object[] content)
    {
        var names = path.Split('/', 2);
        return names.Length == 1 ? new XElement(path, content) : new XElement(names[0], Nest(names[1], content));
    }
}
