using System.Globalization;
using FrpCompliance.Input.Tables.Grids;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Input.Tables.Schedules;

/// <summary>Reads one file of members. A row with a cell <c>id</c> is a header, and what stands above the first is a title.</summary>
internal sealed class Schedule(Grid grid, ColumnPaths paths, List<Fault> faults)
{
    private sealed record Column(int Index, Header Header, ColumnPath Path)
    {
        public bool IsNumeric => Path.Field.Kind is FieldKind.Number or FieldKind.Integer;
    }

    public List<DocMap> Read(Source source, byte[] bytes)
    {
        var rows = new List<(Row Row, List<Column> Columns)>();
        var headers = new List<Row>();
        List<Column> columns = [];
        foreach (var row in grid.Rows)
        {
            if (IsHeader(row))
            {
                headers.Add(row);
                columns = Columns(row);
            }
            else if (headers is [.., var header] && header.Source == row.Source && !IsRemark(row))
            {
                if (IsUnits(row, columns) && (rows.Count == 0 || rows[^1].Columns != columns))
                {
                    columns = columns.ConvertAll(column => column with { Header = column.Header with { Unit = Header.UnitOf(column.Header.Unit, row, column.Index) } });
                    continue;
                }

                RefuseIfShifted(row, header);
                columns.FindAll(column => column.IsNumeric && column.Index < row.Cells.Length).ForEach(column => row.Cells[column.Index] = grid.Numbers.Notice(row[column.Index]));
                rows.AddRange(columns.Exists(column => !row[column.Index].IsBlank) ? [(row, columns)] : []);
            }
        }

        foreach (var header in headers.DistinctBy(header => header.Source))
        {
            faults.AddRange(BrokenCells.In(bytes, header.Source).Where(cell => cell.Line > header.Line && IsRead(header[cell.Column - 1])).Select(cell =>
                new Fault(cell, $"The cell under '{header[cell.Column - 1].Text}' holds an error, or a formula saved without its value. Correct it, and save the workbook from Excel.")));
        }

        return rows.Count > 0
            ? [.. rows.Select(row => TableFault.Catch(faults, () => Member(row.Row, row.Columns))).OfType<DocMap>()]
            : throw new TableFault(new(source), "No members were found here. A schedule has a header row with a column 'id', and a row for each member below it.");
    }

    private static bool IsHeader(Row row) => row.Cells.Any(cell => ModelNames.Same(cell.Text, "id")) && row.Cells.Count(cell => !cell.IsEmpty) > 1;

    private static bool IsRemark(Row row) => Array.Find(row.Cells, cell => !cell.IsEmpty).Text is ['#'] or ['#', ' ', ..] && row.Cells.Count(cell => !cell.IsEmpty) == 1;

    private static bool IsRead(Cell heading) => !heading.IsEmpty && heading.Text[0] != '#' && Header.Of(heading).Key is not ("NOTE" or "NOTES" or "REMARKS" or "COMMENTS");

    private static bool IsUnits(Row row, List<Column> columns) => columns.TrueForAll(column =>
        row[column.Index].IsBlank || (column.IsNumeric && UnitParser.Parse(row[column.Index].Text.Trim('(', ')', '[', ']'), column.Path.Field.Unit.Dimension) is not null));

    private void RefuseIfShifted(Row row, Row header)
    {
        if (grid.Numbers.CommaSeparated && Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty) >= header.Cells.Length)
        {
            throw Grid.Shifted(row);
        }
    }

    private List<Column> Columns(Row row)
    {
        var columns = new List<Column>();
        foreach (var (index, cell) in row.Cells.Index().Where(cell => IsRead(cell.Item)))
        {
            var header = Header.Of(cell);
            if (TableFault.Catch(faults, () => paths.Resolve(header.Name, row.At(index))) is not { } path)
            {
                continue;
            }

            if (columns.Find(other => other.Path.Steps.SequenceEqual(path.Steps)) is { } first)
            {
                faults.Add(new(row.At(index), $"The column '{header.Name}' repeats '{first.Header.Name}'. Keep one, or number them, as in 'bars 2 depth'."));
                continue;
            }

            columns.Add(new(index, header, path));
        }

        return columns;
    }

    private DocMap Member(Row row, List<Column> columns) => RowTree.Build(
        [.. columns.Where(column => !row[column.Index].IsBlank).Select(column => (column.Path.Steps, Value(row, column)))], row.Location);

    private DocNode Value(Row row, Column column)
    {
        var (cell, at) = (row[column.Index], row.At(column.Index));
        if (column.Path.Field is { IsList: true, Kind: not FieldKind.Record } && cell.Number is null)
        {
            var separators = column.IsNumeric ? ";" : ";,+";
            return new DocList(at, [.. cell.Text.Split(separators.ToCharArray(), StringSplitOptions.TrimEntries).Select(item => Single(column.IsNumeric ? grid.Numbers.Notice(new(item)) : new(item), at, column))]);
        }

        return Single(cell, at, column);
    }

    // A cell may carry its own unit, and is then read as it would be in YAML.
    private DocScalar Single(Cell cell, Location at, Column column) => new(
        at,
        column.IsNumeric && NumberReader.IsNumber(cell) && !cell.Text.EndsWith('%')
            ? $"{grid.Numbers.Read(cell, at, $"'{column.Header.Name}'").ToString("G15", CultureInfo.InvariantCulture)} {column.Header.Unit}".TrimEnd()
            : cell.Text,
        quoted: true);
}
