using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Derivation;
using FrpCompliance.Reporting.Figures;
using FrpCompliance.Reporting.Formulas;
using FrpCompliance.Reporting.Presentation;
using FrpCompliance.Reporting.Templates;

namespace FrpCompliance.Reporting.Views;

public sealed record TestView(Markup Formula, Markup? Numbers, Markup? Condition, string? Case, string? Utilization, string Verdict);

public sealed record CheckView(
    string Anchor, string Id, string Title, string Citation, string? ClauseAnchor, string Verdict, string VerdictName, string? Utilization, string? Case,
    IReadOnlyList<TestView> Tests, Link? Claim, IReadOnlyList<string> Reasons, IReadOnlyList<string> Missing, IReadOnlyList<string> Unconfirmed, string? Attested);

/// <summary>Clauses that have no verdict or value for one and the same reason.</summary>
public sealed record SkippedView(string Reason, IReadOnlyList<Link> Clauses);

/// <param name="Remark">That it is a default, is supplied, or is in doubt.</param>
public sealed record StepView(
    string Anchor, Markup Head, Markup? Formula, Markup? Numbers, Markup? Result, Markup? Since, string Meaning, string Cites, string ClauseAnchor, string? Remark);

/// <param name="Line">Its line in the listing of the submission, if it stands there.</param>
public sealed record InputView(string Anchor, string Path, string Written, string Place, int? Line);

public sealed record FigureView(string Title, Markup Svg);

/// <summary>What one code found for one subject, with all of its working.</summary>
public sealed class SubjectView
{
    private readonly SubjectResults subject;
    private readonly Display display;
    private readonly Anchors anchors;
    private readonly Working working;
    private readonly Printers printers;
    private readonly bool compact;
    private readonly HashSet<Definition> described = [];

    internal SubjectView(SubjectResults subject, Display display, Anchors anchors, bool compact)
    {
        (this.subject, this.display, this.anchors, this.compact) = (subject, display, anchors, compact);
        var (pack, brief) = (subject.Sheet.Pack, display.Options.Brief == true);
        working = new(subject, anchors.Of);
        printers = new(compact ? Notation.Linked : Notation.MathML, display, pack, subject.Node.Scope, brief ? null : working.Link);
        Checks = [.. subject.Findings.Where(finding => finding.Verdict != Verdict.NotApplicable).OrderBy(Urgency).Select(Check)];
        NotApplicable = Skipped(subject.Findings.Where(finding => finding.Verdict == Verdict.NotApplicable)
            .Select(finding => (finding.Clause!, string.Join("; ", finding.Reasons(display.Language)))));
        NotComputed = Skipped(subject.NotComputed.Select(entry => (entry.Clause, entry.Gap.Kind == Engine.Values.CauseKind.Error
            ? $"{display.Name(Verdict.Error)}: {entry.Gap.Only(entry.Gap.Kind)!.Causes[0].Describe(display.Language)}"
            : display.Name(entry.Gap.AsVerdict()))));
        Figures = [.. FigureData.Of(subject, display).Select(figure => new FigureView(figure.Title, new(SvgFigure.Draw(figure))))];
        working.AddResults();
        Steps = brief ? [] : [.. working.Steps.Select(Step)];
        Inputs = brief ? [] : [.. working.Inputs.Select(Input)];
    }

    public IReadOnlyList<CheckView> Checks { get; }

    public IReadOnlyList<SkippedView> NotApplicable { get; }

    public IReadOnlyList<SkippedView> NotComputed { get; }

    public IReadOnlyList<FigureView> Figures { get; }

    public IReadOnlyList<StepView> Steps { get; }

    public IReadOnlyList<InputView> Inputs { get; }

    /// <summary>Failures first, then disputed claims.</summary>
    internal static int Urgency(Finding finding) => finding switch
    {
        { Verdict: Verdict.Fail } => 0,
        { Verdict: Verdict.Review, Claim: not null } => 1,
        { Verdict: Verdict.Error } => 2,
        { Verdict: Verdict.Review } => 3,
        { Verdict: Verdict.MissingData } => 4,
        { Verdict: Verdict.Pass } => 5,
        _ => 6,
    };

    private CheckView Check(Finding finding) => new(
        anchors.Of(finding), finding.Id, Evidence.Title(finding, display), Evidence.Citation(subject.Sheet.Pack, finding.Clause, display),
        finding.Clause is null ? null : anchors.Of(finding.Clause), finding.Verdict.Word(), display.Name(finding.Verdict),
        Display.Utilization(finding.Outcome.Utilization), Evidence.Case(finding, finding.Outcome, display),
        [.. Evidence.Outcomes(finding).Where(outcome => !outcome.Requirement!.IsJudgement).Select(outcome => Test(finding, outcome))],
        finding.Claim is { } claim && working.Take(subject.ValueOf(claim.Definition)) is var step
            ? new(Evidence.Claimed(claim, display), (display.Options.Brief == true ? null : step) ?? anchors.Of(finding))
            : null,
        [.. finding.Reasons(display.Language)], [.. finding.Missing], [.. Evidence.Unconfirmed(finding, display)],
        finding.Attestation is { } attestation ? display.Phrases.Format("attested_by", attestation.By, attestation.Reason) : null);

    private TestView Test(Finding finding, Outcome outcome)
    {
        var (test, condition) = (outcome.Requirement!.Test, outcome.Requirement.If);
        var trace = working.Follow(test, outcome.Node);
        return new(
            new(printers.Symbols.Print(test.Formula!, trace)), trace.KnowsAny ? new(printers.Numbers.Print(test.Formula!, trace)) : null,
            condition is null ? null : new(printers.Symbols.Print(condition.Formula!, working.Follow(condition, outcome.Node))),
            Evidence.Case(finding, outcome, display), Display.Utilization(outcome.Utilization), outcome.Verdict.Word());
    }

    private StepView Step(Step step)
    {
        var (definition, trace) = (step.Definition, step.Trace);
        var (formula, since) = trace is null || definition.Formula is null ? (null, null) : printers.Symbols.Taken(definition.Formula, trace);
        var arguments = step.Arguments?.Zip(definition.Parameters, (value, parameter) =>
            (definition.Kind == DefinitionKind.Table ? "" : $"{parameter.Name} = ") + display.Of(value, parameter.Type, parameter.ShownIn));
        var context = step.Node.Subject == subject.Node ? display.Context(step.Node) : $"{step.Node.SubjectId} {display.Context(step.Node)}".Trim();

        // A large report says once what a value means and where it comes from, not again for each load case.
        var isRepeat = compact && !described.Add(definition);
        var meaning = new[] { isRepeat ? "" : display.Words(definition.Meaning), context, string.Join(", ", arguments ?? []) };

        // A large report prints each formula once, under its clause, unless its symbols are all there is to link from.
        var hasWorking = formula is not null && Printers.HasWorking(formula, trace);
        var result = Markup.Escape(display.Of(step.Value, definition.Type, definition.ShownIn));
        return new(
            step.Anchor, new(printers.Symbols.Head(definition)),
            formula is null or { Kind: FormulaKind.Number or FormulaKind.Text } || (compact && hasWorking) ? null : new(printers.Symbols.Print(formula, trace)),
            hasWorking ? new(printers.Numbers.Print(formula!, trace)) : null,
            hasWorking && formula!.Kind == FormulaKind.Solve ? null : new(MathNotation.WithLink(result, step.Supplied?.Anchor)), since is null || isRepeat ? null : new(since),
            string.Join(" · ", meaning.Where(part => part.Length > 0)), compact ? definition.Clause!.Id.Split('/')[1] : display.Citation(definition.Clause!.Cites),
            anchors.Of(definition.Clause), isRepeat && step.Supplied is null ? null : Remark(step));
    }

    private string? Remark(Step step) =>
        step.Supplied is not null ? display.Phrases["supplied"]
        : step is { Definition.Kind: DefinitionKind.Input, Value.IsKnown: true } ? display.Phrases["default"]
        : step.Arguments is null && step.Node.DoubtAbout(step.Definition.Slot)?.Kind == Engine.Values.CauseKind.OutOfRange ? display.Phrases["out_of_range"]
        : step.Definition.Clause!.Reading is "recalled" or "interpreted" ? display.Phrases[$"reading_{step.Definition.Clause.Reading}"]
        : null;

    private InputView Input(InputUse input)
    {
        var (at, own) = (input.Entry.Location, subject.Node.Record!.Path + ".");
        return new(
            input.Anchor, compact && input.Path.StartsWith(own, StringComparison.Ordinal) ? input.Path[own.Length..] : input.Path, input.Entry.Written ?? "…", at.ToString(),
            at.Source.File == subject.Sheet.Submission.File && subject.Sheet.Submission.Text is not null ? at.Line : null);
    }

    private SkippedView[] Skipped(IEnumerable<(Clause Clause, string Reason)> clauses) =>
        [.. clauses.GroupBy(entry => entry.Reason, entry => new Link(compact ? entry.Clause.Id[(entry.Clause.Id.IndexOf('/', StringComparison.Ordinal) + 1)..] : display.Words(entry.Clause.Title), anchors.Of(entry.Clause)))
            .Select(group => new SkippedView(group.Key, [.. group]))];
}
