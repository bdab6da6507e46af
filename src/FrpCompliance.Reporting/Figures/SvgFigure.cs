using System.Globalization;
using System.Text;
using FrpCompliance.Reporting.Presentation;
using FrpCompliance.Reporting.Templates;

namespace FrpCompliance.Reporting.Figures;

/// <summary>Draws a figure as SVG for the report's style sheet. Series differ in dash and marker as well as colour, so they read in grey.</summary>
internal sealed class SvgFigure
{
    private const double Width = 460;
    private const double Left = 66;
    private const double Right = Width - 16;
    private const double Top = 12;
    private const double Bottom = 252;
    private const double LegendTop = Bottom + 54;
    private const double LetterWidth = 6.1;

    private static readonly string[] Markers = ["m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0", "m-3.5-3.5h7v7h-7z", "m0-5l4.5 8h-9z", "m0-5l5 5l-5 5l-5-5z"];

    private readonly StringBuilder svg = new();
    private readonly List<(double X, double Y, double Width)> labelled = [];
    private readonly FigureData figure;
    private readonly Scale x;
    private readonly Scale y;

    private SvgFigure(FigureData figure)
    {
        this.figure = figure;
        var points = figure.Series.SelectMany(series => series.Points).ToList();
        x = Scale.Over(points.ConvertAll(point => point.X), figure.X.Reversed ? Right : Left, figure.X.Reversed ? Left : Right);
        y = Scale.Over(points.ConvertAll(point => point.Y), figure.Y.Reversed ? Top : Bottom, figure.Y.Reversed ? Bottom : Top);
        if (figure.ToScale && 0.94 * Math.Min(x.PixelsPerUnit, y.PixelsPerUnit) is var both)
        {
            (x, y) = (x.At(both), y.At(both));
        }
    }

    public static string Draw(FigureData figure) => new SvgFigure(figure).Draw();

    private string Draw()
    {
        Axes();
        var (at, row) = (Left - 40, 0);
        foreach (var (place, series) in figure.Series.Index())
        {
            var nth = figure.Series.Take(place).Count(other => other.Style == series.Style);
            var (style, marker) = ($"{series.Style} n{nth % 4} c{place % 6}", Markers[nth % Markers.Length]);
            var width = 40 + (series.Name.Length * LetterWidth);
            (at, row) = at > Left && at + width > Width ? (Left - 40, row + 1) : (at, row);
            var level = LegendTop + (17 * row);
            Add($"<path class=\"{style}\" d=\"{Path(series, marker)}{Sample(series.Style, marker, at, level - 4)}\"/>");
            Text(at + 27, level, "start", series.Name);
            at += width;
        }

        foreach (var point in figure.Series.SelectMany(series => series.Points).Where(point => !string.IsNullOrEmpty(point.Label)))
        {
            Label(x[point.X], y[point.Y], point.Label!);
        }

        return FormattableString.Invariant($"<svg viewBox=\"0 0 {Width} {LegendTop + (17 * row) + 8}\" role=img aria-label=\"{Markup.Escape(figure.Title)}\">{svg}</svg>");
    }

    private void Axes()
    {
        var grid = x.Ticks.Select(tick => Invariant($"M{x[tick]:0.#} {Top}V{Bottom}")).Concat(y.Ticks.Select(tick => Invariant($"M{Left} {y[tick]:0.#}H{Right}")));
        Add($"<path class=grid d=\"{string.Concat(grid)}\"/><path class=frame d=\"M{Left} {Top}H{Right}V{Bottom}H{Left}zM{x[0]:0.#} {Top}V{Bottom}M{Left} {y[0]:0.#}H{Right}\"/>");
        x.Ticks.ToList().ForEach(tick => Text(x[tick], Bottom + 15, "middle", Display.Number(tick)));
        y.Ticks.ToList().ForEach(tick => Text(Left - 5, y[tick] + 4, "end", Display.Number(tick)));
        Text((Left + Right) / 2, Bottom + 33, "middle", figure.X.Title);
        Add($"<text transform=\"translate(13 {(Top + Bottom) / 2}) rotate(-90)\" text-anchor=middle>{Markup.Escape(figure.Y.Title)}</text>");
    }

    private string Path(SeriesData series, string marker)
    {
        var half = Math.Min(12, (Right - Left) / (3 * series.Points.Count));
        return string.Concat(series.Points.Select((point, i) => series.Style switch
        {
            "points" => Invariant($"M{x[point.X]:0.#} {y[point.Y]:0.#}{marker}"),
            "bars" => Invariant($"M{x[point.X] - half:0.#} {y[0]:0.#}V{y[point.Y]:0.#}h{2 * half:0.#}V{y[0]:0.#}z"),
            "steps" when i > 0 => Invariant($"H{x[point.X]:0.#}V{y[point.Y]:0.#}"),
            _ => Invariant($"{(i == 0 ? 'M' : 'L')}{x[point.X]:0.#} {y[point.Y]:0.#}"),
        })) + (series.Style == "area" ? "z" : "");
    }

    private static string Sample(string style, string marker, double at, double level) => style switch
    {
        "points" => Invariant($"M{at + 11:0.#} {level}{marker}"),
        "bars" or "area" => Invariant($"M{at + 3:0.#} {level - 5}h16v10h-16z"),
        _ => Invariant($"M{at:0.#} {level}h22"),
    };

    // A label that would cover another moves down once, and is otherwise left to the working.
    private void Label(double atX, double atY, string text)
    {
        var width = text.Length * LetterWidth;
        var start = atX + 7 + width > Right ? Math.Max(0, atX - 7 - width) : atX + 7;
        foreach (var level in new[] { Math.Max(Top + 11, atY - 6), atY + 14 })
        {
            if (!labelled.Exists(other => Math.Abs(other.Y - level) < 11 && start < other.X + other.Width && other.X < start + width))
            {
                labelled.Add((start, level, width));
                Text(start, level, "start", text);
                return;
            }
        }
    }

    private void Text(double atX, double atY, string anchor, string text) => Add($"<text x={atX:0.#} y={atY:0.#} text-anchor={anchor}>{Markup.Escape(text)}</text>");

    private void Add(FormattableString markup) => svg.Append(Invariant(markup));

    private static string Invariant(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
