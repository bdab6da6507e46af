using System.Text.RegularExpressions;

namespace FrpCompliance.Input.GroundMotions;

/// <summary>PEER <c>.AT2</c>: a few lines of title and unit, a line with the count and step, then one component across the rows.</summary>
internal static partial class PeerFormat
{
    private const int HeaderLines = 6;

    public static bool Matches(RecordFile file) => SizeLine(file) >= 0;

    public static GroundMotion Read(RecordFile file)
    {
        var index = SizeLine(file);
        var (header, line) = (file.Lines[..index], file.Lines[index]);
        if (Size().Match(line.Text) is not { Success: true } size)
        {
            throw file.Fault(line.Number, $"The count and time step cannot be read. Write them as in 'NPTS= 4000, DT= .0100 SEC'.");
        }

        var unitLine = header.LastOrDefault(each => Units().IsMatch(each.Text));
        var unit = file.SettleUnit(unitLine.Text is null ? null : Units().Match(unitLine.Text).Groups[1].Value, unitLine.Number);
        var step = file.SettleStep(file.Number(size.Groups["step"].Value, line.Number), line.Number);
        double[] samples = [.. file.Lines.Skip(index + 1).SelectMany(row => Gap().Split(row.Text).Select(word => file.Number(word, row.Number)))];
        file.CheckCount(size.Groups["count"].Value, line.Number, samples.Length);

        // The title ends with the component, as in "..., El Centro Array #9, 180".
        var name = header.Length > 1 && header[1].Text.Split(',') is [_, .., { Length: > 0 } last] ? last.Trim() : "1";
        return new(step, [file.Component(name, samples, unit, line.Number)]);
    }

    private static int SizeLine(RecordFile file) =>
        Array.FindIndex(file.Lines, 0, Math.Min(HeaderLines, file.Lines.Length), line =>
            line.Text[0] != '#' && line.Text.Contains("NPTS", StringComparison.OrdinalIgnoreCase));

    // Older files put the two numbers before their names.
    [GeneratedRegex(@"NPTS\s*=\s*(?<count>\d+)[\s,]*DT\s*=\s*(?<step>[-+.\dE]+)|^(?<count>\d+)\s+(?<step>\S+)\s+NPTS", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Size();

    [GeneratedRegex(@"UNITS OF\s+([^\s.,]+)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Units();

    // In fixed columns a minus sign can touch the number before it.
    [GeneratedRegex(@"\s+|(?<=[Ee][-+]\d\d)(?=-)")]
    private static partial Regex Gap();
}
