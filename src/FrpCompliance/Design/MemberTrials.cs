using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Trials;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Design;

/// <summary>Checks one member with other amounts of FRP, and knows which checks read which of its items.</summary>
internal sealed class MemberTrials
{
    private readonly Rechecker rechecker;
    private readonly List<HashSet<int>> readers = [];

    /// <param name="submitted">The member's results as it was submitted, one for each code.</param>
    public MemberTrials(Rechecker rechecker, IReadOnlyList<SubjectResults> submitted, int most)
    {
        (this.rechecker, Submitted, Member) = (rechecker, new([], submitted), submitted[0].Node.Record!);
        var all = Submitted.Checks.Count == 0 ? [] : FrpItem.Of(Member);
        var known = all.Where(item => item.Submitted is null).Aggregate(Member, (member, item) => item.WithAmount(member, 1));
        var blank = all.Count < 2 ? null : Run(all.Aggregate(Member, (member, item) => item.WithAmount(member, null)), []);
        var read = all.Select(item => (Item: item, Readers: ReadersOf(item, known, blank, most))).Where(entry => entry.Readers.Count > 0).ToList();
        Items = [.. read.Select(entry => entry.Item)];
        readers.AddRange(read.Select(entry => entry.Readers));
    }

    public Record Member { get; }

    public Trial Submitted { get; }

    /// <summary>The items that some check reads. The others stay as they were submitted.</summary>
    public IReadOnlyList<FrpItem> Items { get; }

    public bool ReadsAny(int check) => readers.Exists(checks => checks.Contains(check));

    public bool Reads(int check, int item) => readers[item].Contains(check);

    /// <summary>An amount of 0 keeps the item with next to no thickness, so that the checks of a strengthened member still apply.</summary>
    public Trial Run(IReadOnlyList<int> amounts) => Run(With(amounts), amounts);

    /// <summary>Whether the member fails nothing more once the items of amount 0 are really taken off.</summary>
    public bool StandsBare(Trial trial)
    {
        var bare = Items.Where((_, i) => trial.Amounts[i] == 0).Reverse().Aggregate(With(trial.Amounts), (member, item) => item.RemovedFrom(member));
        return Run(bare, []).Checks.Zip(trial.Checks).All(pair => !pair.First.FallsShort() || pair.Second.FallsShort());
    }

    private Record With(IReadOnlyList<int> amounts) =>
        Items.Zip(amounts).Aggregate(Member, (member, pair) => pair.First.WithAmount(member, Math.Max(pair.Second, FrpItem.Vanishing)));

    private Trial Run(Record member, IReadOnlyList<int> amounts) => new(amounts, [.. Submitted.Results.Select(results => rechecker.Member(results, member))]);

    // With the amount unknown, alone or with all the others, what reads it names it as missing. A check that lacks other
    // inputs may never get that far, so it counts if any value behind it does.
    private HashSet<int> ReadersOf(FrpItem item, Record member, Trial? blank, int most)
    {
        var path = item.Record.PathTo(item.Key);
        var (unknown, low, high) = (Run(item.WithAmount(member, null), []), Run(item.WithAmount(member, 1), []), Run(item.WithAmount(member, most + 1.0), []));
        var behind = new Lazy<HashSet<Clause>>(() => [.. unknown.Results.SelectMany(results => ClausesLacking(results, item.Key, path))]);
        return [.. Enumerable.Range(0, low.Checks.Count).Where(i => unknown.Checks[i].Missing.Contains(path) || !low.Checks[i].IsLike(high.Checks[i])
            || blank?.Checks[i].Missing.Contains(path) == true
            || (low.Checks[i].IsBlind() && behind.Value.Overlaps(low.Checks[i].Upstream())))];
    }

    private static IEnumerable<Clause> ClausesLacking(SubjectResults results, string key, string path) =>
        from definition in results.Sheet.Pack.DefinitionsOf(results.Node.Scope)
        where definition.Kind == DefinitionKind.Value
        from node in results.Node.NodesOf(definition.Scope)
        where node[definition.Slot].Gap?.Causes.Any(cause => cause.Key == key && cause.Path == path) == true
        select definition.Clause!;
}
