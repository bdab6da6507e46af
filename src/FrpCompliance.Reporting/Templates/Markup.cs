using System.Buffers;

namespace FrpCompliance.Reporting.Templates;

/// <summary>Text that is already markup. Templates escape everything else.</summary>
public sealed record Markup(string Text)
{
    private static readonly SearchValues<char> Special = SearchValues.Create("&<>\"'");

    /// <summary>Makes text safe in HTML and SVG, within an element or a quoted attribute.</summary>
    public static string Escape(string text)
    {
        text = text.Contains('\n', StringComparison.Ordinal) || text.Contains('\t', StringComparison.Ordinal)
            ? string.Join('\n', text.Split('\n').Select(line => PlainText.OneLine(line.Replace("\t", "    ", StringComparison.Ordinal))))
            : PlainText.OneLine(text);
        return !text.AsSpan().ContainsAny(Special) ? text : text
            .Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal).Replace(">", "&gt;", StringComparison.Ordinal)
            .Replace("\"", "&quot;", StringComparison.Ordinal).Replace("'", "&#39;", StringComparison.Ordinal);
    }

    public override string ToString() => Text;
}
