using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;

namespace FrpCompliance.Engine.Results;

/// <summary>A named value of a subject, taken from its governing load case or item.</summary>
/// <param name="Doubt">Why a known value cannot be relied on.</param>
public readonly record struct DerivedValue(Definition Definition, Node Node, Value Value, Gap? Doubt);

/// <summary>What one code found for one subject.</summary>
public sealed class SubjectResults
{
    private readonly Finding[] checks;

    internal SubjectResults(Sheet sheet, Node node, Attestations attestations)
    {
        (Sheet, Node, Id) = (sheet, node, node.SubjectId);
        checks = Array.ConvertAll(sheet.Pack.ChecksOf(node.Scope), clause => sheet.FindingOf(clause, node));
        var findings = new List<Finding>(checks.Length);
        foreach (var check in checks)
        {
            if (RunResults.InScope(check.Clause!, sheet.Submission))
            {
                findings.Add(attestations.Settle(check));
            }
        }

        findings.AddRange(Claim.Judge(this).Select(attestations.Settle));
        Findings = findings;
        foreach (var finding in findings)
        {
            Worst = finding.Verdict > Worst ? finding.Verdict : Worst;
        }
    }

    public Sheet Sheet { get; }

    public Node Node { get; }

    public string Id { get; }

    /// <summary>One for each check in scope, then one for each claim.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The gravest verdict of its findings.</summary>
    internal Verdict Worst { get; } = Verdict.NotApplicable;

    /// <summary>Every number that the code defines for this subject, known or not.</summary>
    public IEnumerable<DerivedValue> Values => Sheet.Pack.PublishedOf(Node.Scope).Select(ValueOf);

    /// <summary>The words to which the code gives a meaning, known or not.</summary>
    public IEnumerable<DerivedValue> States => Sheet.Pack.StatesOf(Node.Scope).Select(ValueOf);

    /// <summary>The clauses that give values and no verdict, where none of their numbers is known, and why.</summary>
    public IEnumerable<(Clause Clause, Gap Gap)> NotComputed => NotComputedAmong(Values);

    /// <summary>As <see cref="NotComputed"/>, for a caller that holds the <see cref="Values"/> already.</summary>
    public static IEnumerable<(Clause Clause, Gap Gap)> NotComputedAmong(IEnumerable<DerivedValue> values) => values
        .Where(value => value.Definition is { Kind: DefinitionKind.Value, Clause.IsCheck: false })
        .GroupBy(value => value.Definition.Clause!, value => value.Value.Gap)
        .Where(clause => clause.All(gap => gap is not null))
        .Select(clause => (clause.Key, clause.MaxBy(gap => gap!.AsVerdict())!));

    /// <summary>A value that exists once for each item is that of the item that governs the nearest check resting on it.</summary>
    public DerivedValue ValueOf(Definition definition)
    {
        if (definition.Scope == Node.Scope)
        {
            return On(Node, definition);
        }

        var (nodes, gap) = (new List<Node>(), (Gap?)null);
        Node.Collect(definition.Scope, nodes, ref gap);
        var known = nodes.FindAll(node => node[definition.Slot].IsKnown);
        if (known.Count == 0)
        {
            var gravest = nodes.Find(node => node[definition.Slot].Gap!.Kind != CauseKind.NotApplicable) ?? nodes.FirstOrDefault();
            return gravest is null ? new(definition, Node, gap ?? Reasons.NoItem, null) : On(gravest, definition);
        }

        return On(known.Count == 1 ? known[0] : Governing(definition, known), definition);
    }

    private static DerivedValue On(Node node, Definition definition) => new(definition, node, node[definition.Slot], node.DoubtAbout(definition.Slot));

    private Node Governing(Definition definition, List<Node> candidates)
    {
        var (best, nearest, worst) = (candidates[0], int.MaxValue, default(Outcome));
        foreach (var check in checks)
        {
            if (check.Outcome is { Requirement: not null, Verdict: Verdict.Pass or Verdict.Fail or Verdict.Review } outcome
                && Sheet.Pack.Distance(check.Clause!, definition.Clause!) is { } distance
                && (distance < nearest || (distance == nearest && outcome.IsWorseThan(worst)))
                && Nearest(candidates, check) is { } node)
            {
                (best, nearest, worst) = (node, distance, outcome);
            }
        }

        return best;
    }

    // A check points at its governing item, and at any item that one of that item's values names, such as the face in tension.
    private Node? Nearest(List<Node> candidates, Finding check)
    {
        var governing = check.Outcome.Node;
        var pointed = new List<Node> { governing };
        for (var slot = 0; governing != Node && slot < governing.Scope.Stored; slot++)
        {
            if (governing[slot].Item is Node named && named.IsWithin(Node))
            {
                pointed.Add(named);
            }
        }

        for (var scope = candidates[0].Scope; scope != Node.Scope; scope = scope.Parent!)
        {
            if (pointed.Find(node => node.Scope.IsWithin(scope))?.Ancestor(scope) is { } holder)
            {
                if (candidates.Find(candidate => candidate.IsWithin(holder)) is { } found)
                {
                    return found;
                }
            }
        }

        return null;
    }
}
