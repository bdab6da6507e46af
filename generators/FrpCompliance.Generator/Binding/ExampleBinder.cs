using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Generator.Parsing;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Generator.Binding;

/// <summary>Checks the names and dimensions in a clause's examples.</summary>
internal sealed class ExampleBinder(ClauseSymbol clause, DefinitionBinder definitions)
{
    private const double UsualTolerance = 0.001;
    private static readonly string[] Unknowns = ["not-applicable", "missing-data", "review", "error"];
    private static readonly string[] Verdicts = ["pass", "fail", .. Unknowns];
    private static readonly string[] AboutTheCheck = ["verdict", "utilization", "case"];

    private Problems Problems => definitions.Problems;

    // An example is for the first kind of subject under the clause's `for`, unless it names another.
    public void Bind()
    {
        var kinds = clause.Syntax.Targets.Select(target => target.Kind).ToList();
        foreach (var stray in clause.Syntax.Examples.Where(map => map["for"] is not null && !kinds.Contains(map.Text("for")!)))
        {
            Problems.Add(Faults.BadExample, stray["for"]!.Location, $"This clause is for {string.Join(" and ", kinds)}.");
        }

        clause.Examples.AddRange(clause.Syntax.Examples.Where(map => (map.Text("for") ?? kinds[0]) == clause.Subject.Name).Select(Example));
    }

    private BoundExample Example(DocMap map)
    {
        if (map["from"] is not DocScalar || map["then"] is not DocMap { Entries.Count: > 0 } || map["given"] is not (null or DocMap))
        {
            Problems.Add(Faults.BadExample, map.Location, "An example says under 'from' where its numbers come from, and has mappings under 'then' and perhaps 'given'.");
        }

        var then = map["then"] as DocMap ?? new(map.Location, []);
        if (then["verdict"] is { } verdict && !Verdicts.Contains(then.Text("verdict")))
        {
            Problems.Add(Faults.BadExample, verdict.Location, $"A verdict is one of {string.Join(", ", Verdicts)}.");
        }

        if (clause.Requirements.Count == 0 && then.Entries.FirstOrDefault(entry => AboutTheCheck.Contains(entry.Key.Text)).Key is { } stray)
        {
            Problems.Add(Faults.BadExample, stray.Location, $"This clause requires nothing, so it has no {stray.Text}.");
        }

        return new(map, [.. ((map["given"] as DocMap)?.Entries ?? []).Select(Given)], [.. then.Without(AboutTheCheck).Entries.Select(Expectation)])
        {
            Utilization = then["utilization"] is { } node && Approximate(node, RuleType.Plain) is (BoundNumber number, var tolerance) ? (number.Value, tolerance) : null,
        };
    }

    private (Bound, Bound) Given(DocEntry entry)
    {
        var target = Expression(entry.Key).Body!;
        if (target is not (BoundRead or BoundInput or BoundFault))
        {
            Problems.Add(Faults.BadExample, entry.Key.Location, "'given' sets a value or an input by its name.");
        }

        return (target, Constant(entry.Value, target.Type));
    }

    private BoundExpectation Expectation(DocEntry entry)
    {
        var expression = Expression(entry.Key);
        if (entry.Value is DocScalar word && Unknowns.Contains(word.Text))
        {
            return new(expression, new BoundText(word.Text), 0, word.Text);
        }

        var (value, tolerance) = Approximate(entry.Value, expression.Type);
        return new(expression, value, tolerance, null);
    }

    // A plain name may be that of a value on the items of a list.
    private Symbol Expression(DocScalar key)
    {
        var expression = ExpressionParser.Parse(key, Problems);
        var first = key.Text.Split('.', '(')[0];
        bool Knows(ScopeSymbol scope) => scope.Symbols.Exists(symbol => symbol.Name == first) || (scope.Source as InputType)?.Record.Find(first) is not null;
        var others = clause.Definitions.Select(symbol => symbol.Scope).Concat(definitions.Scopes.Within(clause.Subject).Where(scope => scope.Symbols.Exists(symbol => symbol.Name == first)));
        var scope = clause.Scope.Lineage.Any(Knows) ? clause.Scope : others.FirstOrDefault(Knows) ?? clause.Scope;
        return definitions.Unnamed(expression, scope, clause, RuleType.Any);
    }

    private (Bound Value, double Tolerance) Approximate(DocNode node, RuleType type)
    {
        if (node is not DocScalar scalar || type is not NumberType number)
        {
            return (Constant(node, type), UsualTolerance);
        }

        var parts = scalar.Text.Split('±');
        var value = Constant(new DocScalar(node.Location, parts[0]), type);
        var size = Math.Abs((value as BoundNumber)?.Value ?? 0);
        var isShare = parts.Length == 1 || parts[1].Contains("%");
        var margin = parts.Length == 1 ? UsualTolerance : (Constant(new DocScalar(node.Location, parts[1]), isShare ? RuleType.Plain : number) as BoundNumber)?.Value ?? 0;
        return (value, isShare ? margin * size : margin);
    }

    private Bound Constant(DocNode node, RuleType type)
    {
        var text = (node as DocScalar)?.Text.Trim();
        string? problem = null;
        switch (type)
        {
            case AnyType:
                return new BoundFault();
            case ListType list when node is DocList items:
                return new BoundList(type, [.. items.Items.Select(item => Constant(item, list.Element))]);
            case ListType or InputType when text == "none":
                return type is ListType ? new BoundList(type, []) : new BoundList(RuleType.Any, []);
            case NumberType when text == "0":
                return new BoundNumber(type, 0, text);
            case NumberType when text is not null && (problem = Quantity.TryParse(text, Unit.Of(type.Tag), out var quantity)) is null:
                return new BoundNumber(type, quantity.Number, text);
            case TextType choice when text is not null && choice.Words?.Contains(text) != false:
                return new BoundText(text);
            case var _ when type == RuleType.Flag && text is "true" or "false":
                return new BoundNumber(type, text == "true" ? 1 : 0, text);
            default:
                var words = type is TextType { Words: { } known } ? Spelling.Suggest(text ?? "", known) : "";
                Problems.Add(Faults.BadExample, node.Location, problem ?? $"Expected {type.Name}.{words} Give records through 'in' and 'with'.");
                return new BoundFault();
        }
    }
}
