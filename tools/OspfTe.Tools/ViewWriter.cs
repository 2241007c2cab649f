using System.Xml.Linq;
using OspfTe.Commands;

namespace OspfTe.Tools;

/// <summary>Writes the module's views as a Format.ps1xml file.</summary>
internal static class ViewWriter
{
    public static XDocument Write() =>
        new(
            new XElement(
                "Configuration",
                new XElement(
                    "ViewDefinitions",
                    Views.All.Select(view => new XElement(
                        "View",
                        new XElement("Name", $"{view.Type.Name}{view.Variant}.{view.Kind}"),
                        new XElement("ViewSelectedBy", new XElement("TypeName", view.TypeName)),
                        view.GroupBy is { } group
                            ? new XElement("GroupBy", Script(group), new XElement("Label", group.Label))
                            : null,
                        view.Kind switch
                        {
                            ViewKind.List => List(view),
                            ViewKind.Paragraph => Paragraph(view),
                            _ => Table(view),
                        }
                    ))
                )
            )
        );

    private static XElement Script(Cell cell) =>
        new("ScriptBlock", $"[{typeof(Display).FullName}]::{nameof(Display.Text)}($_, '{cell.Name}')");

    private static XElement Nest(string path, params object?[] content) =>
        path.Split('/', 2) is [var outer, var inner] ? new(outer, Nest(inner, content)) : new(path, content);

    private static XElement Table(View view) =>
        new(
            "TableControl",
            new XElement(
                "TableHeaders",
                view.Cells.Select(cell => new XElement(
                    "TableColumnHeader",
                    new XElement("Label", cell.Label),
                    cell.Width > 0 ? new XElement("Width", cell.Width) : null,
                    new XElement("Alignment", cell.IsRightAligned ? "Right" : "Left")
                ))
            ),
            Nest(
                "TableRowEntries/TableRowEntry",
                view.Kind == ViewKind.WrappedTable ? new XElement("Wrap") : null,
                new XElement(
                    "TableColumnItems",
                    view.Cells.Select(cell => new XElement("TableColumnItem", Script(cell)))
                )
            )
        );

    private static XElement List(View view) =>
        Nest(
            "ListControl/ListEntries/ListEntry/ListItems",
            view.Cells.Select(cell => new XElement(
                "ListItem",
                new XElement("Label", cell.Label),
                new XElement("ItemSelectionCondition", Script(cell)),
                Script(cell)
            ))
        );

    private static XElement Paragraph(View view) =>
        Nest(
            "CustomControl/CustomEntries/CustomEntry/CustomItem",
            new XElement("ExpressionBinding", Script(view.Cells[0])),
            new XElement("NewLine"),
            new XElement("ExpressionBinding", Script(view.Cells[1]))
        );
}
