using FrpCompliance.Input.Tables.Grids;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Analysis;

/// <summary>Finds the known tables among a file's rows. A row that may be a result is never dropped in silence.</summary>
internal sealed class TableFinder
{
    private static readonly HashSet<string> Headings =
        [.. Layouts.All.SelectMany(layout => layout.Required).SelectMany(field => field.Keys), "JOINT", "PIER", "SPANDREL", "UNIQUENAME", "CASETYPE"];

    private readonly List<Table> tables = [];
    private readonly NumberReader numbers;
    private readonly StatedUnits? stated;
    private Table? open;
    private int[] names = [];
    private int[] values = [];
    private Source? sheet;
    private string? title;

    private TableFinder(NumberReader numbers, StatedUnits? stated) => (this.numbers, this.stated) = (numbers, stated);

    /// <summary>The tables that have rows. Throws <see cref="TableFault"/>.</summary>
    public static List<Table> Find(Grid grid, StatedUnits? stated)
    {
        var finder = new TableFinder(grid.Numbers, stated);
        foreach (var row in grid.Rows)
        {
            finder.Take(row);
        }

        return finder.tables.FindAll(table => table.Count > 0);
    }

    private void Take(Row row)
    {
        if (!ReferenceEquals(row.Source, sheet))
        {
            (sheet, open, title) = (row.Source, null, null);
        }

        var hasNumber = open is not null && Array.Exists(values, column => NumberReader.IsNumber(row[column]));
        if ((hasNumber || !(TakeTitle(row) || TakeHeader(row))) && open is not null)
        {
            TakeBody(open, row, hasNumber);
        }
    }

    private bool TakeTitle(Row row)
    {
        var first = Array.Find(row.Cells, cell => !cell.IsEmpty).Text;
        if (!first.StartsWith("table:", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        (open, title) = (null, first["table:".Length..].Trim(' ', '"'));
        return true;
    }

    private bool TakeHeader(Row row)
    {
        var keys = Array.ConvertAll(row.Cells, cell => cell.Number is null ? Header.Of(cell).Key : "");
        if (keys.Count(Headings.Contains) < 2)
        {
            return false;
        }

        var (above, heading) = (open, title);
        (open, title) = (null, null);
        if (Layouts.All.FirstOrDefault(layout => layout.Fits(keys)) is not { } layout)
        {
            RefuseIfMaimed(row, keys, heading, above);
            return true;
        }

        open = new(layout, heading, row, numbers, stated);
        tables.Add(open);
        names = [.. layout.Required.Where(field => field.Measure == Measure.Text).Select(open.ColumnOf)];
        values = [.. layout.Required.Where(field => field.Measure != Measure.Text).Select(open.ColumnOf)];
        if (layout.Required.Contains(Fields.Case) && layout.Fits(keys[(names.Concat(values).Max() + 1)..]))
        {
            throw new TableFault(row.Location, $"Two tables of {layout.Titles[0]} stand side by side here. Put one under the other, or on a sheet of its own.");
        }

        // A header repeated as it was continues the table above.
        if (above is not null && above.HeaderRow.Cells.Select(cell => cell.Text).SequenceEqual(row.Cells.Select(cell => cell.Text)))
        {
            open.TakeUnits(above);
        }

        return true;
    }

    // A known table that has lost a column would otherwise pass for an unknown one, and its rows would go unchecked.
    private static void RefuseIfMaimed(Row row, string[] keys, string? title, Table? above)
    {
        var name = Header.Fold((title ?? "").Split(',')[0]);
        var meant = title is null ? above?.Layout : Layouts.All.FirstOrDefault(layout => layout.Titles.Any(known => Header.Fold(known) == name));
        var missing = meant?.Missing(keys).ToList() ?? [];
        if (missing.Count > 0 && (title is not null || (missing is [{ Measure: not Measure.Text }] && meant!.Required.Count(field => field.Measure != Measure.Text) > 1)))
        {
            var remedy = title?.Contains("Part ", StringComparison.OrdinalIgnoreCase) == true
                ? "Print it on a page wide enough for one part, or export it to Excel."
                : "Export it with all its columns.";
            throw new TableFault(row.Location, $"The table {meant!.Titles[0]} lacks the column {string.Join(" and ", missing.Select(field => field.Name))}. {remedy}");
        }
    }

    private void TakeBody(Table table, Row row, bool hasNumber)
    {
        var named = names.Count(column => !row[column].IsBlank && !(table.Count == 0 && ModelNames.Same(row[column].Text, "Text")));
        if (named == 0 && !hasNumber && table.Count == 0)
        {
            table.TakeUnits(row);
        }
        else if (named == names.Length && (hasNumber || names.Length > 1 || (names.Length == 1 && Array.Exists(values, column => !row[column].IsEmpty))))
        {
            RefuseIfShifted(table, row);
            table.Add(row);
        }
        else if (named > 0 && Array.TrueForAll(values, column => NumberReader.IsNumber(row[column])) && hasNumber && !IsTotal(row))
        {
            var empty = Array.Find(names, column => row[column].IsBlank);
            throw new TableFault(row.At(empty), $"This row has results but no {table.HeaderRow[empty].Text}. Fill it in on every row, or delete the row.");
        }
    }

    private bool IsTotal(Row row) =>
        names.Where(column => !row[column].IsEmpty).ToList() is [var only] && Header.Fold(row[only].Text) is "TOTAL" or "SUM" or "SUMA" or "MAX" or "MIN";

    // Unquoted decimal commas in a comma-separated file push every later number into the wrong column.
    private void RefuseIfShifted(Table table, Row row)
    {
        if (numbers.CommaSeparated && Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty) >= table.HeaderRow.Cells.Length)
        {
            throw Grid.Shifted(row);
        }
    }
}
