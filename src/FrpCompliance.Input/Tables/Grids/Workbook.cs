using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using FrpCompliance.Input.Files;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Grids;

/// <summary>Rows of xlsx and xls workbooks. A formula gives the value that was saved with it.</summary>
internal static class Workbook
{
    public static bool Is(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static IEnumerable<Row> Rows(byte[] bytes, Source file, string? only)
    {
        using var reader = Guarded(file, () => Open(bytes, file));
        var names = new List<string>();
        do
        {
            var sheet = file with { Sheet = reader.Name ?? "" };
            names.Add(sheet.Sheet);
            var merged = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow + 1);
            var spanning = new List<(CellRange Range, Cell Cell)>();
            for (var line = 1; Wanted(sheet.Sheet) && Guarded(sheet, reader.Read); line++)
            {
                // A cell merged down a column belongs to each of its rows that has anything else in it.
                var row = new Row(sheet, line, Cells(reader, new(sheet, line)));
                spanning.RemoveAll(span => span.Range.ToRow + 1 < line);
                foreach (var (range, cell) in row.IsEmpty ? [] : spanning)
                {
                    row.Cells[range.FromColumn] = cell;
                }

                spanning.AddRange(merged[line].Where(range => !row[range.FromColumn].IsEmpty).Select(range => (range, row[range.FromColumn])));
                yield return row;
            }
        }
        while (Guarded(file, reader.NextResult));

        if (only is not null && !names.Exists(Wanted))
        {
            throw new TableFault(new(file), $"The workbook has no sheet '{only}'.{Spelling.Suggest(only, names)}");
        }

        bool Wanted(string name) => only is null || string.Equals(name.Trim(), only.Trim(), StringComparison.OrdinalIgnoreCase);
    }

    private static IExcelDataReader Open(byte[] bytes, Source file)
    {
        if (bytes[0] == 0x50)
        {
            // ZipArchive never inflates an entry past its declared length, so the directory can be trusted.
            using var zip = new ZipArchive(new MemoryStream(bytes));
            if (zip.Entries.Sum(entry => (double)entry.Length) > Limits.LargestUnpackedWorkbook)
            {
                throw new TableFault(new(file),
                    $"The workbook unpacks to more than {Limits.LargestUnpackedWorkbook >> 20} MiB, which is the limit. Export fewer tables, or split it.");
            }
        }

        // The reader's configuration asks for this code page as it is constructed, so it must be registered by then.
        var western = Encoding.GetEncoding(TextDecoding.Strict(1252).CodePage);
        return ExcelReaderFactory.CreateReader(new MemoryStream(bytes), new() { FallbackEncoding = western });
    }

    private static Cell[] Cells(IExcelDataReader reader, Location at)
    {
        if (reader.FieldCount > Limits.MostColumns)
        {
            throw Grid.TooManyColumns(at);
        }

        var cells = new Cell[reader.FieldCount];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = reader.GetValue(i) switch
            {
                null => default,
                double number => new(number),
                int number => new(number),
                bool truth => new(truth ? "true" : "false"),
                DateTime date => new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
                var other => Cell.Trimmed(Convert.ToString(other, CultureInfo.InvariantCulture)),
            };
        }

        return cells;
    }

    // A damaged package surfaces as almost any exception of the zip, XML and Excel readers.
    public static T Guarded<T>(Source source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception problem) when (problem is not (TableFault or OutOfMemoryException))
        {
            throw new TableFault(new(source), "This workbook is damaged, has a password or is not from Excel. Save it again as xlsx, without a password.");
        }
    }
}
