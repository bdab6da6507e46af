using System.Globalization;
using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Reporting;

/// <summary>
/// A spectrum as analysis programs read it: no heading, then a line for each period, with the period in seconds, a tab
/// and the acceleration in g. The numbers are the rules' own lists <c>spectrum_periods</c> and <c>spectrum_KIND</c>.
/// </summary>
public static class SpectrumText
{
    private const string Prefix = "spectrum_";
    private const string Periods = "periods";

    private static readonly Unit Gravity = Unit.Of("g");

    /// <summary>Whether the code gives a spectrum of this kind for each direction.</summary>
    public static bool IsDefined(Pack pack, string kind) => pack.ScopeOf(Subjects.Direction) is var direction
        && direction.Find(Prefix + Periods) is { IsList: true, Type: "s" } periods && periods.Scope == direction
        && direction.Find(Prefix + kind) is { IsList: true } ordinates && ordinates.Scope == direction && ordinates.Type == Gravity.Dimension.BaseUnit;

    /// <summary>The text; or null, with the <paramref name="causes"/> for which its numbers are unknown or out of range.</summary>
    public static string? Of(Node direction, string kind, out IReadOnlyList<Cause> causes)
    {
        var (periods, ordinates) = (direction.Scope.Find(Prefix + Periods)!.Slot, direction.Scope.Find(Prefix + kind)!.Slot);
        var gap = Gap.Merge(Value.GapOf([direction[periods], direction[ordinates]]), direction.DoubtAbout(ordinates));
        causes = [.. gap?.Causes.Where(cause => cause.Kind != CauseKind.Unconfirmed) ?? []];
        return causes.Count > 0 ? null : string.Concat(direction[periods].Items
            .Zip(direction[ordinates].Items, (period, ordinate) => (Period: Number(period.Number, "F4"), Ordinate: Number(Gravity.FromBase(ordinate.Number), "F7")))
            .DistinctBy(point => point.Period)
            .Select(point => $"{point.Period}\t{point.Ordinate}\n"));
    }

    private static string Number(double number, string format) => number.ToString(format, CultureInfo.InvariantCulture);
}
