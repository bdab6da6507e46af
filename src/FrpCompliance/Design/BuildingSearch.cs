using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Trials;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Design;

/// <summary>
/// Adds FRP where a check of a storey or of the building fails although its members pass. Their amounts rise together until
/// it is met, and then each gives back what it can. That passes, but a smarter share among the members may need less.
/// </summary>
internal sealed class BuildingSearch(Rechecker rechecker, RunResults results, IReadOnlyList<string> codes, MemberTrials[] members, (MemberDesign Design, Trial Trial)[] chosen, int most)
{
    /// <summary>Each step of giving back checks the whole building again, so it is done only for so many members.</summary>
    public const int MostTrimmed = 100;

    private readonly Dictionary<(int Member, int Item), int> raisedFor = [];

    public CodeDesign Find(CancellationToken cancellation)
    {
        Trial[] current = [.. chosen.Select(member => member.Trial)];
        var checks = Check(current);
        var rising = new Dictionary<int, List<Finding>>();
        for (var i = 0; i < checks.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (checks[i].FallsShort() && Raise(current, checks, i, rising[i] = []) is { } raised)
            {
                (current, checks) = (raised, Check(raised));
            }
        }

        return new(
            codes,
            [.. chosen.Select((member, m) => Revised(m, current[m], checks)).Where((_, m) => current[m].Checks.Count > 0)],
            [.. checks.Index().Where(check => check.Item.Verdict == Verdict.Fail).Select(check => check.Item.AsObstacle(rising.GetValueOrDefault(check.Index) ?? []))],
            [.. checks.Where(check => check.IsOpen())]);
    }

    private Finding[] Check(Trial[] trials) => Trial.ChecksOf(codes.SelectMany((code, c) =>
        rechecker.Building(results.Packs.First(entry => entry.Code == code).Pack, trials.Select(trial => trial.Results[c]))));

    private Trial[]? Raise(Trial[] current, Finding[] before, int check, List<Finding> rising)
    {
        var involved = Involved(current, before[check], check);
        Trial[] AtLeast(Trial[] from, int floor)
        {
            Trial[] trials = [.. from];
            Parallel.ForEach(involved, m => trials[m] = Tried(m, from[m], [.. from[m].Amounts.Select((amount, k) => IsFree(m, k) ? Math.Max(amount, floor) : amount)]));
            return trials;
        }

        bool Mends(Finding[] after) => (after[check].Verdict == Verdict.Pass || (after[check].Outcome.Met && !after[check].FallsShort()))
            && after.Zip(before).All(pair => !pair.First.FallsShort() || pair.Second.FallsShort());

        if (involved.Count == 0)
        {
            return null;
        }

        var raised = current;
        for (var floor = 1; floor <= most; floor++)
        {
            var after = Check(raised = AtLeast(raised, floor));
            rising.Add(after[check]);
            if (Mends(after))
            {
                var changed = involved.FindAll(m => raised[m] != current[m]);
                changed.Take(changed.Count <= MostTrimmed ? MostTrimmed : 0).ToList().ForEach(m => Trim(raised, m, current[m], trials => Mends(Check(trials))));
                changed.ForEach(m => raised[m].Amounts.Index().Where(item => item.Item > current[m].Amounts[item.Index]).ToList()
                    .ForEach(item => raisedFor[(m, item.Index)] = check));
                return raised;
            }
        }

        return null;
    }

    private void Trim(Trial[] trials, int member, Trial least, Func<Trial[], bool> passes)
    {
        for (var k = 0; k < least.Amounts.Count; k++)
        {
            var kept = trials[member];
            for (var amount = least.Amounts[k]; amount < kept.Amounts[k] && trials[member] == kept; amount++)
            {
                trials[member] = Tried(member, kept, [.. kept.Amounts.Select((other, i) => i == k ? amount : other)]);
                trials[member] = passes(trials) ? trials[member] : kept;
            }
        }
    }

    // The members of the check's storey, or of the building; and of those, only the kinds that are seen to move it, if any is.
    private List<int> Involved(Trial[] current, Finding finding, int check)
    {
        var (pack, storey) = (finding.Sheet.Pack, finding.SubjectNode.Scope.Name == Subjects.Storey ? finding.SubjectNode.Shared : null);
        var kinds = Enumerable.Range(0, members.Length).Where(m => chosen[m].Design.IsFound && (storey is null || members[m].Member.Child("storey") == storey))
            .GroupBy(m => members[m].Member.Text("type")!).Where(kind => pack.ClausesOf(pack.ScopeOf(kind.Key)).Count > 0).Select(kind => kind.ToHashSet()).ToList();
        var moving = kinds.FindAll(kind => kinds.Count > 1
            && !Check([.. current.Select((trial, m) => kind.Contains(m) ? members[m].Run([.. trial.Amounts.Select(_ => most)]) : trial)])[check].IsLike(finding));
        return [.. (moving.Count > 0 ? moving : kinds).SelectMany(kind => kind).Order()];
    }

    private bool IsFree(int member, int item) => chosen[member].Design.Items[item].Amount is not null;

    // Other amounts are taken only if the member's own checks stand no worse with them.
    private Trial Tried(int member, Trial from, int[] amounts) =>
        !amounts.SequenceEqual(from.Amounts) && members[member].Run(amounts) is var trial
        && trial.Checks.Zip(chosen[member].Trial.Checks).All(pair => (!pair.First.FallsShort() || pair.Second.FallsShort()) && (!pair.First.IsOpen() || pair.Second.IsOpen()))
            ? trial
            : from;

    private MemberDesign Revised(int member, Trial trial, Finding[] checks) => chosen[member].Design is var design && trial == chosen[member].Trial ? design : design with
    {
        Items = [.. design.Items.Select((item, k) => raisedFor.TryGetValue((member, k), out var check) ? new(item.Item, trial.Amounts[k], checks[check]) : item)],
        Open = [.. trial.Checks.Where(check => check.IsOpen())],
        FailsAgain = [.. design.FailsAgain.Where(amount => amount > trial.Amounts[0])],
    };
}
