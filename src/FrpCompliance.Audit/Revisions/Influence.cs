using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Audit.Revisions;

/// <summary>Finds the changed inputs that a verdict rests on, by following its trace down to the submission.</summary>
internal sealed class Influence
{
    private readonly IReadOnlyList<InputChange> changes;
    private readonly ILookup<Entry, int> byEntry;
    private readonly Dictionary<(Definition, Node), HashSet<int>> known = [];

    public Influence(IReadOnlyList<InputChange> changes)
    {
        this.changes = changes;
        byEntry = changes.SelectMany((change, place) => change.Entries.Select(entry => (entry, place))).ToLookup(pair => pair.entry, pair => pair.place);
    }

    /// <summary>A finding is null in a revision that has no such check.</summary>
    public IEnumerable<InputChange> On(Finding? old, Finding? now)
    {
        var any = (now ?? old)!;
        var owner = (any.SubjectNode.Shared ?? any.SubjectNode.Record)?.Path + ".";
        HashSet<int> found = [.. new[] { old, now }.SelectMany(finding => finding?.Claim is { } claim ? byEntry[claim.Claimed] : [])];
        if (old is null || now is null)
        {
            found.UnionWith(Where(path => path is "codes" or "scope" || owner.StartsWith(path + ".", StringComparison.Ordinal) || path + "." == owner + "type."));
        }
        else
        {
            found.UnionWith(Read(old).Concat(Read(now)));
            found.UnionWith((old.Attestation is null) == (now.Attestation is null) ? [] : Where(path => path.StartsWith("attestations", StringComparison.Ordinal)));
        }

        // Members share materials, but no member's verdict rests on another member.
        var isMember = Subjects.MemberKinds.Contains(any.SubjectNode.Scope.Name);
        return found.Order().Select(place => changes[place]).Where(change => !isMember || change.Member is null || change.Member == any.Subject);
    }

    private IEnumerable<int> Where(Func<string, bool> matches) => Enumerable.Range(0, changes.Count).Where(place => matches(changes[place].Path));

    private IEnumerable<int> Read(Finding finding) => finding switch
    {
        { Claim.Definition: var claimed } => finding.SubjectNode.NodesOf(claimed.Scope).SelectMany(node => Read(finding.Sheet, claimed, node, null)),
        { Clause: { } clause } => finding.SubjectNode.NodesOf(clause.Scope).SelectMany(node =>
            Conditions(clause).Concat(Tests(finding.Verdict == Verdict.NotApplicable && clause.When.Length > 0 ? [] : clause.Requirements)).SelectMany(test => Read(finding.Sheet, test, node, null))),
        _ => [],
    };

    private HashSet<int> Read(Sheet sheet, Definition definition, Node node, Engine.Values.Value[]? arguments)
    {
        if (arguments is null && known.TryGetValue((definition, node), out var before))
        {
            return before;
        }

        HashSet<int> found = [];
        if (arguments is null)
        {
            known[(definition, node)] = found;
        }

        if (sheet.Supplied(definition, node) is var (entry, _))
        {
            found.UnionWith(byEntry[entry]);
        }
        else if (definition.Body is not null)
        {
            foreach (var reading in sheet.Trace(definition, node, arguments).Readings)
            {
                found.UnionWith(reading.Entry is null ? [] : byEntry[reading.Entry]);
                found.UnionWith(reading is { Definition: { } used, Node: { } at } ? Read(sheet, used, at, reading.Arguments) : []);
                found.UnionWith(reading is { Entry: null, Definition: null, Value.Item: string text } && ReferenceEquals(text, sheet.Submission.Stage) ? Where(path => path == "stage") : []);
            }
        }

        if (definition is { Kind: not (DefinitionKind.Unnamed or DefinitionKind.Input), Clause: { } clause })
        {
            found.UnionWith(Conditions(clause).SelectMany(condition => Read(sheet, condition, node.Ancestor(clause.Scope), null)));
        }

        return found;
    }

    private static IEnumerable<Definition> Conditions(Clause clause) => clause.When.Concat(Tests(clause.Valid));

    private static IEnumerable<Definition> Tests(Requirement[] requirements) => requirements.SelectMany(one => new[] { one.If, one.Test }).OfType<Definition>();
}
