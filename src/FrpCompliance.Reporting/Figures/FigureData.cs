using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Reporting.Presentation;

namespace FrpCompliance.Reporting.Figures;

public readonly record struct Point(double X, double Y, string? Label = null);

/// <param name="Style">line, dashed, points, steps, bars or area.</param>
public sealed record SeriesData(string Name, string Style, IReadOnlyList<Point> Points);

/// <param name="Title">With its unit.</param>
public sealed record AxisData(string Title, bool Reversed = false);

/// <summary>A figure in the units and words of a report.</summary>
public sealed record FigureData(string Title, AxisData X, AxisData Y, bool ToScale, IReadOnlyList<SeriesData> Series)
{
    /// <summary>The figures of every clause that applies to a subject and has something to draw.</summary>
    internal static IEnumerable<FigureData> Of(SubjectResults subject, Display display) =>
        from clause in subject.Sheet.Pack.ClausesOf(subject.Node.Scope)
        where clause.Figures is not null
        from node in subject.Node.NodesOf(clause.Scope)
        where clause.GateSlot < 0 || node[clause.GateSlot].IsKnown
        from figure in clause.Figures!()
        let data = Of(figure, subject.Sheet, node, display)
        where data.Series.Count > 0
        select data;

    private static FigureData Of(Figure figure, Sheet sheet, Node node, Display display)
    {
        var (x, y) = (display.Units.For(figure.X.Type, figure.X.ShownIn), display.Units.For(figure.Y.Type, figure.Y.ShownIn));
        Value[] Items(Definition? list) => (list is null ? null : sheet.Evaluate(list, node, out _).Item as Value[]) ?? [];
        AxisData Axis(Axis axis) => new(
            display.Words(axis.Title) + (display.Parts(0, axis.Type, axis.ShownIn).Unit is { Length: > 0 } unit ? $" ({unit})" : ""), axis.Reversed);
        SeriesData Series(Series series)
        {
            var labels = Items(series.Labels);
            var points = Items(series.X).Zip(Items(series.Y)).Select((pair, i) => (pair, label: labels.ElementAtOrDefault(i).Item as string))
                .Where(entry => entry.pair is ({ Item: null }, { Item: null }) && double.IsFinite(entry.pair.First.Number + entry.pair.Second.Number))
                .Select(entry => new Point(x.FromBase(entry.pair.First.Number), y.FromBase(entry.pair.Second.Number), entry.label));
            return new(display.Words(series.Name), series.Style, [.. points]);
        }

        var context = node.Scope.IsSubject ? "" : $" ({display.Context(node)})";
        return new(display.Words(figure.Title) + context, Axis(figure.X), Axis(figure.Y), figure.ToScale, [.. figure.Series.Select(Series).Where(series => series.Points.Count > 0)]);
    }
}
