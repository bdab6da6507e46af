using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Derivation;
using FrpCompliance.Reporting.Formulas;
using FrpCompliance.Reporting.Presentation;
using FrpCompliance.Reporting.Templates;

namespace FrpCompliance.Reporting.Views;

/// <param name="Label">Such as "applies when"; empty for a definition.</param>
public sealed record ClauseLine(string Label, Markup? Head, Markup? Formula, string Meaning);

public sealed record ClauseFindings(string Verdict, string Name, IReadOnlyList<Link> Subjects);

/// <summary>One clause: its formulas, its rule text, and its verdict on every subject.</summary>
public sealed class ClauseView
{
    private readonly PackEntry pack;
    private readonly Clause clause;
    private readonly IReadOnlyList<Finding> findings;
    private readonly Display display;
    private readonly Anchors anchors;
    private readonly Lazy<ClauseLine[]> lines;

    internal ClauseView(PackEntry pack, Clause clause, IReadOnlyList<Finding> findings, Display display, Anchors anchors)
    {
        (this.pack, this.clause, this.findings, this.display, this.anchors) = (pack, clause, findings, display, anchors);
        lines = new(() => [.. Print()]);
        Counts = [.. findings.CountBy(finding => finding.Verdict).OrderByDescending(count => count.Key).Select(count => new VerdictCount(count.Key.Word(), display.Name(count.Key), count.Value))];
    }

    public string Anchor => anchors.Of(clause);

    public string Id => clause.Id;

    public string Title => display.Words(clause.Title);

    public string Citation => Evidence.Citation(pack.Pack, clause, display);

    public string Kind => display.Phrases[$"all_{clause.Subject.Name}"];

    public IReadOnlyList<VerdictCount> Counts { get; }

    public string Verdicts => string.Join(' ', Counts.Select(count => count.Verdict));

    public bool IsLeftOut => clause.IsCheck && findings.Count == 0;

    public string? Note => clause.Note is null ? null : $"{display.Phrases[$"reading_{clause.Reading ?? "note"}"]}: {display.Words(clause.Note)}";

    /// <summary>Whether it is a check that gave no subject a verdict.</summary>
    public bool IsUnused => IsLeftOut || Verdicts == Verdict.NotApplicable.Word();

    public IReadOnlyList<ClauseLine> Lines => lines.Value;

    public IEnumerable<RuleText> Texts => RuleText.Of(pack, clause);

    public IEnumerable<ClauseFindings> Findings => findings.GroupBy(finding => finding.Verdict).OrderByDescending(group => group.Key).Select(group => new ClauseFindings(
        group.Key.Word(), display.Name(group.Key),
        [.. group.OrderByDescending(finding => finding.Outcome.Utilization).Select(finding => new Link(
            Display.Utilization(finding.Outcome.Utilization) is { } ratio ? $"{finding.Subject} ({ratio})" : finding.Subject,
            group.Key == Verdict.NotApplicable ? anchors.Of(finding.SubjectNode) : anchors.Of(finding)))]));

    private IEnumerable<ClauseLine> Print()
    {
        var printer = new Printers(Notation.MathML, display, pack.Pack, clause.Subject).Symbols;
        Markup? Formula(Definition? definition) => definition?.Formula is { } formula ? new(printer.Print(formula, null)) : null;
        IEnumerable<ClauseLine> Tests(string label, Requirement[] requirements) => requirements.SelectMany(requirement => (ClauseLine[])
        [
            new(display.Phrases[requirement.IsJudgement ? "judgement" : label], null, Formula(requirement.Test), requirement.IsJudgement ? display.Words(requirement.Because) : ""),
            .. requirement.If is null ? [] : new[] { new ClauseLine(display.Phrases["word_if"], null, Formula(requirement.If), "") },
        ]);
        return clause.When.Select(condition => new ClauseLine(display.Phrases["applies_when"], null, Formula(condition), ""))
            .Concat(clause.Inputs.Concat(clause.Definitions).Select(definition => new ClauseLine(
                definition.Kind switch { DefinitionKind.Input => display.Phrases["input"], DefinitionKind.Table => display.Phrases["table"], _ => "" },
                new(printer.Head(definition)), Formula(definition), display.Words(definition.Meaning))))
            .Concat(Tests("valid_for", clause.Valid)).Concat(Tests("requires", clause.Requirements));
    }
}
