using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Trials;
using FrpCompliance.Engine.Values;
using FrpCompliance.Reporting.Presentation;

namespace FrpCompliance.Reporting.Figures;

/// <summary>A member's shear strength under each code, found by running its rules again with other plies in the wrap.</summary>
internal static class PliesPlot
{
    private const int UsualLast = 6;
    private const int MostSteps = 12;

    /// <summary>The shear wrap, or else the jacket.</summary>
    public static FrpItem? WrapOf(SubjectResults member) =>
        FrpItem.Of(member.Node.Record!).Where(item => item is { Name: "frp.shear" or "frp.jacket", Submitted: not null }).MaxBy(item => item.Name == "frp.shear");

    /// <param name="codes">Each code's results, with the strength of its governing load case. The plot keeps to that case.</param>
    public static FigureData? Of(IReadOnlyList<(SubjectResults Member, DerivedValue Strength)> codes, Rechecker rechecker, Display display)
    {
        if (WrapOf(codes[0].Member) is not { Submitted: { } submitted } wrap)
        {
            return null;
        }

        var (type, last) = (codes[0].Strength.Definition.Type, Math.Max(UsualLast, submitted + 2.0));
        var (unit, step) = (display.Units.For(type, null), Math.Ceiling(last / MostSteps));
        double[] counts = [.. Enumerable.Range(0, (int)Math.Ceiling(last / step) + 1).Select(i => i * step).Append(submitted).Distinct().Order()];
        SeriesData Series(SubjectResults member, DerivedValue strength)
        {
            var (scope, slot) = (strength.Definition.Scope, strength.Definition.Slot);
            var place = member.Node.NodesOf(scope).IndexOf(strength.Node);
            var tried = (from plies in counts
                         let again = plies == submitted ? member : rechecker.Member(member, wrap.WithAmount(member.Node.Record!, Math.Max(plies, FrpItem.Vanishing)))
                         let node = again.Node.NodesOf(scope).ElementAtOrDefault(place)
                         where node is not null && node[slot].IsKnown
                         select (Point: new Point(plies, unit.FromBase(node[slot].Number)), Doubtful: plies > 0 && node.DoubtAbout(slot) is { Kind: > CauseKind.Unconfirmed })).ToList();
            var (name, doubtful) = (member.Sheet.Pack.Manifest.Name, tried.Exists(one => one.Doubtful));
            return new(doubtful ? $"{name} ({display.Phrases["beyond_range"]})" : name, doubtful ? "dashed" : "line", tried.ConvertAll(one => one.Point));
        }

        return new(
            display.Phrases.Format("strength_by_plies", wrap.Name),
            new(display.Phrases["plies"]),
            new($"{display.Phrases["shear_strength"]} ({unit.Symbol})"),
            ToScale: false,
            [
                .. codes.Select(code => Series(code.Member, code.Strength)),
                new(display.Phrases["as_submitted"], "points", [.. codes.Select(code => new Point(submitted, unit.FromBase(code.Strength.Value.Number)))]),
            ]);
    }
}
