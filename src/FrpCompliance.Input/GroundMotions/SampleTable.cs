namespace FrpCompliance.Input.GroundMotions;

/// <summary>Rows of numbers, one for each instant, all of the same width.</summary>
internal sealed class SampleTable
{
    // Times are printed rounded: a step of 1/128 s at three decimals is up to 11 % off. A lost or repeated row is 100 % off.
    private const double Rounding = 0.2;

    private readonly RecordFile file;
    private readonly RecordLine[] lines;
    private readonly double[][] rows;

    public SampleTable(RecordFile file, RecordLine[] lines, Func<string, string[]> split)
    {
        (this.file, this.lines) = (file, lines);
        rows = [.. lines.Select(line => split(line.Text).Select(word => file.Number(word, line.Number)).ToArray())];
        if (rows.Length < 2)
        {
            throw file.Fault(0, $"The file holds fewer than two rows of numbers. Use a PEER .AT2 file, a CISMID file or plain columns of numbers.");
        }

        if (Array.FindIndex(rows, row => row.Length != Width) is >= 0 and var odd)
        {
            throw file.Fault(lines[odd].Number, $"This row has {rows[odd].Length} columns, but the first has {Width}. Write one row for each instant, with every column filled.");
        }
    }

    public int Count => rows.Length;

    public int Width => rows[0].Length;

    public int FirstLine => lines[0].Number;

    /// <summary>Ground acceleration never rises nine times in ten, while a time column with a few slips in it still does.</summary>
    public bool StartsWithTime => Width > 1 && Steps.Count(step => step > 0) >= 0.9 * (Count - 1);

    private IEnumerable<double> Steps => rows.Zip(rows.Skip(1), (before, after) => after[0] - before[0]);

    public IEnumerable<double> Column(int index) => rows.Select(row => row[index]);

    /// <summary>The step of the first column, which must be even.</summary>
    public double TimeStep()
    {
        var steps = Steps.ToArray();
        var usual = steps.Order().ElementAt((steps.Length - 1) / 2);
        var mean = (rows[^1][0] - rows[0][0]) / steps.Length;
        var jump = Array.FindIndex(steps, step => step <= 0 || Math.Abs(step - usual) > Rounding * usual);
        var uneven = jump >= 0 ? jump + 1
            : Enumerable.Range(0, Count).FirstOrDefault(i => Math.Abs(rows[i][0] - rows[0][0] - (i * mean)) > Rounding * mean, -1);
        return uneven < 0
            ? mean
            : throw file.Fault(lines[uneven].Number, $"The time column is uneven at {rows[uneven][0]:G6} s. Restore any lost row, or resample the record at one time step.");
    }
}
