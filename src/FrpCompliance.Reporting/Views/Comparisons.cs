using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Trials;
using FrpCompliance.Engine.Values;
using FrpCompliance.Reporting.Figures;
using FrpCompliance.Reporting.Presentation;

namespace FrpCompliance.Reporting.Views;

/// <param name="Place">The face or load case that it is for.</param>
/// <param name="Doubtful">Whether it rests on a formula outside its range.</param>
public sealed record StrengthView(string Value, string Place, bool Doubtful);

public sealed record ComparisonCell(IReadOnlyList<StrengthView> Strengths, string Meaning);

/// <param name="Cells">One for each code.</param>
public sealed record ComparisonRow(string Name, IReadOnlyList<ComparisonCell> Cells);

/// <summary>A member's strengths under several codes.</summary>
public sealed record ComparisonView(IReadOnlyList<Link> Codes, IReadOnlyList<ComparisonRow> Rows, FigureView? Figure);

/// <summary>Sets side by side the values that rule files mark with <c>strength</c>.</summary>
internal sealed class Comparisons(RunResults results, Display display, Anchors anchors, bool isLarge)
{
    /// <summary>A plot runs each code several times more, so a large report has only so many.</summary>
    private const int MostPlotted = 50;
    private const int BothFaces = 2;
    private static readonly string[] Kinds = ["shear", "flexure"];

    private readonly Dictionary<Scope, Definition[]> marked = [];
    private readonly Rechecker rechecker = new(results.Submission);

    private HashSet<string> MostUsed => field ??=
    [
        .. results.Subjects.Where(subject => StrengthOf(subject, "shear") is { Value.IsKnown: true } && PliesPlot.WrapOf(subject) is not null)
            .GroupBy(subject => subject.Id).Where(member => member.Count() > 1)
            .OrderByDescending(member => member.SelectMany(subject => subject.Findings)
                .Where(finding => finding.Verdict is Verdict.Pass or Verdict.Fail).Max(finding => finding.Outcome.Utilization))
            .Take(MostPlotted).Select(member => member.Key),
    ];

    /// <param name="subject">One subject's results under each code.</param>
    public ComparisonView? Of(IReadOnlyList<SubjectResults> subject)
    {
        var kinds = subject.Count < 2 ? [] : Array.FindAll(Kinds, kind => subject.Count(code => StrengthOf(code, kind) is { Value.IsKnown: true }) > 1);
        if (kinds.Length == 0)
        {
            return null;
        }

        var codes = subject.Where(code => Marked(code).Length > 0).ToList();
        var plot = kinds.Contains("shear") && (!isLarge || MostUsed.Contains(subject[0].Id))
            ? PliesPlot.Of([.. from code in codes let shear = StrengthOf(code, "shear") where shear is { Value.IsKnown: true } select (code, shear.Value)], rechecker, display)
            : null;
        return new(
            [.. codes.Select(code => new Link(Text: code.Sheet.Pack.Manifest.Name, Anchor: anchors.Of(code.Node)))],
            [.. kinds.Select(kind => new ComparisonRow(display.Phrases[$"strength_{kind}"], [.. codes.Select(code => Cell(code, kind))]))],
            plot is null ? null : new(plot.Title, new(SvgFigure.Draw(plot))));
    }

    private Definition[] Marked(SubjectResults subject) => marked.TryGetValue(subject.Node.Scope, out var known) ? known
        : marked[subject.Node.Scope] = [.. subject.Sheet.Pack.DefinitionsOf(subject.Node.Scope).Where(definition => definition.Strength is not null)];

    // A code may mark several values that apply in different circumstances.
    private DerivedValue? StrengthOf(SubjectResults subject, string kind) => Marked(subject).Where(definition => definition.Strength == kind)
        .Select(definition => (DerivedValue?)subject.ValueOf(definition)).OrderBy(value => !value!.Value.Value.IsKnown).FirstOrDefault();

    // Codes need not agree on which face governs, so both are shown. Of many load cases, only the governing one is.
    private ComparisonCell Cell(SubjectResults subject, string kind)
    {
        if (StrengthOf(subject, kind) is not { Definition: var definition } governing)
        {
            return new([], "–");
        }

        var known = subject.Node.NodesOf(definition.Scope).FindAll(node => node[definition.Slot].IsKnown);
        return new(
            known.Count == 0 ? [new(display.Of(governing.Value, definition.Type), "", false)]
            : [.. (known.Count <= BothFaces ? known : [governing.Node]).Select(node => new StrengthView(
                display.Of(node[definition.Slot], definition.Type), display.Context(node), node.DoubtAbout(definition.Slot) is { Kind: > CauseKind.Unconfirmed }))],
            $"{definition.Name}: {display.Words(definition.Meaning ?? definition.Clause!.Title)}");
    }
}
