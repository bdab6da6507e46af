using FrpCompliance.Engine.Chaining;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Documents;
using NRules.Fluent.Dsl;

namespace FrpCompliance.Engine.Packs;

/// <summary>One provision of a code, for one kind of subject.</summary>
public sealed class Clause
{
    /// <summary><c>CODE/SECTION/SLUG</c>.</summary>
    public required string Id { get; init; }

    public required string Cites { get; init; }

    public required Words Title { get; init; }

    public required Location Location { get; init; }

    public required int LastLine { get; init; }

    /// <summary>What it gives one verdict for.</summary>
    public required Scope Subject { get; init; }

    /// <summary>What it is evaluated for: the subject, or each item of a list in it.</summary>
    public required Scope Scope { get; init; }

    public required Func<Rule> Rule { get; init; }

    /// <summary>Makes the fact that says it has been derived; null if no rule matches that fact.</summary>
    public Func<Batch, Fact>? Fact { get; init; }

    public required Func<Example[]> Examples { get; init; }

    /// <summary>Empty if every <c>scope</c> includes it.</summary>
    public IReadOnlyList<string> Topics { get; init; } = [];

    public Words? Note { get; init; }

    /// <summary>corrected, interpreted or recalled, where the clause departs from the printed text or goes beyond it.</summary>
    public string? Reading { get; init; }

    /// <summary>Inputs that do not wait for <see cref="When"/>, in the order of evaluation.</summary>
    public Definition[] Inputs { get; init; } = [];

    public Definition[] When { get; init; } = [];

    /// <summary>Values, lists, functions and tables, in the order of evaluation.</summary>
    public Definition[] Definitions { get; init; } = [];

    public Requirement[] Valid { get; init; } = [];

    public Requirement[] Requirements { get; init; } = [];

    public Func<Figure[]>? Figures { get; init; }

    /// <summary>The slot that says whether it applies to a node; -1 if it always does.</summary>
    public int GateSlot { get; init; } = -1;

    /// <summary>Positions in the pack of the clauses whose values it reads.</summary>
    public int[] Uses { get; init; } = [];

    public bool IsCheck => Requirements.Length > 0;

    public int Index { get; internal set; }

    internal Gap? Unconfirmed => Reading is "interpreted" or "recalled" ? field ??= new(new(CauseKind.Unconfirmed, this)) : null;
}

/// <summary>A condition that a check requires, or that bounds a formula's range.</summary>
/// <param name="If">It counts only where this holds.</param>
/// <param name="Reviews">Whether not meeting it calls for an engineer, instead of failing.</param>
/// <param name="Because">What the reader is told when it is not met.</param>
/// <param name="Type">The base unit of both sides, if it compares a demand with a capacity.</param>
public sealed record Requirement(Definition Test, Definition? If, bool Reviews, Words? Because, string? Type)
{
    /// <summary>Whether nothing is computed and only an engineer can decide.</summary>
    public bool IsJudgement => Test.Body is null;
}
