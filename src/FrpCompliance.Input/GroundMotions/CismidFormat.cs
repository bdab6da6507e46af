namespace FrpCompliance.Input.GroundMotions;

/// <summary>CISMID: lines of <c>NAME : value</c>, a heading, a row of column names, then a row for each instant.</summary>
internal static class CismidFormat
{
    private const string Count = "NUMBER OF SAMPLES";

    public static bool Matches(RecordFile file) => Field(file, Count) is not null;

    public static GroundMotion Read(RecordFile file)
    {
        var count = Field(file, Count)!.Value;
        var heading = Array.FindIndex(file.Lines, line => line.Text.EndsWith("ACCELERATION DATA", StringComparison.OrdinalIgnoreCase));
        if (heading < 0 || heading == file.Lines.Length - 1 || RecordFile.IsNumber(Words(file.Lines[heading + 1].Text)[0]))
        {
            throw file.Fault(count.Number, $"The heading 'ACCELERATION DATA' and the column names under it are missing. Get a whole copy of the record.");
        }

        var names = Words(file.Lines[heading + 1].Text);
        var table = new SampleTable(file, file.Lines[(heading + 2)..], Words);
        var first = names[0].ToUpperInvariant() is "T" or "TIME" || table.StartsWithTime ? 1 : 0;
        if (table.Width != names.Length || table.Width == first)
        {
            throw file.Fault(table.FirstLine, $"The rows have {table.Width} columns under the names '{string.Join(' ', names)}'. Give each component one name and one column.");
        }

        file.CheckCount(count.Text, count.Number, table.Count);
        var units = Field(file, "DATA UNITS");
        var unit = file.SettleUnit(units?.Text, units?.Number ?? 0);
        return new(
            Step(file, first == 1 ? table.TimeStep() : null, table.FirstLine),
            [.. names.Index().Skip(first).Select(column => file.Component(column.Item, table.Column(column.Index), unit, table.FirstLine))]);
    }

    private static double Step(RecordFile file, double? fromTimes, int firstRow)
    {
        if (Field(file, "SAMPLING FREQUENCY") is not { } frequency)
        {
            return file.SettleStep(fromTimes, firstRow);
        }

        var step = file.SettleStep(1 / file.Number(frequency.Text, frequency.Number), frequency.Number);
        return fromTimes is not { } other || RecordFile.Agree(step, other)
            ? step
            : throw file.Fault(frequency.Number, $"The header says {frequency.Text} Hz, but the time column advances by {other:G6} s. Correct whichever is wrong.");
    }

    private static RecordLine? Field(RecordFile file, string name) => file.Lines
        .Where(line => line.Text.StartsWith(name, StringComparison.OrdinalIgnoreCase))
        .Select(line => line.Text.Split(':', 2) is [_, { Length: > 0 } value] ? line with { Text = value.Trim() } : (RecordLine?)null)
        .FirstOrDefault();

    private static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
