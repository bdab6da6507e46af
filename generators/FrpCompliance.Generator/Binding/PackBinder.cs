using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Generator.Kernels;
using FrpCompliance.Generator.Parsing;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;

namespace FrpCompliance.Generator.Binding;

/// <summary>Resolves the names and checks the dimensions of a whole pack.</summary>
internal sealed class PackBinder(SubmissionSchema schema, KernelSet kernels, Problems problems)
{
    private const string EveryTopic = "general";

    public BoundPack Bind(ManifestSyntax manifest, List<ClauseSyntax> syntax)
    {
        var scopes = new Scopes(schema, new(new($"rules/{manifest.Code}/{RuleFile.ManifestName}"), 1, 1));
        var clauses = new Declarer(scopes, problems).Declare(syntax);
        var definitions = new DefinitionBinder(schema, scopes, kernels, problems);
        foreach (var symbol in scopes.All.SelectMany(scope => scope.Symbols))
        {
            definitions.Bind(symbol, null);
        }

        for (var i = 0; i < clauses.Count; i++)
        {
            clauses[i].Index = i;
            Bind(clauses[i], definitions);
            new ExampleBinder(clauses[i], definitions).Bind();
        }

        return new(manifest, scopes.All, clauses);
    }

    public static IEnumerable<string> TopicsOf(ClauseSyntax clause) =>
        clause.Topics.Any(topic => topic.Text == EveryTopic) ? [] : clause.Topics.Select(topic => topic.Text);

    private void Bind(ClauseSymbol clause, DefinitionBinder definitions)
    {
        Symbol Condition(Expr expression) => definitions.Unnamed(expression, clause.Scope, clause, RuleType.Flag);
        BoundRequirement Requirement(RequirementSyntax syntax) => new(
            syntax,
            syntax.Test is null ? new(SymbolKind.Unnamed, "", clause.Scope, clause, syntax.Location) { Type = RuleType.Flag } : Condition(syntax.Test),
            syntax.If is null ? null : Condition(syntax.If));

        clause.When.AddRange(clause.Syntax.When.Select(Condition));
        clause.Valid.AddRange(clause.Syntax.Valid.Select(Requirement));
        clause.Requirements.AddRange(clause.Syntax.Requirements.Select(Requirement));
        clause.Figures.AddRange(clause.Syntax.Figures.Select(figure => Figure(figure, clause, definitions)));
        string[] topics = [.. schema.Root.Find("scope")!.Choices, EveryTopic];
        foreach (var topic in clause.Syntax.Topics.Where(topic => !topics.Contains(topic.Text)))
        {
            problems.Add(Faults.UnknownName, topic.Location, $"Unknown topic '{topic.Text}'.{Spelling.Suggest(topic.Text, topics)}");
        }
    }

    private static BoundFigure Figure(FigureSyntax syntax, ClauseSymbol clause, DefinitionBinder definitions)
    {
        RuleType x = new ListType(new NumberType(null)), y = x;
        var series = new List<(SeriesSyntax, Symbol, Symbol, Symbol?)>();
        foreach (var one in syntax.Series)
        {
            var (xs, ys) = (definitions.Unnamed(one.X, clause.Scope, clause, x), definitions.Unnamed(one.Y, clause.Scope, clause, y));
            (x, y) = (RuleType.Unify(x, xs.Type) ?? x, RuleType.Unify(y, ys.Type) ?? y);
            series.Add((one, xs, ys, one.Labels is null ? null : definitions.Unnamed(one.Labels, clause.Scope, clause, new ListType(new TextType(null)))));
        }

        definitions.CheckShownIn(syntax.X.Unit, x);
        definitions.CheckShownIn(syntax.Y.Unit, y);
        return new(syntax, x, y, series);
    }
}
