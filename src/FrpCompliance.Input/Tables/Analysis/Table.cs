using System.Globalization;
using FrpCompliance.Input.Tables.Grids;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Input.Tables.Analysis;

/// <summary>One block of rows under one header. Only the columns of its layout are kept.</summary>
internal sealed class Table
{
    private readonly Dictionary<string, string> words = [];
    private readonly List<int> lines = [];
    private readonly List<Cell>[] cells;
    private readonly int[] columns;
    private readonly string[] headingUnits;
    private readonly string[] symbols;
    private readonly Unit?[] units;
    private readonly NumberReader numbers;
    private readonly StatedUnits? stated;

    public Table(Layout layout, string? title, Row header, NumberReader numbers, StatedUnits? stated)
    {
        (Layout, Title, HeaderRow, this.numbers, this.stated) = (layout, title, header, numbers, stated);
        var headers = Array.ConvertAll(header.Cells, Header.Of);
        var keys = Array.ConvertAll(headers, heading => heading.Key);
        columns = Array.ConvertAll(layout.Fields, field => field.Keys.Select(key => Array.IndexOf(keys, key)).FirstOrDefault(at => at >= 0, -1));
        headingUnits = Array.ConvertAll(columns, at => at < 0 ? "" : headers[at].Unit);
        symbols = [.. headingUnits];
        units = new Unit?[columns.Length];
        cells = Array.ConvertAll(columns, _ => new List<Cell>());
    }

    public Layout Layout { get; }

    public string? Title { get; }

    public Row HeaderRow { get; }

    public int Count => lines.Count;

    public IEnumerable<TableRow> Rows => Enumerable.Range(0, Count).Select(index => new TableRow(this, index));

    /// <summary>The sheet's column that holds a field, from 0; -1 if the table lacks it.</summary>
    public int ColumnOf(Field field) => Slot(field) is >= 0 and var slot ? columns[slot] : -1;

    public void TakeUnits(Row row)
    {
        for (var slot = 0; slot < columns.Length; slot++)
        {
            symbols[slot] = Layout.Fields[slot].Measure == Measure.Text ? "" : Header.UnitOf(headingUnits[slot], row, columns[slot]) is { Length: > 0 } unit ? unit : symbols[slot];
        }
    }

    public void TakeUnits(Table above) => above.symbols.CopyTo(symbols, 0);

    public void Add(Row row)
    {
        lines.Add(row.Line);
        for (var slot = 0; slot < columns.Length; slot++)
        {
            var cell = row[columns[slot]];
            if (columns[slot] >= 0)
            {
                // A million rows repeat a few hundred names.
                cells[slot].Add(Layout.Fields[slot].Measure != Measure.Text ? numbers.Notice(cell)
                    : new(words.TryGetValue(cell.Text, out var word) ? word : words[cell.Text] = cell.Text));
            }
        }
    }

    public Cell CellOf(int index, Field field) => ColumnOf(field) < 0 ? default : cells[Slot(field)][index];

    public Location At(int index, Field? field = null) => new(HeaderRow.Source, lines[index], field is null ? 0 : ColumnOf(field) + 1);

    public Amount Read(int index, Field field)
    {
        var (slot, at) = (Slot(field), At(index, field));
        if (ColumnOf(field) < 0)
        {
            throw new TableFault(HeaderRow.Location, $"The table has no column {field.Name}. Export it with all its columns.");
        }

        var number = numbers.Read(cells[slot][index], at, field.Name);
        return new(number, units[slot] ??= ColumnUnits.Of(field, symbols[slot], stated, HeaderRow.At(columns[slot])), at);
    }

    private int Slot(Field field) => Array.IndexOf(Layout.Fields, field);
}

/// <summary>A row of a table. A cell's number and unit are read, and can be at fault, only when they are asked for.</summary>
internal readonly record struct TableRow(Table Table, int Index)
{
    public Location Location => Table.At(Index);

    /// <summary>The case, without the step that ETABS 2016 glues to its name.</summary>
    public string Case => GluedStep.Length == 0 ? Text(Fields.Case) : Text(Fields.Case)[..^4].TrimEnd();

    /// <summary>Max, Min, Mode and so on; empty for a case with one step.</summary>
    public string Step => GluedStep.Length > 0 ? GluedStep : Text(Fields.Step) is var step && ModelNames.Same(step, "None") ? "" : step;

    private string GluedStep => Table.ColumnOf(Fields.Step) >= 0 ? ""
        : Text(Fields.Case).EndsWith(" Max", StringComparison.OrdinalIgnoreCase) ? "Max"
        : Text(Fields.Case).EndsWith(" Min", StringComparison.OrdinalIgnoreCase) ? "Min" : "";

    public Amount this[Field field] => Table.Read(Index, field);

    public string Text(Field field) => Table.CellOf(Index, field).Text;

    public DocScalar Word(Field field) => new(Table.At(Index, field), Text(field), quoted: true);

    public bool Has(Field field) => !Table.CellOf(Index, field).IsEmpty;
}

/// <summary>A number from a cell, in the unit of its column.</summary>
internal readonly record struct Amount(double Number, Unit Unit, Location Location)
{
    public double Base => Unit.ToBase(Number);

    public Amount Magnitude => this with { Number = Math.Abs(Number) };

    public Amount Negated => this with { Number = 0 - Number };

    public DocScalar Scalar => new(Location, ToString());

    // Fifteen digits are all that a spreadsheet keeps, and hide the noise of a sum.
    public override string ToString() => $"{Number.ToString("G15", CultureInfo.InvariantCulture)} {Unit.Symbol}".TrimEnd();
}
