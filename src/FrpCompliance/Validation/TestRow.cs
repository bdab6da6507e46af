using System.Globalization;
using FrpCompliance.Input.Tables.Grids;

namespace FrpCompliance.Validation;

/// <summary>One tested beam, read by the names of its columns.</summary>
internal sealed class TestRow(Row row, IReadOnlyDictionary<string, int> columns, NumberReader numbers)
{
    private readonly SortedSet<string> lacking = new(StringComparer.Ordinal);

    public int Line => row.Line;

    /// <summary>The columns that were needed and held nothing usable.</summary>
    public IReadOnlyCollection<string> Lacking => lacking;

    public string Text(string column) => CellOf(column).Text;

    /// <summary>Null where the cell is empty or says NA. Any other word leaves the row incomplete.</summary>
    public double? Optional(string column) => CellOf(column) is var cell && NumberReader.IsNumber(cell)
        ? numbers.Read(numbers.Notice(cell), row.At(columns[Header.Fold(column)]), column)
        : cell.Text is "" or "NA" ? null : Lack<double?>(column, null);

    public double Number(string column) => Optional(column) ?? Lack(column, double.NaN);

    /// <summary>A number with its unit, as a submission writes it.</summary>
    public string Quantity(string column, string unit) => string.Create(CultureInfo.InvariantCulture, $"{Number(column)} {unit}");

    /// <summary>The word whose code starts the text.</summary>
    public string Choice(string column, params (string Code, string Word)[] choices) =>
        Array.Find(choices, choice => Text(column).StartsWith(choice.Code, StringComparison.OrdinalIgnoreCase)).Word ?? Lack(column, "");

    private Cell CellOf(string column) => row[columns.GetValueOrDefault(Header.Fold(column), -1)];

    private T Lack<T>(string column, T standIn)
    {
        lacking.Add(column);
        return standIn;
    }
}
