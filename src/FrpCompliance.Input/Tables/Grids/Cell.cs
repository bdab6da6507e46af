using System.Globalization;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Grids;

/// <summary>Text as written, or a number about which there is no doubt, such as one that a workbook stores as a number.</summary>
internal readonly struct Cell
{
    // Marks a number by reference, which keeps a cell to 16 bytes.
    private static readonly string IsNumber = new('#', 1);

    private readonly string? text;
    private readonly double number;

    public Cell(string text) => this.text = text;

    public Cell(double number) => (text, this.number) = (IsNumber, number);

    public double? Number => ReferenceEquals(text, IsNumber) ? number : null;

    public string Text => Number?.ToString("R", CultureInfo.InvariantCulture) ?? text ?? "";

    public bool IsEmpty => string.IsNullOrEmpty(text);

    /// <summary>Empty, or a dash that stands for nothing.</summary>
    public bool IsBlank => text is null or "" or "-" or "–" or "—";

    /// <summary>A cell without the spaces, visible or not, that copying leaves around it, and with plain spaces within.</summary>
    public static Cell Trimmed(ReadOnlySpan<char> text) => new(text.Trim().Trim("\uFEFF\u200B").Trim().ToString().Replace('\u00A0', ' '));
}

/// <summary>One row of a sheet or of a text table. Past its last cell it is empty.</summary>
internal sealed record Row(Source Source, int Line, Cell[] Cells)
{
    public Cell this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : default;

    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.IsEmpty);

    public Location Location => new(Source, Line);

    public Location At(int column) => new(Source, Line, column + 1);
}
