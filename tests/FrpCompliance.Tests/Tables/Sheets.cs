using System.Globalization;
using ClosedXML.Excel;

namespace FrpCompliance.Tests.Tables;

/// <summary>Builds workbooks from text whose cells are parted by bars. A cell that reads as a number is stored as one.</summary>
internal static class Sheets
{
    public static byte[] Workbook(params (string Name, string Rows)[] sheets) => Workbook(_ => { }, sheets);

    public static byte[] Workbook(Action<IXLWorksheet> editFirst, params (string Name, string Rows)[] sheets)
    {
        using var book = new XLWorkbook();
        foreach (var (name, rows) in sheets)
        {
            var sheet = book.AddWorksheet(name);
            foreach (var (row, line) in rows.Split('\n').Index())
            {
                foreach (var (column, text) in line.Split('|').Index().Where(cell => cell.Item.Length > 0))
                {
                    sheet.Cell(row + 1, column + 1).Value =
                        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : text;
                }
            }
        }

        editFirst(book.Worksheet(1));
        using var stream = new MemoryStream();
        book.SaveAs(stream);
        return stream.ToArray();
    }
}
