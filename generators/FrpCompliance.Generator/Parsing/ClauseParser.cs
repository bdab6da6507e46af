using System.Text.RegularExpressions;
using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Generator.Parsing;

/// <summary>Reads one entry of a rule file.</summary>
internal sealed class ClauseParser(Problems problems)
{
    private static readonly Regex IdForm = new(@"^[A-Za-z0-9][A-Za-z0-9.-]*/[a-z0-9][a-z0-9-]*\z");
    private static readonly Regex TargetForm = new(@"^(?:each (\w+) of )?(\w+)$");

    public ClauseSyntax? Parse(ClauseSource source)
    {
        var keys = new Keys(source.Map, problems,
            "clause", "inherits", "cites", "title", "for", "topic", "stage", "when", "inputs", "let", "valid", "require", "judgement", "note", "reading", "figures", "examples");
        if (keys.Scalar("clause", required: true) is not { } id)
        {
            return null;
        }

        CheckEssentials(keys, id);
        var definitions = new DefinitionParser(problems);
        return new(id, source.LastLine, keys.Scalar("cites")?.Text ?? "", keys.RequiredWords("title"), [.. Targets(keys)])
        {
            Topics = [.. keys.Scalars("topic")],
            Note = keys.Words("note"),
            Reading = keys.Choice("reading", "corrected", "interpreted", "recalled"),
            When = [.. Stage(keys).Concat(keys.Items("when")).Select(node => Keys.ExpressionOf(node, problems)).SelectMany(Conjuncts)],
            Definitions = [.. definitions.Inputs(keys["inputs"]), .. definitions.Lets(keys["let"])],
            Valid = [.. keys.Items("valid").Select(Requirement)],
            Requirements = [.. keys.Items("require").Select(Requirement), .. Judgement(keys)],
            Figures = [.. keys.Items("figures").Select(Figure)],
            Examples = [.. keys.Items("examples").Select(node => new Keys(node, problems, "from", "for", "in", "subject", "with", "item", "given", "then").Map)],
        };
    }

    private void CheckEssentials(Keys keys, DocScalar id)
    {
        if (!IdForm.IsMatch(id.Text))
        {
            problems.Add(Faults.Malformed, id.Location, $"'{id.Text}' is not a clause id. Write SECTION/SLUG, such as 10.1/flexural-strength.");
        }

        if (string.IsNullOrWhiteSpace(keys.Scalar("cites")?.Text))
        {
            problems.Add(Faults.NoCitation, id.Location, $"'{id.Text}' cites nothing. Give the equation, table or paragraph under 'cites'.");
        }

        if (keys.Items("examples").Count == 0)
        {
            problems.Add(Faults.NoExample, id.Location, $"'{id.Text}' has no example. Give at least one under 'examples'.");
        }

        if ((keys["require"] ?? keys["judgement"]) is not null)
        {
            keys.Required("topic");
        }

        if (keys["reading"] is not null)
        {
            keys.Required("note");
        }
    }

    private IEnumerable<TargetSyntax> Targets(Keys keys)
    {
        foreach (var target in keys.Required("for") is null ? [] : keys.Scalars("for"))
        {
            var groups = TargetForm.Match(target.Text).Groups;
            if (Subjects.Kinds.Contains(groups[2].Value))
            {
                yield return new(target.Location, groups[2].Value, groups[1].Success ? groups[1].Value : null);
            }
            else
            {
                problems.Add(Faults.UnknownName, target.Location, $"'for' is one of {string.Join(", ", Subjects.Kinds)}, or 'each ITEM of' one of them.");
            }
        }
    }

    private static IEnumerable<DocNode> Stage(Keys keys) =>
        keys.Choice("stage", "design", "as-built") is { } stage ? [new DocScalar(keys["stage"]!.Location, $"stage == '{stage}'")] : [];

    // Split, so that a verdict of not-applicable can name the part that was false.
    private static IEnumerable<Expr> Conjuncts(Expr condition) =>
        condition is BinaryExpr { Operator.Text: "and" } both ? Conjuncts(both.Left).Concat(Conjuncts(both.Right)) : [condition];

    private static IEnumerable<RequirementSyntax> Judgement(Keys keys) =>
        keys.Words("judgement") is { } words ? [new(keys["judgement"]!.Location, null, null, true, words)] : [];

    private RequirementSyntax Requirement(DocNode node)
    {
        if (node is not DocMap)
        {
            return new(node.Location, Keys.ExpressionOf(node, problems), null, false, null);
        }

        var keys = new Keys(node, problems, "that", "if", "otherwise", "because");
        var test = keys.Expression("that", required: true) ?? new FaultyExpr(Span.Whole(new(node.Location, "")));
        return new(node.Location, test, keys.Expression("if"), keys.Choice("otherwise", "fail", "review") == "review", keys.Words("because"));
    }

    private FigureSyntax Figure(DocNode node)
    {
        var keys = new Keys(node, problems, "title", "x", "y", "to_scale", "series");
        keys.Required("series");
        return new(keys.RequiredWords("title"), Axis(keys, "x"), Axis(keys, "y"), keys.Flag("to_scale"), [.. keys.Items("series").Select(Series).OfType<SeriesSyntax>()]);
    }

    private AxisSyntax Axis(Keys figure, string name)
    {
        var keys = new Keys(figure.Required(name) ?? figure.Map.Without([.. figure.Map.Entries.Select(entry => entry.Key.Text)]), problems, "title", "unit", "reversed");
        return new(keys.RequiredWords("title"), keys.Scalar("unit"), keys.Flag("reversed"));
    }

    private SeriesSyntax? Series(DocNode node)
    {
        var keys = new Keys(node, problems, "name", "style", "x", "y", "labels");
        var style = keys.Choice("style", "line", "dashed", "points", "steps", "bars", "area") ?? "line";
        return (keys.Expression("x", required: true), keys.Expression("y", required: true)) is ({ } x, { } y)
            ? new(keys.RequiredWords("name"), style, x, y, keys.Expression("labels"))
            : null;
    }
}
