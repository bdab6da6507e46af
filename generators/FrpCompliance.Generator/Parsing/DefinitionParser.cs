using System.Text.RegularExpressions;
using FrpCompliance.Generator.Diagnostics;
using FrpCompliance.Model.Documents;

namespace FrpCompliance.Generator.Parsing;

/// <summary>Reads a clause's <c>let</c> and <c>inputs</c>.</summary>
internal sealed class DefinitionParser(Problems problems)
{
    /// <summary>Keys of an input that belong to the rule, and not to the declaration of the submission's key.</summary>
    public static readonly string[] RuleKeys = ["default", "means", "symbol", "unit"];

    private const string EachPrefix = "each ";
    private static readonly Regex Head = new(@"^(\w+)(?:\((.*)\))?$");
    private static readonly Regex Parameter = new(@"^\s*(\w+)\s*(?:\[(.*)\])?\s*$");

    public IEnumerable<DefinitionSyntax> Inputs(DocNode? inputs) =>
        from entry in Entries(inputs)
        where IsFreeName(entry.Key, entry.Key.Text)
        let map = entry.Value as DocMap ?? new(entry.Value.Location, [])
        let keys = new Keys(new DocMap(map.Location, [.. map.Entries.Where(option => RuleKeys.Contains(option.Key.Text))]), problems, RuleKeys)
        select new DefinitionSyntax(entry.Key, entry.Key.Text, null, Default(map, keys), map) { IsInput = true, Meaning = keys.RequiredWords("means") };

    public IEnumerable<DefinitionSyntax> Lets(DocNode? lets, DocScalar? within = null) => Entries(lets).SelectMany(entry =>
        entry.Key.Text.StartsWith(EachPrefix, StringComparison.Ordinal)
            ? Lets(entry.Value, new(entry.Key.Location, entry.Key.Text.Substring(EachPrefix.Length)))
            : Let(entry.Key, entry.Value, within) is { } definition ? [definition] : []);

    // The default of a choice may be written as the bare word.
    private static Expr? Default(DocMap map, Keys keys) =>
        keys["default"] is DocScalar word && map["is"] is DocList choices && choices.Items.OfType<DocScalar>().Any(choice => choice.Text == word.Text)
            ? new TextExpr(Span.Whole(word), word.Text)
            : keys.Expression("default");

    private DefinitionSyntax? Let(DocScalar key, DocNode value, DocScalar? within)
    {
        var head = Head.Match(key.Text).Groups;
        if (!IsFreeName(key, head[1].Success ? head[1].Value : key.Text))
        {
            return null;
        }

        var parameters = head[2].Success ? Parameters(key, head[2].Value) : null;
        if (value is not DocMap map)
        {
            return new(key, head[1].Value, within, Keys.ExpressionOf(value, problems), null) { Parameters = parameters };
        }

        var (body, others) = map["table"] is not null ? ("table", new[] { "interpolate", "symbol" })
            : map["each"] is not null ? ("from", ["each"])
            : ("is", ["symbol", "unit", "supplied", "sign", "strength"]);
        var keys = new Keys(map, problems, [body, "means", .. others]);
        keys.Flag("supplied");
        keys.Flag("interpolate");
        keys.Choice("strength", "shear", "flexure");
        var expression = body == "table" ? null : keys.Expression(body, required: true) ?? new FaultyExpr(Span.Whole(key));
        return new(key, head[1].Value, within, expression, map) { Parameters = parameters, Meaning = keys.Words("means") };
    }

    private List<(string, string)> Parameters(DocScalar key, string text)
    {
        var matches = text.Split(',').Select(part => Parameter.Match(part)).ToList();
        if (matches.Any(match => !Scanner.IsName(match.Groups[1].Value)))
        {
            problems.Add(Faults.Syntax, key.Location, "Write a function's parameters as in force(c [mm], strain), each with its unit unless it is a plain number.");
        }

        return [.. matches.Select(match => (match.Groups[1].Value, match.Groups[2].Value.Trim()))];
    }

    private bool IsFreeName(DocScalar key, string name)
    {
        var free = Scanner.IsName(name) && !ExpressionParser.Keywords.Contains(name);
        if (!free)
        {
            problems.Add(Faults.Syntax, key.Location, $"'{key.Text}' cannot be a name. Use letters, digits and '_', start with a letter, and avoid the language's own words.");
        }

        return free;
    }

    private IEnumerable<DocEntry> Entries(DocNode? node)
    {
        if (node is not (null or DocMap))
        {
            problems.Add(Faults.Malformed, node.Location, "Expected a mapping from names to definitions.");
        }

        // An edition drops an inherited name by setting it to null.
        return (node as DocMap)?.Entries.Where(entry => entry.Value is not DocScalar { IsNull: true }) ?? [];
    }
}
