using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>The working of one code on one member, or on the building with its directions and storeys.</summary>
public sealed class Sheet
{
    private readonly Finding?[] findings;
    private Dictionary<(Node Subject, int Clause), Finding>? innerFindings;
    private Dictionary<(Node Subject, Definition Input), Node>? used;
    private Dictionary<Cause, (Value Value, string Type)>? defaults;

    internal Sheet(Pack pack, Submission submission, Node root, Overrides? overrides)
    {
        (Pack, Submission, Root, Overrides) = (pack, submission, root, overrides);
        findings = new Finding?[pack.Clauses.Count];
    }

    public Pack Pack { get; }

    public Submission Submission { get; }

    public Node Root { get; }

    /// <summary>Each default used and each value given under <c>inputs</c>.</summary>
    public IEnumerable<Assumption> Assumptions =>
        (used ?? []).Select(use => Assumed(use.Value, use.Key.Input)).Concat((defaults ?? []).Select(entry =>
            new Assumption(Root.SubjectId, Pack.Code, entry.Key.Path!, entry.Value.Value, entry.Value.Type, null, null)));

    internal Overrides? Overrides { get; }

    /// <summary>On the building's sheet, the members as this code sees them.</summary>
    internal IReadOnlyList<Node> Members { get; set; } = [];

    /// <summary>Runs an expression again and records what it reads. Safe on any thread once the session has ended.</summary>
    public Trace Trace(Definition definition, Node node, Value[]? arguments = null)
    {
        var trace = new Trace(definition.TraceLength);
        trace.Result = new Evaluator(this, replays: true).Run(definition, node, out _, arguments, trace);
        definition.TraceLength = trace.Length;
        return trace;
    }

    /// <summary>Evaluates an expression that no verdict needs, such as a series of a figure.</summary>
    public Value Evaluate(Definition definition, Node node, out Gap? doubt) => new Evaluator(this, replays: true).Run(definition, node, out doubt);

    /// <summary>What one requirement gives on one node, or null where its <c>if</c> does not hold.</summary>
    public Outcome? Test(Requirement requirement, Node node) => new Judge(this, new(this, replays: true)).Test(requirement, node, null);

    /// <summary>The entry under <c>inputs</c> that gives this value, with its path.</summary>
    public (Entry Entry, string Path)? Supplied(Definition definition, Node node) =>
        definition.Declaration is not null && PackInputs.Find(this, node, definition) is var (owner, entry)
            ? (entry, owner.PathTo(definition.Name))
            : null;

    internal void Enter(Finding finding)
    {
        if (finding.SubjectNode == Root)
        {
            findings[finding.Clause!.Index] = finding;
        }
        else
        {
            (innerFindings ??= [])[(finding.SubjectNode, finding.Clause!.Index)] = finding;
        }
    }

    /// <summary>A rule that does not match is silent, so a check without a finding is an error.</summary>
    internal Finding FindingOf(Clause clause, Node subject) =>
        (subject == Root ? findings[clause.Index] : innerFindings?.GetValueOrDefault((subject, clause.Index)))
        ?? new Finding(this, subject, clause, new(Verdict.Error, subject) { Causes = Reasons.NeverFired });

    internal void NoteUse(Node node, Definition input) => (used ??= []).TryAdd((node.Subject, input), node);

    internal void NoteDefault(Cause absent, Value value, string type) => (defaults ??= []).TryAdd(absent, (value, type));

    private Assumption Assumed(Node node, Definition input) =>
        new(node.SubjectId, Pack.Code, input.Name, node[input.Slot], input.Type, Supplied(input, node)?.Entry, input);
}
