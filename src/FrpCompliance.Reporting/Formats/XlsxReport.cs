using ClosedXML.Excel;
using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Views;

namespace FrpCompliance.Reporting.Formats;

/// <summary>A workbook of the summary, the checks and the values. Every cell is text or a number, never a formula.</summary>
internal static class XlsxReport
{
    private const int MostRows = 1_000_000;
    private const int LongestCell = 32_000;
    private static readonly string[] WideColumns = ["clause_id", "clause", "citation", "detail", "rule", "meaning"];

    public static void Write(RunResults results, ReportOptions options, Stream stream)
    {
        var view = new ReportView(results, options);
        var (phrases, tables) = (view.Display.Phrases, new ResultTables(results, view.Display));
        using var workbook = new XLWorkbook();
        var summary = workbook.AddWorksheet(phrases["summary"]);
        Fill(summary, 1, TextSummary.Lines(view, int.MaxValue).Select(line => new object?[] { line }));
        summary.Range(1, 1, 2, 1).Style.Font.Bold = true;
        summary.Column(1).Width = 140;
        summary.Column(1).Style.Alignment.WrapText = true;
        Table(phrases["checks"], ResultTables.CheckColumns, tables.Checks(translated: true));
        Table(phrases["values"], ResultTables.ValueColumns, tables.Values());
        StableWorkbook.Write(stream, workbook.SaveAs);

        // A sheet holds about a million rows, so a longer table goes on in further sheets.
        void Table(string name, string[] columns, IEnumerable<object?[]> rows)
        {
            foreach (var (place, part) in rows.Chunk(MostRows).DefaultIfEmpty([]).Index())
            {
                var sheet = workbook.AddWorksheet(place == 0 ? name : $"{name} {place + 1}");
                Fill(sheet, 1, part.Prepend([.. columns.Select(column => phrases[column])]));
                sheet.Row(1).Style.Font.Bold = true;
                sheet.SheetView.FreezeRows(1);
                sheet.Range(1, 1, part.Length + 1, columns.Length).SetAutoFilter();
                columns.Index().ToList().ForEach(column => sheet.Column(column.Index + 1).Width = WideColumns.Contains(column.Item) ? 48 : 18);
            }
        }
    }

    private static void Fill(IXLWorksheet sheet, int row, IEnumerable<object?[]> rows)
    {
        foreach (var cells in rows)
        {
            // Text that is too long for a cell goes on in the cells after the last column.
            var beyond = cells.Length;
            for (var column = 0; column < cells.Length; column++)
            {
                if (cells[column] is double number)
                {
                    sheet.Cell(row, column + 1).Value = number;
                }

                foreach (var (place, part) in PlainText.OneLine(cells[column] as string ?? "").Chunk(LongestCell).Index())
                {
                    // ClosedXML takes a leading apostrophe as the mark of text, and drops it.
                    sheet.Cell(row, place == 0 ? column + 1 : ++beyond).Value = (part[0] == '\'' ? "'" : "") + new string(part);
                }
            }

            row++;
        }
    }
}
