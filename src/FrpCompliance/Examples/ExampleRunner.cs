using System.Globalization;
using FrpCompliance.Engine;
using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Input;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Examples;

/// <summary>Runs an entry of a clause's <c>examples</c> through the same reader and engine as a submission.</summary>
/// <param name="folders">Where to look for the file named under <c>in</c>, given the clause's pack.</param>
internal sealed class ExampleRunner(Catalog catalog, Func<Pack, Example, IEnumerable<string>> folders)
{
    /// <summary>What differs from the example's expectations; nothing if it holds.</summary>
    public IReadOnlyList<string> Run(Pack pack, Clause clause, Example example)
    {
        RunResults results;
        try
        {
            var submission = ExampleSubmission.Read(catalog, pack, clause, example, folders(pack, example));
            results = new Checker(catalog) { Threads = 1, Overrides = new(clause, example) }.Check(submission);
        }
        catch (InputException problem)
        {
            return [$"{example.Location}: {problem.Message}"];
        }

        var subject = results.Subjects.FirstOrDefault(one => one.Node.Scope == clause.Subject && (example.Subject is null || one.Id == example.Subject));
        var differences = subject is null
            ? [$"there is no {clause.Subject.Name} {example.Subject}"]
            : OfVerdict(subject, clause, example).Concat(example.Then.Select(expectation => OfValue(subject, example, expectation)));
        return [.. differences.OfType<string>().Select(difference => $"{example.Location}: {difference}")];
    }

    /// <summary>Every example of a pack.</summary>
    public static IEnumerable<(Clause Clause, Example Example)> ExamplesOf(Pack pack) =>
        pack.Clauses.SelectMany(clause => clause.Examples().Select(example => (clause, example)));

    private static IEnumerable<string?> OfVerdict(SubjectResults subject, Clause clause, Example example)
    {
        if (subject.Findings.FirstOrDefault(finding => finding.Id == clause.Id) is not { } found)
        {
            yield break;
        }

        var why = string.Join("; ", found.Reasons("en").Concat(found.Missing));
        yield return example.Verdict is null || found.Verdict.Word() == example.Verdict ? null : $"the verdict is {found.Verdict.Word()}, not {example.Verdict}. {why}";
        yield return example.Case is null || found.Case == example.Case ? null : $"the case is '{found.Case}', not '{example.Case}'";
        yield return example.Utilization is not var (number, tolerance) || Math.Abs((found.Outcome.Utilization ?? double.NaN) - number) <= tolerance
            ? null
            : FormattableString.Invariant($"the utilization is {found.Outcome.Utilization:G6}, not {number}. {why}");
    }

    private static string? OfValue(SubjectResults subject, Example example, Expectation expectation)
    {
        var expression = expectation.Expression;
        var actual = Evaluate(subject, example, expression);
        var holds = expectation.Unknown is null
            ? Agrees(actual.Value, expectation.Value, expectation.Tolerance)
            : (actual.Value.Gap ?? actual.Doubt) is { Kind: > CauseKind.Unconfirmed } gap && gap.AsVerdict().Word() == expectation.Unknown;
        return holds ? null : $"{expression.Text} is {Show(actual.Value, expression.Type)}, not {Show(expectation.Value, expression.Type)}";
    }

    // Without `item`, a name means the value that results would publish.
    private static (Value Value, Gap? Doubt) Evaluate(SubjectResults subject, Example example, Definition expression)
    {
        var named = subject.Sheet.Pack.DefinitionsOf(subject.Node.Scope).FirstOrDefault(definition => definition.Name == expression.Text);
        if (example.Item is null && named is not null && subject.ValueOf(named) is var published)
        {
            return (published.Value, published.Doubt);
        }

        var nodes = subject.Node.NodesOf(expression.Scope);
        var node = nodes.Find(item => example.Item is null || item == subject.Node || item.Name == example.Item)
            ?? nodes.Find(item => IsUnder(item.Parent, example.Item!, subject.Node));
        return node is null ? (Gap.Missing(null, $"item '{example.Item}'"), null) : (subject.Sheet.Evaluate(expression, node, out var doubt), doubt);
    }

    private static bool IsUnder(Node node, string name, Node subject) => node != subject && (node.Name == name || IsUnder(node.Parent, name, subject));

    private static bool Agrees(Value actual, Value expected, double tolerance) => (actual.Item, expected.Item) switch
    {
        (null, null) => Math.Abs(actual.Number - expected.Number) <= tolerance + 1e-12,

        // For a list the tolerance is a share of each item.
        (Value[] all, Value[] wanted) => all.Length == wanted.Length && all.Zip(wanted).All(pair => Agrees(pair.First, pair.Second, tolerance * Math.Abs(pair.Second.Number))),
        var (one, other) => Equals(one, other),
    };

    private static string Show(Value value, string type) => value.Item switch
    {
        null when type == Formula.Flag => value.IsTrue ? "true" : "false",
        null => $"{Unit.Of(type).FromBase(value.Number).ToString("G6", CultureInfo.InvariantCulture)} {type}".TrimEnd(),
        Gap gap => $"{gap.AsVerdict().Word()} ({string.Join("; ", gap.Causes.Select(cause => $"{cause.Clause?.Id} {cause.Describe("en")}".Trim()))})",
        Value[] items => $"[{string.Join(", ", items.Select(item => Show(item, type)))}]",
        var other => $"{other}",
    };
}
