using System.Text;
using System.Text.RegularExpressions;
using FrpCompliance.Reporting.Formats;

namespace FrpCompliance.Reporting.Coverage;

/// <summary>Headings, paragraphs and tables, as plain text or as Markdown. All that it is given stays text.</summary>
internal sealed partial class Page(bool markdown)
{
    private readonly StringBuilder text = new();

    public void Heading(int level, string title) =>
        Block(markdown ? $"{new string('#', level)} {Safe(title)}" : $"{Safe(title)}\n{new string(level < 3 ? '=' : '-', Math.Min(Safe(title).Length, 80))}");

    public void Paragraph(string? words)
    {
        if (!string.IsNullOrEmpty(words))
        {
            Block(Safe(words));
        }
    }

    public void Listing(string code)
    {
        var lines = string.Join('\n', code.Split('\n').Select(PlainText.OneLine));
        var fence = new string('`', Backticks().Matches(lines).Select(run => run.Length + 1).Append(3).Max());
        Block(markdown ? $"{fence}yaml\n{lines}\n{fence}" : lines);
    }

    public void Table(string[] header, IEnumerable<string[]> body)
    {
        var rows = body.Prepend(header).Select(row => Array.ConvertAll(row, Safe)).ToList();
        if (markdown)
        {
            rows.Insert(1, Array.ConvertAll(header, _ => "---"));
            Block(string.Join('\n', rows.Select(row => $"| {string.Join(" | ", row)} |")));
            return;
        }

        // One long cell must not push every other row off the screen.
        var widths = header.Select((_, i) => rows.Select(row => row[i].Length).Where(length => length <= 56).DefaultIfEmpty().Max()).ToList();
        Block(string.Join('\n', rows.Select(row => string.Join("  ", row.Select((cell, i) => cell.PadRight(widths[i]))).TrimEnd())));
    }

    public override string ToString() => text.ToString();

    private void Block(string block) => text.Append(text.Length == 0 ? "" : "\n").Append(block).Append('\n');

    private string Safe(string words) => markdown ? MarkdownReport.Escape(words.Trim()) : PlainText.OneLine(words.Trim());

    [GeneratedRegex("`+")]
    private static partial Regex Backticks();
}
