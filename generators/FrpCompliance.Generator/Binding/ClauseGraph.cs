using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Generator.Parsing;

namespace FrpCompliance.Generator.Binding;

/// <summary>Works out which facts each rule matches, and refuses clauses that would wait for each other.</summary>
internal sealed class ClauseGraph(Problems problems)
{
    private readonly Dictionary<ClauseSymbol, HashSet<ClauseSymbol>> upstream = [];
    private readonly List<ClauseSymbol> underway = [];

    public static void Link(IReadOnlyList<ClauseSymbol> clauses, Problems problems)
    {
        var graph = new ClauseGraph(problems);
        foreach (var clause in clauses)
        {
            graph.Visit(clause);
            graph.CheckConditions(clause);
        }
    }

    /// <summary>Whether a symbol reads, within its own clause, anything that waits for the clause's <c>when</c>.</summary>
    public static bool ReadsOwnValues(Symbol symbol) =>
        symbol.Uses.Keys.Any(used => used.Clause == symbol.Clause && (used.Kind != SymbolKind.Input || ReadsOwnValues(used)));

    private void Visit(ClauseSymbol clause)
    {
        if (upstream.ContainsKey(clause))
        {
            return;
        }

        underway.Add(clause);
        var uses = clause.Evaluated.SelectMany(symbol => symbol.Uses).Where(use => use.Key.Clause is { } other && other != clause);
        foreach (var use in uses.GroupBy(use => use.Key.Clause!).OrderBy(group => group.Key.Index))
        {
            Use(clause, use.Key, use.First().Value);
        }

        underway.Remove(clause);
        var implied = new HashSet<ClauseSymbol>(clause.Uses.SelectMany(used => upstream[used]));
        upstream[clause] = [.. implied, .. clause.Uses];
        clause.WaitsForMembers = clause.Evaluated.Any(symbol => symbol.ReadsMembers);
        clause.Matches.AddRange(clause.Uses.Where(used => !implied.Contains(used)));
        clause.Matches.ForEach(matched => matched.IsMatched = true);
        if (clause.WaitsForMembers && clause.Scope.Root.Parent is not null)
        {
            problems.Add(Faults.Cycle, clause.Syntax.Id.Location, "A member's clause cannot read other members.");
        }
    }

    private void Use(ClauseSymbol clause, ClauseSymbol used, Span at)
    {
        if (underway.Contains(used))
        {
            var chain = underway.SkipWhile(other => other != used).Append(used).Select(other => other.Syntax.Id.Text);
            problems.Add(Faults.Cycle, at.Scalar, at.Start, $"These clauses wait for each other: {string.Join(" → ", chain)}. Move a value to another clause.");
            return;
        }

        // Members are checked between the building's two firings, so rules match facts of their own session only.
        var isMember = used.Scope.Root.Parent is not null;
        if (used.Scope.Root != clause.Scope.Root && isMember)
        {
            return;
        }

        Visit(used);
        if (used.Scope.Root == clause.Scope.Root)
        {
            clause.Uses.Add(used);
        }
        else if (upstream[used].Append(used).Any(other => other.WaitsForMembers))
        {
            problems.Add(Faults.Cycle, at.Scalar, at.Start, $"'{at.Text}' rests on the members' values, so a member's clause cannot read it.");
        }
    }

    private void CheckConditions(ClauseSymbol clause)
    {
        foreach (var condition in clause.When.Where(ReadsOwnValues))
        {
            problems.Add(Faults.Cycle, condition.Location, "'when' cannot read the clause's own values, which wait for it. Define them in an earlier clause, or use 'if' under 'require'.");
        }
    }
}
