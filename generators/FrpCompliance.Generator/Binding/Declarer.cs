using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Generator.Parsing;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Generator.Binding;

/// <summary>Gives every clause its scope and every definition its symbol, before any expression is bound.</summary>
internal sealed class Declarer(Scopes scopes, Problems problems)
{
    private readonly List<(ClauseSyntax Clause, TargetSyntax Target)> waiting = [];
    private readonly Dictionary<(ClauseSyntax, TargetSyntax), ClauseSymbol> declared = [];

    public List<ClauseSymbol> Declare(List<ClauseSyntax> clauses)
    {
        var targets = clauses.SelectMany(clause => clause.Targets.Select(target => (Clause: clause, Target: target))).ToList();
        foreach (var twin in targets.GroupBy(entry => (entry.Clause.Id.Text, entry.Target.Kind)).SelectMany(group => group.Skip(1).Select(entry => (entry, group.First()))))
        {
            problems.Add(Faults.Duplicate, twin.entry.Clause.Id.Location,
                $"The clause '{twin.entry.Clause.Id.Text}' is already defined for {twin.entry.Target.Kind} at {twin.Item2.Clause.Id.Location}.");
        }

        // A clause may be about items that a later file defines, so go round until no more can be placed.
        waiting.AddRange(targets);
        while (waiting.RemoveAll(entry => TryDeclare(entry.Clause, entry.Target)) > 0 || waiting.Exists(AddsSchemaList))
        {
        }

        foreach (var (clause, target) in waiting)
        {
            var item = Unplaced(clause, target).First();
            problems.Add(Faults.UnknownName, clause.Definitions.FirstOrDefault(d => d.Within?.Text == item)?.Within!.Location ?? target.Location,
                $"No list within {target.Kind} has items called '{item}'.{Spelling.Suggest(item, scopes.Within(scopes[target.Kind]).Skip(1).Select(scope => scope.Name))}");
        }

        return [.. targets.Where(declared.ContainsKey).Select(entry => declared[entry])];
    }

    private bool AddsSchemaList((ClauseSyntax Clause, TargetSyntax Target) entry) =>
        Unplaced(entry.Clause, entry.Target).Any(item => scopes.AddFromSchema(item, scopes[entry.Target.Kind]));

    private IEnumerable<string> Unplaced(ClauseSyntax clause, TargetSyntax target) => Scopes.ItemsNamedIn(clause, target).Where(item =>
        scopes.Find(item, scopes[target.Kind]) is null && (item == target.Item || !clause.Definitions.Any(definition => definition.Each?.Text == item)));

    private bool TryDeclare(ClauseSyntax syntax, TargetSyntax target)
    {
        if (Unplaced(syntax, target).Any())
        {
            return false;
        }

        var subject = scopes[target.Kind];
        var clause = declared[(syntax, target)] = new(syntax, subject, target.Item is null ? subject : scopes.Find(target.Item, subject)!);
        if (syntax.When.Count + syntax.Valid.Count > 0)
        {
            clause.Scope.Gates.Add(clause);
        }

        foreach (var definition in syntax.Definitions)
        {
            var scope = definition.IsInput ? subject : definition.Within is null ? clause.Scope : scopes.Find(definition.Within.Text, clause.Scope);
            if (scope is null)
            {
                problems.Add(Faults.UnknownName, definition.Within!.Location, $"No list defined so far within {clause.Scope.Name} has items called '{definition.Within.Text}'.");
            }
            else
            {
                Declare(definition, scope, clause);
            }
        }

        return true;
    }

    private void Declare(DefinitionSyntax syntax, ScopeSymbol scope, ClauseSymbol clause)
    {
        // Results hold one value for each subject, code and name, so the lists within a subject share its names.
        var twin = scopes.All.Where(other => other.Subject == scope.Subject).SelectMany(other => other.Symbols).FirstOrDefault(other => other.Name == syntax.Name);
        if (twin is not null)
        {
            problems.Add(Faults.Duplicate, syntax.Key.Location, $"'{syntax.Name}' is already defined for {scope.Subject.Name} at {twin.Location}.");
            return;
        }

        var kind = syntax.IsInput ? SymbolKind.Input
            : syntax.Table is not null ? SymbolKind.Table
            : syntax.Each is not null ? SymbolKind.List
            : syntax.Parameters is not null ? SymbolKind.Function
            : SymbolKind.Value;
        var symbol = new Symbol(kind, syntax.Name, scope, clause, syntax.Key.Location) { Syntax = syntax, Text = syntax.IsInput ? syntax.Body?.Span.Text ?? "" : "" };
        scope.Symbols.Add(symbol);
        if (syntax.Each is { } item)
        {
            if (Subjects.Kinds.Contains(item.Text) || !Scanner.IsName(item.Text) || scopes.Find(item.Text, scope.Subject)?.Subject == scope.Subject)
            {
                problems.Add(Faults.Duplicate, item.Location, $"'{item.Text}' is taken, or is not a name. Call these items something else.");
            }

            scopes.AddItems(symbol, Subjects.Kinds.Contains(item.Text) ? "item" : item.Text);
        }
    }
}
