using FrpCompliance.Engine.Results;

namespace FrpCompliance.Design;

/// <summary>
/// Finds the least FRP for one member. More can be worse, so nothing is bisected: every item is first given each amount up to the
/// bound, and then combinations are tried in the order of their total until one is as good as any can be.
/// </summary>
internal sealed class MemberSearch
{
    public const int MostCombinations = 3000;

    private readonly MemberTrials trials;
    private readonly int least;
    private readonly int most;
    private readonly Trial[] even;
    private readonly bool[] alwaysOpen;

    public MemberSearch(MemberTrials trials, int least, int most)
    {
        (this.trials, this.least, this.most) = (trials, least, most);
        even = trials.Items.Count == 0 ? [trials.Submitted] : [.. Enumerable.Range(1, most).Select(amount => trials.Run([.. trials.Items.Select(_ => amount)]))];
        alwaysOpen = [.. Checks.Select(i => even.All(trial => trial.Checks[i].IsOpen()))];
    }

    private IEnumerable<int> Checks => Enumerable.Range(0, even[0].Checks.Count);

    /// <summary>The design, and the trial that stands for the member in the checks of its storey.</summary>
    public (MemberDesign Design, Trial Trial) Find()
    {
        var (best, exhaustive) = Best();
        var obstacles = Checks.Where(i => Fails(best, i))
            .Select(i => best.Checks[i].AsObstacle([.. even.Select(trial => trial.Checks[i])], trials.ReadsAny(i))).ToList();
        var items = trials.Items.Select((_, k) => Describe(best, k)).ToList();
        Finding[] open = [.. Checks.Where(i => best.Checks[i].IsOpen() && !Fails(best, i)).Select(i => best.Checks[i])];
        var answer = obstacles.Count > 0 ? Answer.NonePasses
            : items.Count == 0 ? Answer.NotDesigned
            : items.Exists(item => item.Amount is null) && !items.Exists(item => item.Amount > 0) ? Answer.Undetermined
            : open.Length > 0 ? Answer.Provisional
            : Answer.Passes;
        var design = new MemberDesign(trials.Member, answer, items)
        {
            Obstacles = [.. obstacles.OrderBy(obstacle => obstacle.Why).ThenByDescending(obstacle => obstacle.Finding.Strain())],
            Open = open,
            IsExhaustive = exhaustive,
            FailsAgain = items is [{ Amount: { } found }] && obstacles.Count == 0
                ? [.. even.Where(trial => trial.Amounts[0] > found && Rank(trial).Failing > 0).Select(trial => trial.Amounts[0])]
                : [],
        };
        return (design, !design.IsFound ? trials.Submitted
            : items.TrueForAll(item => item.Amount is not null) ? best
            : trials.Run([.. items.Select(item => item.Amount ?? item.Item.Submitted ?? 1)]));
    }

    private (Trial Best, bool Exhaustive) Best()
    {
        var target = (
            Checks.Count(i => Fails(even[0], i) && !trials.ReadsAny(i) && even.All(trial => trial.Checks[i].IsLike(even[0].Checks[i]))),
            Checks.Count(i => alwaysOpen[i] && even.All(trial => trial.Checks[i].FallsShort())),
            alwaysOpen.Count(open => open));
        var (best, tried) = (even.MinBy(Rank)!, 0);
        for (var total = least * trials.Items.Count; total <= most * trials.Items.Count && trials.Items.Count > 0; total++)
        {
            foreach (var amounts in Combinations(trials.Items.Count, total))
            {
                if (++tried > MostCombinations)
                {
                    return (best, false);
                }

                var trial = Run(amounts);
                if ((Rank(trial), total).CompareTo((Rank(best), best.Amounts.Sum())) < 0 && IsSound(trial))
                {
                    best = trial;
                }

                if (best.Amounts.Sum() <= total && Rank(best).CompareTo(target) <= 0)
                {
                    return (best, true);
                }
            }
        }

        return (best, true);
    }

    private IEnumerable<int[]> Combinations(int items, int total) => items == 1
        ? [[total]]
        : Enumerable.Range(least, most - least + 1).Where(first => total - first >= least * (items - 1) && total - first <= most * (items - 1))
            .SelectMany(first => Combinations(items - 1, total - first).Select(rest => (int[])[first, .. rest]));

    private Trial Run(int[] amounts) => amounts[0] > 0 && amounts.All(amount => amount == amounts[0]) ? even[amounts[0] - 1] : trials.Run(amounts);

    // A check that stays open whatever the amounts must not hide an answer. Any other that is not met, or cannot be worked out, rules a trial out.
    private bool Fails(Trial trial, int check) =>
        trial.Checks[check].Verdict == Verdict.Fail || (!alwaysOpen[check] && (trial.Checks[check].FallsShort() || trial.Checks[check].Verdict == Verdict.Error));

    private (int Failing, int Short, int Open) Rank(Trial trial) =>
        (Checks.Count(i => Fails(trial, i)), Checks.Count(i => alwaysOpen[i] && trial.Checks[i].FallsShort()), trial.Checks.Count(check => check.IsOpen()));

    // No FRP must not pass merely because a check of the FRP has nothing left to apply to.
    private bool IsSound(Trial trial) => !trial.Amounts.Contains(0) || (trials.StandsBare(trial)
        && Checks.All(i => trial.Checks[i].Verdict != Verdict.NotApplicable || even.All(other => other.Checks[i].Verdict == Verdict.NotApplicable)));

    private bool LacksActions(Finding check) => check.Missing.Any(path => path.StartsWith(trials.Member.PathTo("demands"), StringComparison.Ordinal)
        || (trials.Member["demands"] is null && path.StartsWith(trials.Member.PathTo("loads"), StringComparison.Ordinal)));

    private ItemDesign Describe(Trial best, int item)
    {
        var amount = best.Amounts[item];
        var readers = Checks.Where(i => trials.Reads(i, item)).ToList();
        var fewer = amount == 0 ? best : Run([.. best.Amounts.Select((other, k) => k == item ? other - 1 : other)]);
        var deciding = readers.Where(i => fewer.Checks[i].FallsShort() && !best.Checks[i].FallsShort()).ToList();
        var blind = readers.Where(i => best.Checks[i].IsBlind() || (alwaysOpen[i] && best.Checks[i].FallsShort())).ToList();
        if (deciding.Count == 0 && readers.Exists(i => Fails(best, i)))
        {
            return new(trials.Items[item], null, null);
        }

        // That nothing fails says little unless a strength was really set against its actions.
        var compared = readers.Exists(i => best.Checks[i].Verdict == Verdict.Pass
            && best.Checks[i].Upstream().Any(clause => clause.Definitions.Any(definition => definition.Strength is not null)));
        if (deciding.Count == 0 && amount <= 1 && blind.Count > 0 && (!compared || blind.Exists(i => LacksActions(best.Checks[i]))))
        {
            return new(trials.Items[item], null, blind.Select(i => best.Checks[i]).OrderByDescending(LacksActions).ThenBy(check => check.Missing.Count()).First());
        }

        var opening = readers.Where(i => fewer.Checks[i].IsOpen() && !best.Checks[i].IsOpen()).ToList();
        var governing = deciding.Count > 0 ? deciding : opening.Count > 0 ? opening : readers;
        return new(trials.Items[item], amount, governing.Select(i => best.Checks[i]).MaxBy(check => check.Strain()));
    }
}
