using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>The working of one code on one member, or on the building with its directions and storeys. One rule session fills it.</summary>
public sealed class Sheet
{
    private readonly Deriver deriver;
    private readonly Judge judge;
    private readonly Finding?[] findings;
    private Dictionary<(Node Subject, int Clause), Finding>? innerFindings;
    private Dictionary<(Node Subject, Definition Input), Node>? used;
    private Dictionary<Cause, (Value Value, string Type)>? defaults;

    internal Sheet(Pack pack, Submission submission, Node root, Overrides? overrides)
    {
        (Pack, Submission, Root, Overrides) = (pack, submission, root, overrides);
        var evaluator = new Evaluator(this);
        (deriver, judge) = (new(this, evaluator), new(evaluator));
        findings = new Finding?[pack.Clauses.Count];
        foreach (var list in pack.StandingLists)
        {
            if (list.Scope.Root == root.Scope)
            {
                deriver.Define(list);
            }
        }
    }

    public Pack Pack { get; }

    public Submission Submission { get; }

    public Node Root { get; }

    /// <summary>Each default used and each value given under <c>inputs</c>.</summary>
    public IEnumerable<Assumption> Assumptions =>
        (used ?? []).Select(use => Assumed(use.Value, use.Key.Input)).Concat((defaults ?? []).Select(entry =>
            new Assumption(Root.SubjectId, Pack.Code, entry.Key.Path!, entry.Value.Value, entry.Value.Type, null, null)));

    /// <summary>Facts that wait to be inserted.</summary>
    internal List<object> Announced { get; } = [];

    internal Overrides? Overrides { get; }

    /// <summary>On the building's sheet, the members as this code sees them.</summary>
    internal IReadOnlyList<Node> Members { get; set; } = [];

    /// <summary>The action of a clause's rule: derives its values, gives its verdicts and announces its fact.</summary>
    public void Apply(int clauseIndex)
    {
        var clause = Pack.Clauses[clauseIndex];
        deriver.Derive(clause);
        if (clause.IsCheck && clause.Subject == Root.Scope)
        {
            findings[clauseIndex] = judge.Decide(clause, Root, this);
        }
        else if (clause.IsCheck)
        {
            foreach (var subject in Root.NodesOf(clause.Subject))
            {
                (innerFindings ??= [])[(subject, clauseIndex)] = judge.Decide(clause, subject, this);
            }
        }

        if (clause.Fact is not null)
        {
            Announced.Add(clause.Fact(this));
        }
    }

    /// <summary>Runs an expression again and records what it reads. Safe on any thread once the session has ended.</summary>
    public Trace Trace(Definition definition, Node node, Value[]? arguments = null)
    {
        var trace = new Trace();
        trace.Result = new Evaluator(this, replays: true).Run(definition, node, out _, arguments, trace);
        return trace;
    }

    /// <summary>Evaluates an expression that no verdict needs, such as a series of a figure.</summary>
    public Value Evaluate(Definition definition, Node node, out Gap? doubt) => new Evaluator(this, replays: true).Run(definition, node, out doubt);

    /// <summary>What one requirement gives on one node, or null where its <c>if</c> does not hold.</summary>
    public Outcome? Test(Requirement requirement, Node node) => new Judge(new(this, replays: true)).Test(requirement, node, null);

    /// <summary>The entry under <c>inputs</c> that gives this value, with its path.</summary>
    public (Entry Entry, string Path)? Supplied(Definition definition, Node node) =>
        definition.Declaration is not null && PackInputs.Find(this, node, definition) is var (owner, entry)
            ? (entry, owner.PathTo(definition.Name))
            : null;

    /// <summary>A rule that does not match is silent, so a check without a finding is an error.</summary>
    internal Finding FindingOf(Clause clause, Node subject) =>
        (subject == Root ? findings[clause.Index] : innerFindings?.GetValueOrDefault((subject, clause.Index)))
        ?? new Finding(this, subject, clause, new(Verdict.Error, subject) { Causes = Reasons.NeverFired });

    internal void NoteUse(Node node, Definition input) => (used ??= []).TryAdd((node.Subject, input), node);

    internal void NoteDefault(Cause absent, Value value, string type) => (defaults ??= []).TryAdd(absent, (value, type));

    private Assumption Assumed(Node node, Definition input) =>
        new(node.SubjectId, Pack.Code, input.Name, node[input.Slot], input.Type, Supplied(input, node)?.Entry, input);
}
