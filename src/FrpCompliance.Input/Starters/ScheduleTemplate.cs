using System.Globalization;
using ClosedXML.Excel;

namespace FrpCompliance.Input.Starters;

/// <summary>A workbook with the usual columns of a member schedule.</summary>
/// <param name="Rows">For each member, its cells by heading.</param>
public sealed record ScheduleTemplate(IReadOnlyList<IReadOnlyDictionary<string, object>> Rows)
{
    // Empty rows that offer the lists of words too.
    private const int SpareRows = 200;

    private static readonly (string Heading, bool IsText, string[] Choices)[] Columns =
    [
        ("id", true, []), ("type", true, ["beam", "column", "joint"]), ("storey", true, []), ("label", true, []), ("label_storey", true, []),
        ("stations", true, ["start", "middle", "end"]), ("exposure", true, ["interior", "exterior", "aggressive"]),
        ("concrete", true, []), ("steel", true, []), ("plastic hinge", true, ["yes", "no"]),
        ("clear span (m)", false, []), ("continuous", true, ["yes", "no"]), ("section", true, []),
        ("shape", true, ["rectangle", "tee", "circle"]), ("b (mm)", false, []), ("h (mm)", false, []), ("D (mm)", false, []), ("corner radius (mm)", false, []),
        ("top bars", true, []), ("top bars depth (mm)", false, []), ("bottom bars", true, []), ("bottom bars depth (mm)", false, []),
        ("stirrups", true, []), ("stirrups legs", false, []), ("stirrups spacing (mm)", false, []), ("transverse", true, ["ties", "spiral"]),
        ("frp", true, []), ("flexure system", true, []), ("flexure face", true, ["bottom", "top"]), ("flexure plies", false, []), ("flexure width (mm)", false, []),
        ("flexure bonded length (m)", false, []), ("flexure cutoff past cracking (mm)", false, []), ("flexure cutoff V (kN)", false, []),
        ("jacket system", true, []), ("jacket plies", false, []),
        ("dead M (kN-m)", false, []), ("live M (kN-m)", false, []), ("installation M (kN-m)", false, []),
        ("demands M (kN-m)", false, []), ("demands V (kN)", false, []), ("demands P (kN)", false, []), ("notes", true, []),
    ];

    internal static ScheduleTemplate Example { get; } = new(
    [
        new Dictionary<string, object>
        {
            ["id"] = "B1", ["type"] = "beam", ["exposure"] = "interior", ["concrete"] = "C35", ["steel"] = "G420", ["plastic hinge"] = "no",
            ["clear span (m)"] = 7, ["continuous"] = "no",
            ["flexure bonded length (m)"] = 3.3, ["flexure cutoff past cracking (mm)"] = 500, ["flexure cutoff V (kN)"] = 100,
            ["shape"] = "rectangle", ["b (mm)"] = 300, ["h (mm)"] = 600, ["bottom bars"] = "3 Ø 20", ["bottom bars depth (mm)"] = 540,
            ["stirrups"] = "Ø 10", ["stirrups legs"] = 2, ["stirrups spacing (mm)"] = 200,
            ["flexure system"] = "CFRP", ["flexure face"] = "bottom", ["flexure plies"] = 1, ["flexure width (mm)"] = 250,
            ["dead M (kN-m)"] = 60, ["live M (kN-m)"] = 75, ["installation M (kN-m)"] = 50, ["demands M (kN-m)"] = 192, ["demands V (kN)"] = 106,
            ["notes"] = "An example: replace it. Any key of a member may head a column, with any unit.",
        },
    ]);

    public void Write(Stream stream)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("Members");
        var columns = Array.FindAll(Columns, column => column.Heading != "label_storey" || Rows.Any(row => row.ContainsKey(column.Heading)));
        foreach (var (index, (heading, isText, choices)) in columns.Index())
        {
            var cells = sheet.Range(2, index + 1, Rows.Count + SpareRows, index + 1);
            sheet.Cell(1, index + 1).Value = heading;
            sheet.Column(index + 1).Width = Math.Clamp(Rows.Select(row => row.GetValueOrDefault(heading) as string).Append("aggressive").Max(text => text?.Length ?? 0) + 2, 12, 40);

            // The text format keeps Excel from turning a typed 3/4 or 1-1 into a date.
            sheet.Column(index + 1).Style.NumberFormat.Format = isText ? "@" : "General";
            if (choices.Length > 0)
            {
                var list = cells.CreateDataValidation();
                list.List($"\"{string.Join(',', choices)}\"");
                list.ShowErrorMessage = false;
            }

            foreach (var (line, row) in Rows.Index().Where(row => row.Item.ContainsKey(heading)))
            {
                // ClosedXML takes a leading apostrophe for Excel's mark of text, and drops it.
                sheet.Cell(line + 2, index + 1).Value = row[heading] is string text ? (text.StartsWith('\'') ? "'" + text : text) : XLCellValue.FromObject(row[heading], CultureInfo.InvariantCulture);
            }
        }

        var header = sheet.Range(1, 1, 1, columns.Length).Style;
        header.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromArgb(0xE4, 0xE9, 0xF0)).Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        sheet.Row(1).Height = 48;
        sheet.SheetView.Freeze(1, 1);
        book.SaveAs(stream);
    }
}
