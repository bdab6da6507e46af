using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Generator.Parsing;

/// <summary>Reads one mapping of a rule file, and reports keys that are unknown, missing or of the wrong form.</summary>
internal sealed class Keys
{
    private readonly Problems problems;

    public Keys(DocNode node, Problems problems, params string[] known)
    {
        this.problems = problems;
        Map = node as DocMap ?? new(node.Location, []);
        if (node is not DocMap)
        {
            problems.Add(Faults.Malformed, node.Location, $"Expected a mapping with the keys {string.Join(", ", known)}.");
        }

        foreach (var (key, _) in Map.Entries.Where(entry => !known.Contains(entry.Key.Text)))
        {
            var comma = key.Text.Any(c => c is ' ' or ')') ? " Inside { }, put quotes round text that has a comma." : Spelling.Suggest(key.Text, known);
            problems.Add(Faults.UnknownKey, key.Location, $"Unknown key '{key.Text}'.{comma}");
        }
    }

    public DocMap Map { get; }

    public DocNode? this[string key] => Map[key] is DocScalar { IsNull: true } ? null : Map[key];

    public DocNode? Required(string key)
    {
        if (this[key] is null)
        {
            problems.Add(Faults.MissingKey, Map.Location, $"The key '{key}' is missing.");
        }

        return this[key];
    }

    public DocScalar? Scalar(string key, bool required = false) => (required ? Required(key) : this[key]) is { } node ? AsScalar(node) : null;

    public bool Flag(string key) => Choice(key, "false", "true") == "true";

    public string? Choice(string key, params string[] words)
    {
        if (Scalar(key) is { } word && !words.Contains(word.Text))
        {
            problems.Add(Faults.Malformed, word.Location, $"'{key}' is one of {string.Join(", ", words)}.");
            return null;
        }

        return Map.Text(key) is { } text && words.Contains(text) ? text : null;
    }

    /// <summary>A list, for which a single item may stand.</summary>
    public IReadOnlyList<DocNode> Items(string key) => this[key] switch { null => [], DocList list => list.Items, var one => [one] };

    public IEnumerable<DocScalar> Scalars(string key) => Items(key).Select(AsScalar).OfType<DocScalar>();

    public WordsSyntax? Words(string key) => this[key] switch
    {
        null => null,
        DocScalar text => new(text.Text.Trim(), null),
        var node => WordsIn(new(node, problems, "en", "es")),
    };

    public WordsSyntax RequiredWords(string key) => (Required(key) is null ? null : Words(key)) ?? new("", null);

    /// <summary>An expression, or a list of <c>if</c>/<c>then</c> cases with perhaps a last <c>else</c>.</summary>
    public Expr? Expression(string key, bool required = false) => (required ? Required(key) : this[key]) is { } node ? ExpressionOf(node, problems) : null;

    public static Expr ExpressionOf(DocNode node, Problems problems)
    {
        if (node is DocScalar scalar)
        {
            return ExpressionParser.Parse(scalar, problems);
        }

        var faulty = new FaultyExpr(Span.Whole(new(node.Location, "")));
        if (node is not DocList { Items: [DocMap, ..] items })
        {
            problems.Add(Faults.Malformed, node.Location, "Expected an expression or a list of if/then cases. Put quotes round an expression that starts with '['.");
            return faulty;
        }

        var otherwise = items[items.Count - 1] is DocMap last && last["else"] is not null ? new Keys(last, problems, "else").Expression("else") : null;
        var cases = items.Take(items.Count - (otherwise is null ? 0 : 1)).Select(item => new Keys(item, problems, "if", "then"))
            .Select(keys => (keys.Expression("if", required: true) ?? faulty, keys.Expression("then", required: true) ?? faulty));
        return new CasesExpr(faulty.Span, [.. cases], otherwise);
    }

    private static WordsSyntax WordsIn(Keys keys) =>
        new((keys.Scalar("en", required: keys["es"] is null) ?? keys.Scalar("es"))?.Text.Trim() ?? "", keys.Scalar("es")?.Text.Trim());

    private DocScalar? AsScalar(DocNode node)
    {
        if (node is not DocScalar)
        {
            problems.Add(Faults.Malformed, node.Location, "Expected a single value here.");
        }

        return node as DocScalar;
    }
}
