using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;

namespace FrpCompliance.Design;

/// <summary>One member checked with one set of amounts. Every trial of a member lists the same checks in the same order.</summary>
/// <param name="Results">One for each code.</param>
internal sealed record Trial(IReadOnlyList<int> Amounts, IReadOnlyList<SubjectResults> Results)
{
    public IReadOnlyList<Finding> Checks { get; } = ChecksOf(Results);

    /// <summary>Claims are left out, since they speak of the amounts that were submitted.</summary>
    public static Finding[] ChecksOf(IEnumerable<SubjectResults> subjects) =>
        [.. subjects.SelectMany(subject => subject.Findings).Where(finding => finding.Claim is null)];
}

/// <summary>What a search asks of a finding.</summary>
internal static class Findings
{
    /// <summary>Whether it fails, or would if its formula's range were vouched for.</summary>
    public static bool FallsShort(this Finding finding) => finding.Verdict == Verdict.Fail || (finding.IsOpen() && finding.Outcome.FailsIfValid);

    public static bool IsOpen(this Finding finding) => finding.Verdict is Verdict.Review or Verdict.MissingData or Verdict.Error;

    /// <summary>Whether it is open without having compared anything, so that it cannot tell one amount from another.</summary>
    public static bool IsBlind(this Finding finding) => finding.Verdict is Verdict.MissingData or Verdict.Error
        || (finding.Verdict == Verdict.Review && finding.Outcome is { Demand: double.NaN, Requirement: null or { Type: not null } });

    public static bool IsLike(this Finding one, Finding other) =>
        one.Verdict == other.Verdict && one.Outcome.Demand.Equals(other.Outcome.Demand) && one.Outcome.Capacity.Equals(other.Outcome.Capacity);

    /// <summary>Its utilization; without one, more than any if it falls short.</summary>
    public static double Strain(this Finding finding) => finding.Outcome.Utilization ?? (finding.FallsShort() ? double.PositiveInfinity : 0);

    /// <summary>Its clause and every clause that it rests on.</summary>
    public static HashSet<Clause> Upstream(this Finding finding)
    {
        var (found, waiting) = (new HashSet<Clause>(), new Stack<Clause>([finding.Clause!]));
        while (waiting.TryPop(out var clause))
        {
            foreach (var used in found.Add(clause) ? clause.Uses : [])
            {
                waiting.Push(finding.Sheet.Pack.Clauses[used]);
            }
        }

        return found;
    }

    /// <summary>Why a check that fails in the design does so, from how it fared as the amount rose by one at a time.</summary>
    /// <param name="readsAmount">Whether it is known to read an amount, even if its outcome never changed.</param>
    public static Obstacle AsObstacle(this Finding finding, IReadOnlyList<Finding> rising, bool readsAmount = false)
    {
        if (!readsAmount && rising.All(finding.IsLike))
        {
            return new(finding, Hindrance.Independent);
        }

        if (rising.Any(other => other.Verdict is Verdict.Pass or Verdict.NotApplicable))
        {
            return new(finding, Hindrance.Conflict);
        }

        var (place, nearest) = rising.Index().OrderBy(tried => !tried.Item.FallsShort()).ThenBy(tried => tried.Item.Strain()).First();
        return new(nearest, place == rising.Count - 1 ? Hindrance.Bound : Hindrance.LevelsOff, place + 1);
    }
}
