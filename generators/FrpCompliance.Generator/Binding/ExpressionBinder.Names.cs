using System.Text.RegularExpressions;
using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Generator.Parsing;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Generator.Binding;

// A name is a variable; or else, from the innermost item outwards, a definition, an input or a property.
internal sealed partial class ExpressionBinder
{
    private static readonly Regex WordStart = new("(?<=[a-z0-9])(?=[A-Z])");

    private Bound Path(Expr expression)
    {
        var bound = Resolve(expression);
        if (bound is BoundRead { Symbol: { Kind: SymbolKind.Function or SymbolKind.Table } function })
        {
            return Fault(Faults.Types, expression.Span, $"'{function.Name}' needs its arguments in brackets.");
        }

        return bound is BoundInput input && input.Path[input.Path.Count - 1] is { ByDirection: true } field && HasDirection(input.Target!)
            ? input with { Type = RuleType.Of(field.Type!.Fields[0]), Path = [.. input.Path, null] }
            : bound;
    }

    private bool HasDirection(Bound target) =>
        owner.Scope.Lineage.Concat((target.Type as ItemType)?.Scope.Lineage ?? []).Any(scope => scope.Name == Subjects.Direction);

    private Bound Resolve(Expr expression)
    {
        var bound = expression switch
        {
            NameExpr name => Lookup(name) ?? Fault(Faults.UnknownName, name.Span, $"Unknown name '{name.Name}'.{Hint(name.Name)}"),
            MemberExpr member => Member(Resolve(member.Target), member.Member),
            _ => Bind(expression),
        };
        return expression is NameExpr or MemberExpr && bound is BoundName named ? named with { Site = ++sites, Label = LabelOf(expression) } : bound;
    }

    private static string LabelOf(Expr expression) => expression switch
    {
        MemberExpr { Target: NameExpr or MemberExpr } member => $"{LabelOf(member.Target)}.{member.Member.Name}",
        MemberExpr member => $".{member.Member.Name}",
        _ => ((NameExpr)expression).Name,
    };

    private Bound? Lookup(NameExpr name)
    {
        if (variables.LastOrDefault(variable => variable.Name == name.Name) is { } found)
        {
            return found with { Name = found.Parameter < 0 ? $"{found.Name}_{found.Site}" : found.Name };
        }

        var lineage = owner.Scope.Lineage.ToList();
        for (var up = 0; up < lineage.Count; up++)
        {
            var node = new BoundNode(lineage[up], up);

            // The building's own definitions come before its inputs, so a direction does not answer for those.
            if ((On(node, name, shared: lineage[up].Name != Subjects.Direction) ?? (lineage[up].Name == name.Name ? node : null)) is { } bound)
            {
                return bound;
            }
        }

        return name.Name switch
        {
            Subjects.Building => new BoundNode(definitions.Scopes[Subjects.Building], lineage.Count),
            "stage" => new BoundProperty(new TextType(["design", "as-built"]), "stage"),
            "pi" => new BoundNumber(RuleType.Plain, Math.PI, "π"),
            "true" or "false" => new BoundNumber(RuleType.Flag, name.Name == "true" ? 1 : 0, name.Name),
            _ => null,
        };
    }

    private Bound Member(Bound target, NameExpr name)
    {
        var cell = (target.Type as ResultType)?.Shape.Parts.Select(part => SnakeCase(part.Name)).ToList().IndexOf(name.Name) ?? -1;
        var found = target.Type switch
        {
            AnyType => new BoundFault(),
            ItemType => On(target, name, shared: true),
            InputType input => FieldOf(target, input.Record, name.Name, shared: false),
            ResultType result when cell >= 0 => new BoundCell(RuleType.Of(result.Shape.Parts[cell]), cell) { Target = target },
            _ => null,
        };
        return found ?? Fault(Faults.UnknownName, name.Span, $"{Capital(target.Type.Name)} has no '{name.Name}'.{Spelling.Suggest(name.Name, NamesOn(target.Type))}");
    }

    private Bound? On(Bound target, NameExpr name, bool shared)
    {
        var scope = ((ItemType)target.Type).Scope;
        if (scope.List is { } list && list != owner)
        {
            definitions.Bind(list, name.Span);
        }

        // Within its own definition, a name that hides an input still means the input.
        var input = FieldOf(target, (scope.Source as InputType)?.Record, name.Name, shared: false) ?? (shared ? FieldOf(target, scope.Shared, name.Name, shared: true) : null);
        if (scope.Symbols.Find(symbol => symbol.Name == name.Name) is { } symbol && !(symbol == owner && (input is not null || HidesOuterInput(scope, name.Name))))
        {
            definitions.Bind(symbol, name.Span);
            owner.Uses[symbol] = name.Span;
            return symbol.Type is AnyType && symbol.IsStored ? new BoundFault() : new BoundRead(symbol) { Target = target };
        }

        return (Bound?)input ?? (PropertyOf(scope, name.Name) is { } type ? new BoundProperty(type, name.Name) { Target = target } : null);
    }

    private static bool HidesOuterInput(ScopeSymbol scope, string name) =>
        scope.Lineage.Skip(1).Any(outer => (outer.Source as InputType)?.Record.Find(name) is not null);

    private static BoundInput? FieldOf(Bound target, RecordType? record, string name, bool shared) => record?.Find(name) switch
    {
        null or { Kind: FieldKind.PerCode } => null,
        var field when target is BoundInput before => before with { Type = RuleType.Of(field), Path = [.. before.Path, field] },
        var field => new(RuleType.Of(field), shared, [field]) { Target = target },
    };

    private RuleType? PropertyOf(ScopeSymbol scope, string name)
    {
        if (scope.Name is Subjects.Building or Subjects.Storey && Subjects.MemberKinds.FirstOrDefault(kind => kind + "s" == name) is { } members)
        {
            owner.ReadsMembers = true;
            return new ListType(new ItemType(definitions.Scopes[members]));
        }

        return name switch
        {
            "name" => scope.Name == Subjects.Direction ? new TextType(Subjects.Directions) : scope.Source as TextType ?? new TextType(null),
            "index" when scope.List is not null => RuleType.Plain,
            "value" when !scope.IsSubject => scope.Source,
            "above" or "below" when scope.List is not null => new ListType(new ItemType(scope)),
            _ => null,
        };
    }

    private string Hint(string name) =>
        definitions.Scopes.All.FirstOrDefault(scope => scope.Root == owner.Scope.Root && scope.Symbols.Exists(symbol => symbol.Name == name)) is { } other
            ? $" It belongs to each {other.Name}; read it from one, or over their list."
            : Spelling.Suggest(name, variables.Select(variable => variable.Name).Concat(owner.Scope.Lineage.SelectMany(scope => NamesOn(new ItemType(scope)))));

    private static IEnumerable<string> NamesOn(RuleType type) => type switch
    {
        ItemType { Scope: var scope } => scope.Symbols.Select(symbol => symbol.Name)
            .Concat(scope.Source is InputType ? NamesOn(scope.Source) : []).Concat(scope.Shared?.Fields.Select(field => field.Name) ?? []),
        InputType input => input.Record.Fields.Select(field => field.Name),
        ResultType result => result.Shape.Parts.Select(part => SnakeCase(part.Name)),
        _ => [],
    };

    private static string SnakeCase(string name) => WordStart.Replace(name, "_").ToLowerInvariant();
}
