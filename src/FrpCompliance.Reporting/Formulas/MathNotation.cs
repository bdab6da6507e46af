using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using FrpCompliance.Reporting.Templates;

namespace FrpCompliance.Reporting.Formulas;

/// <summary>
/// MathML. Browsers do not break a formula across lines, so a long one is written as several short ones, and a
/// fraction or root that would be wider than a page is written in line.
/// </summary>
internal sealed class MathNotation : Notation
{
    private const int WidestBox = 64;
    private const int WidestRun = 24;
    private static readonly ConcurrentDictionary<string, Piece> Signs = new();
    private static readonly ConcurrentDictionary<string, Piece> TightSigns = new();
    private static readonly ConcurrentDictionary<(string, string?), (string Html, int Width)> Symbols = new();

    // MathML has no links that all browsers follow, but its tokens may hold HTML.
    public override Piece Symbol(string label, string? symbol, string? link) =>
        SymbolHtml(label, symbol, out var width) is var html && link is null ? new($"<mi><span>{html}</span></mi>", width) : new($"<mi>{WithLink(html, link)}</mi>", width);

    public override Piece Number(string digits, string unit, string? link)
    {
        var text = Plain.Number(digits, unit, null);
        return text with { Markup = $"<mn>{WithLink(Markup.Escape(text.Markup), link)}</mn>" };
    }

    public override Piece Text(string text, string? link = null) => new($"<mtext>{WithLink(Markup.Escape(text), link)}</mtext>", text.Length);

    public override Piece Between(string sign) => Signs.GetOrAdd(sign, static sign =>
        new(sign == "," ? "<mo>,</mo>" : $"<mo form=infix{(sign.Length > 1 ? " lspace=.4em rspace=.4em" : "")}>{Markup.Escape(sign)}</mo>", sign.Length + 1, Breaks: true));

    public override Piece Tight(string sign) => TightSigns.GetOrAdd(sign, static sign => new($"<mtext>{Markup.Escape(sign).Replace(' ', '\u00a0')}</mtext>", sign.Length));

    public override Piece? Fraction(List<Piece> above, List<Piece> below) => Box($"<mfrac>{Row(above)}{Row(below)}</mfrac>", Math.Max(Width(above), Width(below)));

    public override Piece? Power(List<Piece> operand, List<Piece> exponent) => Box($"<msup>{Row(operand)}{Row(exponent)}</msup>", Width(operand) + Width(exponent));

    public override Piece? Root(List<Piece> operand, bool cube) => Box(cube ? $"<mroot>{Row(operand)}<mn>3</mn></mroot>" : $"<msqrt>{Row(operand)}</msqrt>", Width(operand) + 2);

    public override Piece? Fenced(List<Piece> inner) =>
        inner.Exists(piece => piece.Markup.Contains("<mfrac>", StringComparison.Ordinal)) ? Box($"<mrow><mo>(</mo>{Row(inner)}<mo>)</mo></mrow>", Width(inner) + 2) : null;

    public override Piece? Cases(List<(List<Piece> Result, List<Piece> Condition)> rows)
    {
        var lines = rows.Select(row => $"<mtr><mtd>{Row(row.Result)}</mtd><mtd>{Row(row.Condition)}</mtd></mtr>");
        return Box($"<mrow><mo>{{</mo><mtable>{string.Concat(lines)}</mtable></mrow>", rows.Max(row => Width(row.Result)) + rows.Max(row => Width(row.Condition)) - 6);
    }

    public override string Finish(List<Piece> pieces)
    {
        var (parts, run) = (new List<string>(pieces.Count + 4) { "<math>" }, 0);
        for (var i = 0; i < pieces.Count; i++)
        {
            parts.Add(pieces[i].Markup);
            run += pieces[i].Width;
            if (pieces[i].Breaks && run + NextRun(pieces, i + 1) > WidestRun)
            {
                parts.Add("</math><wbr><math>");
                run = 0;
            }
        }

        parts.Add("</math>");
        return string.Concat(CollectionsMarshal.AsSpan(parts));
    }

    public static string WithLink(string html, string? link) => link is null ? html : $"<a href=#{link}>{html}</a>";

    public static string SymbolHtml(string label, string? symbol, out int width)
    {
        (var html, width) = Symbols.GetOrAdd((label, symbol), static key =>
        {
            var (label, symbol) = key;
            var names = symbol?.Contains('/', StringComparison.Ordinal) == true ? symbol.Split('/').Select(part => SymbolName.Of(part)).ToList() : [SymbolName.Of(label, symbol)];
            var parts = names.Select(name => name.IsWord
                ? Markup.Escape(name.Letters)
                : $"<i>{Markup.Escape(name.Letters)}</i>{(name.Subscript.Length == 0 ? "" : $"<sub>{Markup.Escape(name.Subscript)}</sub>")}");
            return (string.Join('/', parts), names.Sum(name => name.Letters.Length + (((3 * name.Subscript.Length) + 3) / 4)));
        });
        return html;
    }

    private static int NextRun(List<Piece> pieces, int from) => from < pieces.Count && !pieces[from].Breaks ? pieces[from].Width + NextRun(pieces, from + 1) : 0;

    private static Piece? Box(string markup, int width) => width > WidestBox ? null : new(markup, width);

    private static int Width(List<Piece> pieces) => pieces.Sum(piece => piece.Width);

    private static string Row(List<Piece> pieces) => pieces.Count == 1 ? pieces[0].Markup : $"<mrow>{string.Concat(pieces.Select(piece => piece.Markup))}</mrow>";
}
