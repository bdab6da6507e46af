using System.Globalization;
using System.Text.RegularExpressions;

namespace FrpCompliance.Input.GroundMotions;

/// <summary>
/// Plain columns: any lines of heading, then a row for each instant with an optional time in seconds and up to three
/// components. Lines that start with <c>#</c> are comments. A unit in brackets in the heading's last line is the file's unit.
/// </summary>
internal static partial class ColumnFormat
{
    private const int MostComponents = 3;

    public static GroundMotion Read(RecordFile file)
    {
        var heading = file.Lines.TakeWhile(line => !IsRow(line.Text)).ToArray();
        var rows = file.Lines.Skip(heading.Length).Where(line => line.Text[0] != '#').ToArray();
        var table = new SampleTable(file, rows, Splitter(file, rows));
        var titles = heading.Length > 0 ? heading[^1] : new RecordLine(0, "");
        var names = Gap().Split(Bracket().Replace(titles.Text, "").TrimStart('#').Trim());
        var named = names.Length == table.Width && names[0].Length > 0;
        if (named && names.Skip(1).Any(IsTimeName))
        {
            throw file.Fault(titles.Number, $"The time is not the first column. Move it there.");
        }

        // A first column that never goes below zero is a time, however damaged: an acceleration swings both ways.
        var isTime = IsTimeName(names[0]) || (table.Column(0).Min() >= 0 && table.Column(0).Max() > 0);
        var first = table.StartsWithTime || (table.Width > 1 && isTime) ? 1 : 0;
        if (table.Width - first > MostComponents)
        {
            throw file.Fault(table.FirstLine, $"There are {table.Width} columns, but a record has at most a time and three components. If the samples run across the rows, write one to a row.");
        }

        var step = file.SettleStep(first == 1 ? table.TimeStep() : null, table.FirstLine);
        var unit = file.SettleUnit(StatedUnit(file, titles), titles.Number);
        return new(step, [.. Enumerable.Range(first, table.Width - first).Select(column => file.Component(
            named ? names[column] : (column - first + 1).ToString(CultureInfo.InvariantCulture), table.Column(column), unit, table.FirstLine))]);
    }

    // Half the cells suffice, so that a first row with a damaged time is reported and not skipped as a heading.
    private static bool IsRow(string text) => text[0] != '#' && Gap().Split(text) is var cells
        && (RecordFile.IsNumber(cells[0]) || 2 * cells.Count(RecordFile.IsNumber) >= cells.Length);

    // A lone T is also the usual name of the transverse component.
    private static bool IsTimeName(string name) => name is "t" || name.ToUpperInvariant() is "TIME" or "TIEMPO";

    private static Func<string, string[]> Splitter(RecordFile file, RecordLine[] rows)
    {
        if (rows.Any(row => row.Text.Contains('.')) || !rows.Any(row => row.Text.Contains(',')))
        {
            return Gap().Split;
        }

        // With commas and no points, "0,25" is one number or two; only another separator settles which.
        return rows[0].Text.AsSpan().ContainsAny(';', '\t')
            ? text => Gap().Split(text.Replace(',', '.'))
            : throw file.Fault(rows[0].Number, $"The commas here could be decimal marks or separators. Write the numbers with decimal points.");
    }

    private static string? StatedUnit(RecordFile file, RecordLine titles)
    {
        var symbols = Bracket().Matches(titles.Text).Select(match => match.Groups[1].Value.Trim()).ToArray();
        var units = symbols.Where(symbol => RecordFile.AccelerationUnit(symbol) is not null).Distinct().ToArray();
        var others = symbols.Where(symbol => Motion().IsMatch(symbol));
        return units.Length + others.Count() <= 1
            ? units.Concat(others).FirstOrDefault()
            : throw file.Fault(titles.Number, $"The columns are in different units. Keep only the time and the accelerations, all in one unit.");
    }

    // A tab, comma or semicolon ends one cell each, so that an empty cell shows.
    [GeneratedRegex(@" *[,;\t] *| +")]
    private static partial Regex Gap();

    [GeneratedRegex(@" *[(\[]([^)\]]*)[)\]]")]
    private static partial Regex Bracket();

    // Velocities and displacements are often exported beside the accelerations.
    [GeneratedRegex(@"^(mm|cm|m|in|ft)(/(s|sec|seg))?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Motion();
}
