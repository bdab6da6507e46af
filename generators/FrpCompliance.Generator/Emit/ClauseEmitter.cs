using FrpCompliance.Generator.Binding;
using FrpCompliance.Generator.Parsing;
using FrpCompliance.Model.Documents;
using static FrpCompliance.Generator.Emit.CSharp;

namespace FrpCompliance.Generator.Emit;

/// <summary>Writes one clause as an NRules rule, with its fact, its expressions and its description.</summary>
internal sealed class ClauseEmitter(string code, ClauseSymbol clause)
{
    private const int Indent = 12;
    private readonly DefinitionEmitter definitions = new(8);

    public static string ClassOf(ClauseSymbol clause) => $"{clause.Subject.Name}_{Identifier(clause.Syntax.Id.Text)}_{clause.Index}";

    public string Emit()
    {
        var syntax = clause.Syntax;
        var early = clause.Definitions.Where(symbol => symbol.Kind == SymbolKind.Input && !ClauseGraph.ReadsOwnValues(symbol)).ToList();
        (string Name, string Value)[] properties =
        [
            ("Id", Literal($"{code}/{syntax.Id.Text}")),
            ("Cites", Literal(syntax.Cites)),
            ("Title", Literal(syntax.Title)),
            ("Location", definitions.Location(syntax.Id.Location)),
            ("LastLine", Whole(syntax.LastLine)),
            ("Subject", $"s[{clause.Subject.Index}]"),
            ("Scope", $"s[{clause.Scope.Index}]"),
            ("Rule", $"static () => new {ClassOf(clause)}()"),
            ("Fact", clause.IsMatched ? "static batch => new Derived(batch)" : "null"),
            ("Topics", $"[{Join(PackBinder.TopicsOf(syntax), Literal)}]"),
            ("Note", Literal(syntax.Note)),
            ("Reading", Literal(syntax.Reading)),
            ("GateSlot", Whole(clause.Scope.GateOf(clause))),
            ("Uses", $"[{Join(clause.Uses, used => Whole(used.Index))}]"),
            ("Inputs", Lines(early, symbol => definitions.Emit(symbol), Indent)),
            ("When", Lines(clause.When, symbol => definitions.Emit(symbol), Indent)),
            ("Definitions", Lines(clause.Definitions.Except(early), symbol => definitions.Emit(symbol), Indent)),
            ("Valid", Lines(clause.Valid, Requirement, Indent)),
            ("Requirements", Lines(clause.Requirements, Requirement, Indent)),
            ("Figures", clause.Figures.Count == 0 ? "null" : $"() => {Lines(clause.Figures, Figure, Indent)}"),
            ("Examples", $"() => {Lines(clause.Examples, Example, Indent)}"),
        ];
        var assignments = properties.Where(property => property.Value is not ("null" or "[]")).Select(property => $"            {property.Name} = {property.Value},");
        return $$"""
                [Name({{Literal($"{code}/{syntax.Id.Text}")}})]
                private sealed class {{ClassOf(clause)}} : Rule
                {
            {{Define()}}

                    public static Clause Describe(Scope[] s) => new()
                    {
            {{string.Join("\n", assignments)}}
                    };
            {{definitions.Members}}
                }
            """;
    }

    private string Define()
    {
        List<string> facts = [.. clause.Matches.Select(matched => $"{ClassOf(matched)}.Derived"), .. clause.WaitsForMembers ? ["MembersChecked"] : Array.Empty<string>()];
        return $$"""
            {{(clause.IsMatched ? "        public sealed class Derived(Batch batch) : Fact(batch);\n\n" : "")}}        public override void Define()
                    {
                        {{facts.FirstOrDefault() ?? "SubjectRead"}} fact = null!;
                        When().Match(() => fact){{string.Concat(facts.Skip(1).Select(fact => $".Match<{fact}>()"))}};
                        Then().Do(_ => fact.Batch.Apply({{clause.Index}}));
                    }
            """;
    }

    private string Requirement(BoundRequirement requirement)
    {
        var sides = requirement.Comparison?.Operands;
        var type = sides is null ? null : RuleType.Unify(sides[0].Type, sides[1].Type)!.Tag;
        return $"new({definitions.Emit(requirement.Test, requirement.Comparison)}, {definitions.Emit(requirement.If)}, "
            + $"{Literal(requirement.Syntax.Reviews)}, {Literal(requirement.Syntax.Because)}, {Literal(type)})";
    }

    private string Figure(BoundFigure figure)
    {
        static string Axis(AxisSyntax axis, RuleType type) => $"new({Literal(axis.Title)}, {Literal(type.Tag)}, {Literal(axis.Unit?.Text)}, {Literal(axis.Reversed)})";
        var series = Join(figure.Series, one => $"new({Literal(one.Syntax.Name)}, {Literal(one.Syntax.Style)}, {Join([one.X, one.Y, one.Labels], Unprinted)})");
        return $"new({Literal(figure.Syntax.Title)}, {Axis(figure.Syntax.X, figure.X)}, {Axis(figure.Syntax.Y, figure.Y)}, {Literal(figure.Syntax.ToScale)}, [{series}])";
    }

    private string Example(BoundExample example)
    {
        var (map, then) = (example.Syntax, (DocMap)example.Syntax["then"]!);
        var given = Join(example.Given, entry => entry.Target is BoundRead { Symbol: var symbol }
            ? $"new(s[{symbol.Scope.Index}], {symbol.Slot}, null, {definitions.Constant(entry.Value)})"
            : $"new(null, 0, {Literal(((BoundInput)entry.Target).PathText.Replace(".*", ""))}, {definitions.Constant(entry.Value)})");
        var expected = Join(example.Then, one => $"new({Unprinted(one.Expression)}, {definitions.Constant(one.Value)}, {Literal(one.Tolerance)}, {Literal(one.Unknown)})");
        var utilization = example.Utilization is var (number, tolerance) ? $"({Literal(number)}, {Literal(tolerance)})" : "null";
        return $"new({Literal(map.Text("from"))}, {definitions.Location(map.Location)}, {Literal(map.Text("in"))}, {Literal(map.Text("subject"))}, "
            + $"{Literal(map["with"] is { } patch ? FlowWriter.Write(patch) : null)}, {Literal(map.Text("item"))}, [{given}], [{expected}], {Literal(then.Text("verdict"))}) "
            + $"{{ Utilization = {utilization}, Case = {Literal(then.Text("case"))} }}";
    }

    private string Unprinted(Symbol? symbol) => definitions.Emit(symbol, printed: false);
}
