using System.Globalization;
using System.Text.RegularExpressions;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Input.Tables.Grids;

/// <summary>
/// Reads the numbers of one file. <c>1,234</c> and <c>1.234</c> say nothing by themselves, so they are read only
/// once the file's other numbers, all of which must have been shown to <see cref="Notice"/>, agree on a decimal mark.
/// </summary>
internal sealed partial class NumberReader(char? stated, bool commaSeparated = false)
{
    private const string Remedy = "Add 'decimal: point' or 'decimal: comma' where the submission names this file.";
    private bool points;
    private bool commas;
    private bool grouped;

    public bool CommaSeparated => commaSeparated;

    /// <summary>Whether the cell is a number under some decimal mark.</summary>
    public static bool IsNumber(Cell cell) => cell.Number is not null || (WideText.Narrow(cell.Text) is var text && (Plain().IsMatch(text) || Grouped().IsMatch(text)));

    /// <summary>Learns from a cell of a column of numbers, and returns it as a number if it can mean only one.</summary>
    public Cell Notice(Cell cell)
    {
        var text = cell.Number is null ? WideText.Narrow(cell.Text) : "";
        if (text.Length == 0 || Doubtful().IsMatch(text))
        {
            return cell;
        }

        var last = text.AsSpan().LastIndexOfAny('.', ',');
        var mark = last < 0 ? '\0' : text[last];
        if (!Plain().IsMatch(text))
        {
            if (!Grouped().IsMatch(text))
            {
                return cell;
            }

            // A mark that is repeated parts thousands, so the other one is the decimal mark.
            mark = last >= 0 && text.IndexOf(mark, StringComparison.Ordinal) != last ? Other(mark) : mark;
            grouped |= mark != '\0' && text.Contains(Other(mark), StringComparison.Ordinal);
        }

        points |= mark == '.';
        commas |= mark == ',';
        return Parse(text, mark == '\0' ? '.' : mark) is { } number && double.IsFinite(number) ? new(number) : cell;
    }

    /// <summary>The number in a cell that <see cref="Notice"/> returned. Throws <see cref="TableFault"/>.</summary>
    public double Read(Cell cell, Location at, string column)
    {
        if (cell.Number is { } number && Math.Abs(number) < 1e100)
        {
            return number;
        }

        var text = WideText.Narrow(cell.Text);
        if (!Doubtful().IsMatch(text))
        {
            throw new TableFault(at, cell.IsEmpty
                ? $"The column {column} is empty in this row. Export the table again, or fill the cell in."
                : $"'{text}' in the column {column} is not a usable number. Correct the cell.");
        }

        var used = text.Contains(',', StringComparison.Ordinal) ? ',' : '.';
        var shown = points == commas ? (commaSeparated && !points ? '.' : (char?)null) : points ? '.' : ',';
        var mark = stated ?? (shown == used || grouped ? shown : null) ?? throw new TableFault(at,
            $"'{text}' in the column {column} could be {text.Replace(used.ToString(), "", StringComparison.Ordinal)} or {Parse(text, used)!.Value.ToString(CultureInfo.InvariantCulture)}, "
            + $"since a {(used == ',' ? "comma" : "point")} may mark thousands or decimals, and the file's other numbers do not settle it. {Remedy}");
        return Parse(text, mark)!.Value;
    }

    private static char Other(char mark) => mark == '.' ? ',' : '.';

    private static double? Parse(string text, char mark)
    {
        Span<char> plain = stackalloc char[text.Length];
        var length = 0;
        foreach (var c in text)
        {
            if (c == mark || char.IsAsciiDigit(c) || c is 'e' or 'E' or '+' or '-' or '−')
            {
                plain[length++] = c == mark ? '.' : c == '−' ? '-' : c;
            }
        }

        return double.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? (text.EndsWith('%') ? number / 100 : number)
            : null;
    }

    [GeneratedRegex(@"^[-+−]?([0-9]{1,40}[.,]?[0-9]{0,40}|[.,][0-9]{1,40})([eE][-+−]?[0-9]{1,3})?\s?%?\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}((,[0-9]{3}){1,9}(\.[0-9]{1,40})?|(\.[0-9]{3}){1,9}(,[0-9]{1,40})?|([ '’\u00A0\u202F][0-9]{3}){1,9}([.,][0-9]{1,40})?)\z")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}\z")]
    private static partial Regex Doubtful();
}
