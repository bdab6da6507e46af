using System.Text;
using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Derivation;
using FrpCompliance.Reporting.Formulas;
using FrpCompliance.Reporting.Presentation;
using FrpCompliance.Reporting.Views;

namespace FrpCompliance.Reporting;

/// <summary>The derivation of a subject's verdicts and values as indented text, down to the lines of the inputs.</summary>
public sealed class Explanation
{
    private readonly StringBuilder text = new();
    private readonly HashSet<Step> shown = [];
    private readonly Display display;
    private readonly SubjectResults subject;
    private readonly Working working;
    private readonly Printers printers;

    public Explanation(SubjectResults subject, ReportOptions options)
    {
        (this.subject, display, working) = (subject, new(options, subject.Sheet.Submission), new(subject));
        printers = new(Notation.Plain, display, subject.Sheet.Pack, subject.Node.Scope);
    }

    public void Add(Finding finding)
    {
        var row = CheckRow.Of(finding, display);
        Line(0, $"{finding.Subject}  {finding.Id}  {row.VerdictName.ToUpperInvariant()}  {row.Utilization}".TrimEnd());
        Line(1, string.Join(" · ", new[] { row.Title, row.Citation, row.Case, finding.Clause?.Location.ToString() }.OfType<string>()));
        Line(1, row.Detail);
        foreach (var outcome in Evidence.Outcomes(finding))
        {
            Test(outcome.Requirement!.If, outcome.Node, "word_if");
            Test(outcome.Requirement.Test, outcome.Node, "requires");
        }

        if (finding is { Verdict: Verdict.NotApplicable, Outcome.Causes.Causes: [{ Condition: { } condition }, ..] } && finding.Outcome.Node.Scope.IsWithin(condition.Scope))
        {
            Test(condition, finding.Outcome.Node.Ancestor(condition.Scope), "applies_when");
        }

        if (finding.Claim is { } claim)
        {
            Value(claim.Definition, 1);
        }

        text.Append('\n');
    }

    public void Add(Definition value)
    {
        Line(0, $"{subject.Id}  {value.Clause!.Id}  {value.Name}");
        Value(value, 1);
        text.Append('\n');
    }

    public override string ToString() => text.ToString();

    private void Value(Definition definition, int depth)
    {
        var value = subject.ValueOf(definition);
        working.Take(value);
        Read(new(value.Value) { Definition = definition, Node = value.Node }, depth);
        if (value.Value.Gap is { } gap)
        {
            Line(depth, $"{display.Name(gap.AsVerdict())}: {string.Join("; ", gap.Causes.Select(cause => cause.Describe(display.Language)).Distinct())}");
        }
    }

    private void Test(Definition? test, Node node, string label)
    {
        if (test?.Formula is { } formula && working.Follow(test, node) is var trace)
        {
            Line(1, $"{display.Phrases[label]} {printers.Symbols.Print(formula, trace)}  →  {printers.Numbers.Print(formula, trace)}");
            ReadAll(trace, 2);
        }
    }

    private void ReadAll(Trace trace, int depth)
    {
        foreach (var reading in trace.Readings.DistinctBy(reading => (object?)working.StepOf(reading) ?? reading.Entry))
        {
            Read(reading, depth);
        }
    }

    private void Read(Reading reading, int depth)
    {
        if (working.InputOf(reading) is { } input)
        {
            Line(depth, Input(input));
        }
        else if (working.StepOf(reading) is { } step)
        {
            Step(step, depth);
        }
    }

    private void Step(Step step, int depth)
    {
        var definition = step.Definition;
        var arguments = step.Arguments is null ? "" : $"({string.Join(", ", step.Arguments.Zip(definition.Parameters, (value, p) => display.Of(value, p.Type, p.ShownIn)))})";
        var context = step.Node.Scope.IsSubject ? (step.Node == subject.Node ? "" : step.Node.SubjectId) : display.Context(step.Node);
        var head = $"{definition.Name}{arguments} = {display.Of(step.Value, definition.Type, definition.ShownIn)}{(context.Length == 0 ? "" : $" ({context})")}";
        if (!shown.Add(step))
        {
            Line(depth, $"{head}, {display.Phrases["as_above"]}");
            return;
        }

        var origin = step.Supplied is not null ? display.Phrases["supplied"] + ", " : definition.Kind == DefinitionKind.Input && step.Value.IsKnown ? display.Phrases["default"] + ", " : "";
        Line(depth, $"{head}  [{origin}{display.Citation(definition.Clause!.Cites)}; {definition.Location}]");
        Line(depth + 1, step.Supplied is null ? "" : Input(step.Supplied));
        if (step is { Trace: { } trace, Definition.Formula: { } whole })
        {
            var (formula, since) = printers.Symbols.Taken(whole, trace);
            Line(depth + 1, formula.Kind is FormulaKind.Number or FormulaKind.Text ? "" : $"= {printers.Symbols.Print(formula, trace)}");
            Line(depth + 1, Printers.HasWorking(formula, trace) ? $"= {printers.Numbers.Print(formula, trace)}" : "");
            Line(depth + 1, since is null ? "" : $"{display.Phrases["word_since"]} {since}");
            ReadAll(trace, depth + 1);
        }
    }

    private static string Input(InputUse input) => $"{input.Path} = {input.Entry.Written ?? "…"}  ← {input.Entry.Location}";

    private void Line(int depth, string line)
    {
        if (line.Length > 0)
        {
            text.Append(' ', 2 * depth).Append(PlainText.OneLine(line)).Append('\n');
        }
    }
}
