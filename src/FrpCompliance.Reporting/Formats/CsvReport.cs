using System.Globalization;
using System.Text;
using FrpCompliance.Engine.Results;

namespace FrpCompliance.Reporting.Formats;

/// <summary>One row for each check. Column names and verdicts are the same in every language, for programs.</summary>
internal static class CsvReport
{
    public static void Write(RunResults results, ReportOptions options, Stream stream)
    {
        // Excel reads a CSV as UTF-8 only if it starts with a byte-order mark.
        stream.Write(Encoding.UTF8.Preamble);
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true) { NewLine = "\r\n" };
        writer.WriteLine(string.Join(',', ResultTables.CheckColumns.Select(column => column switch { "clause_id" => "clause", "clause" => "title", _ => column })));
        foreach (var row in new ResultTables(results, new(options, results.Submission)).Checks(translated: false))
        {
            writer.WriteLine(string.Join(',', row.Select(Cell)));
        }
    }

    private static string Cell(object? cell) => cell switch
    {
        double number => number.ToString("R", CultureInfo.InvariantCulture),
        string { Length: > 0 } text => $"\"{AsText(PlainText.OneLine(text)).Replace("\"", "\"\"", StringComparison.Ordinal)}\"",
        _ => "",
    };

    // A spreadsheet would run a cell that starts like a formula.
    private static string AsText(string text) => text.TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] ? "'" + text : text;
}
