using FrpCompliance.Input.Files;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Grids;

/// <summary>What a submission may say about a table's file where the file itself does not.</summary>
internal sealed record GridOptions(string? Sheet = null, string? Encoding = null, char? DecimalMark = null);

/// <summary>The rows of a workbook, a delimited file or printed text, read once and in order. Blank rows are left out.</summary>
internal sealed record Grid(IEnumerable<Row> Rows, NumberReader Numbers)
{
    /// <summary>Tells the format by the content, since exports are often misnamed. Throws <see cref="TableFault"/>.</summary>
    public static Grid Open(byte[] bytes, Source source, GridOptions options)
    {
        if (Workbook.Is(bytes))
        {
            return new(Limited(Workbook.Rows(bytes, source, options.Sheet)), new(options.DecimalMark));
        }

        var faults = new List<Fault>();
        var text = TextDecoding.Decode(bytes, source, faults, options.Encoding) ?? throw new TableFault(faults[0]);
        var separator = DelimitedText.Separator(text);
        var rows = separator is null ? PrintedText.Rows(text, source) : DelimitedText.Rows(text, separator.Value, source);
        return new(Limited(rows), new(options.DecimalMark, commaSeparated: separator == ','));
    }

    private static IEnumerable<Row> Limited(IEnumerable<Row> rows)
    {
        var count = 0;
        foreach (var row in rows)
        {
            if (++count > Limits.MostRows)
            {
                throw TooManyRows(row.Source);
            }

            if (!row.IsEmpty)
            {
                yield return row;
            }
        }
    }

    public static TableFault Shifted(Row row) =>
        new(row.Location, "This row has more cells than its header, as when a decimal comma parts a number. Quote such cells, or separate with semicolons.");

    public static TableFault TooManyRows(Source source) =>
        new(new(source), $"The file has more than {Limits.MostRows} rows, which is the limit. Export fewer cases, or split it.");

    public static TableFault TooManyColumns(Location at) =>
        new(at, $"The row has more than {Limits.MostColumns} columns, which is the limit. Delete the columns that are not part of the table.");
}
