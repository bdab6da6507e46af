using FrpCompliance.Engine.Results;
using FrpCompliance.Model.Submissions;
using FrpCompliance.Reporting.Presentation;

namespace FrpCompliance.Reporting.Views;

/// <summary>One code's part of a subject. Its working is made as a template comes to it, so only a few are in memory at a time.</summary>
public sealed class CodePart(string anchor, string name, string? warning, Func<SubjectView> view)
{
    public string Anchor { get; } = anchor;

    public string Name { get; } = name;

    public string? Warning { get; } = warning;

    public SubjectView View => view();
}

/// <summary>A subject under all codes: its tile on the map, and its section of the report.</summary>
public sealed class SubjectHeading
{
    private readonly IEnumerable<Finding> findings;
    private readonly Display display;
    private readonly Func<ComparisonView?> comparison;

    internal SubjectHeading(IReadOnlyList<SubjectResults> results, Display display, Anchors anchors, Comparisons comparisons, Lookahead<SubjectView> workings, bool compact)
    {
        comparison = () => comparisons.Of(results);
        (findings, this.display) = (results.SelectMany(result => result.Findings), display);
        var node = results[0].Node;
        var worst = findings.MinBy(SubjectView.Urgency)?.Verdict ?? Engine.Results.Verdict.NotApplicable;
        Id = results[0].Id;
        Anchor = anchors.Of(node);
        Kind = display.Phrases[$"a_{node.Scope.Name}"];
        Storey = node.Scope.Name == Subjects.Storey ? node.Name : node.Record?.Child("storey")?.Label;
        IsMember = Subjects.MemberKinds.Contains(node.Scope.Name);
        (Verdict, VerdictName) = (worst.Word(), display.Name(worst));
        Verdicts = string.Join(' ', findings.Select(finding => finding.Verdict).Distinct().OrderDescending().Select(verdict => verdict.Word()));
        var highest = findings.Where(finding => finding.Verdict is Engine.Results.Verdict.Pass or Engine.Results.Verdict.Fail).Max(finding => finding.Outcome.Utilization);
        Utilization = Display.Utilization(highest);
        Fill = (int)Math.Round(100 * Math.Min(1, highest ?? 0));
        Parts = [.. results.Select(result => new CodePart(
            anchors.Of(result.Node), result.Sheet.Pack.Manifest.Name, result.Sheet.Pack.Manifest.Kind == "research-model" ? display.Phrases["research_warning"] : null,
            workings.Add(() => new(result, display, anchors, compact))))];
    }

    public string Id { get; }

    public string Anchor { get; }

    public string Kind { get; }

    public string? Storey { get; }

    public bool IsMember { get; }

    /// <summary>That of its most urgent finding.</summary>
    public string Verdict { get; }

    public string VerdictName { get; }

    /// <summary>Every verdict that it has, for the filter.</summary>
    public string Verdicts { get; }

    /// <summary>The highest among its passes and failures.</summary>
    public string? Utilization { get; }

    /// <summary>The utilization in percent, up to 100.</summary>
    public int Fill { get; }

    public IReadOnlyList<CodePart> Parts { get; }

    /// <summary>Null unless several codes give it a strength. It is made each time that it is asked for.</summary>
    public ComparisonView? Comparison => comparison();

    /// <summary>One line for each finding, the most urgent first.</summary>
    public IEnumerable<CheckRow> Rows => findings.OrderBy(SubjectView.Urgency).Select(finding => CheckRow.Of(finding, display));
}
