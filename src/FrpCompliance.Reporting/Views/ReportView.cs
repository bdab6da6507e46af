using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Presentation;
using static FrpCompliance.Model.Submissions.Subjects;

namespace FrpCompliance.Reporting.Views;

public sealed record Fact(string Label, string Text);

public sealed record MapRow(string Name, IReadOnlyList<SubjectHeading> Subjects);

/// <summary>A default or a supplied value, with the subjects that share it.</summary>
/// <param name="Count">Null where the subjects are few enough to show.</param>
public sealed record AssumptionRow(string Name, string Meaning, string Value, string Origin, string? Count, string Subjects);

public sealed record CodeClauses(string Name, IReadOnlyList<ClauseView> Clauses);

/// <summary>All that a template may show. Templates read its members in snake_case.</summary>
public sealed class ReportView
{
    /// <summary>Beyond this many members, counted once for each code, the working is written as linked text and loaded when it is opened.</summary>
    public const int MostInFull = 250;

    private readonly RunResults results;
    private readonly Display display;
    private readonly Anchors anchors;
    private readonly Comparisons comparisons;
    private readonly Lookahead<SubjectView> workings = new();

    public ReportView(RunResults results, ReportOptions options)
    {
        (this.results, display, anchors) = (results, new(options, results.Submission), new(results));
        IsLarge = results.Subjects.Count(subject => MemberKinds.Contains(subject.Node.Scope.Name) && subject.Findings.Count > 0) > MostInFull;
        comparisons = new(results, display, anchors, IsLarge);
    }

    public Summary Summary => field ??= new(results, display, anchors);

    public bool IsLarge { get; }

    /// <summary>Whether every fold is open, as on paper.</summary>
    public bool Unfolded { get; init; }

    public bool IsBrief => display.Options.Brief == true;

    public string Language => display.Language;

    public string Title => results.Submission.ProjectName ?? results.Submission.File;

    public string File => results.Submission.File;

    public string Stage => display.Phrases[$"stage_{results.Submission.Stage}"];

    public string Units => display.Phrases[$"units_{display.Units.System.ToString().ToLowerInvariant()}"];

    public string Producer { get; } = $"{Product.Name} {Product.Version}";

    /// <summary>What the submission says under <c>project</c>, but for its name.</summary>
    public IReadOnlyList<Fact> Project => results.Submission.Root.Child("project") is not { } project ? [] :
        [.. project.Type.Fields.Where(key => key.Name != "name" && project.Text(key.Name) is not null).Select(key => new Fact(display.Phrases[$"project_{key.Name}"], project.Text(key.Name)!))];

    /// <summary>The building, its directions and storeys, then the members in the submission's order.</summary>
    public IReadOnlyList<SubjectHeading> Subjects => field ??=
    [
        .. results.Subjects.Where(subject => subject.Sheet.Pack.ClausesOf(subject.Node.Scope).Count > 0).GroupBy(subject => subject.Id)
            .OrderBy(group => MemberKinds.Contains(group.First().Node.Scope.Name))
            .Select(group => new SubjectHeading([.. group], display, anchors, comparisons, workings, IsLarge)),
    ];

    /// <summary>Storeys from the top down, then members without a storey, then the building.</summary>
    public IReadOnlyList<MapRow> Map
    {
        get
        {
            var shown = Subjects.Where(subject => subject.IsMember || subject.Verdict != "not-applicable").ToList();
            var byStorey = shown.ToLookup(subject => subject.Storey);
            return
            [
                .. results.Submission.Building.Children("storeys").Reverse().Select(storey => new MapRow(storey.Label!, [.. byStorey[storey.Label]]))
                    .Append(new(display.Phrases["all_member"], [.. byStorey[null].Where(subject => subject.IsMember)]))
                    .Append(new(display.Phrases["all_building"], [.. byStorey[null].Where(subject => !subject.IsMember)]))
                    .Where(row => row.Subjects.Count > 0),
            ];
        }
    }

    public IReadOnlyList<AssumptionRow> Assumptions => field ??=
    [
        .. results.Assumptions.GroupBy(assumption => (
                Name: assumption.Definition is null ? assumption.Name.Replace($"members[{assumption.Subject}]", "members[]", StringComparison.Ordinal) : $"{assumption.Code}: {assumption.Name}",
                Meaning: display.Words(assumption.Definition?.Meaning),
                Value: display.Of(assumption.Value, assumption.Type, assumption.Definition?.ShownIn),
                Origin: display.Phrases[assumption.Replaces ? "supplied_instead" : assumption.Entry is null ? "default" : "supplied"]), assumption => assumption.Subject)
            .Select(group => new AssumptionRow(
                group.Key.Name, group.Key.Meaning, group.Key.Value, group.Key.Origin, group.Distinct().Count() is > 2 and var count ? display.Phrases.Count(count, "subject") : null, string.Join(", ", group.Distinct()))),
    ];

    /// <summary>The clauses of each code, for the kinds of subject that the submission has.</summary>
    public IReadOnlyList<CodeClauses> Codes => field ??= [.. ClausesByCode()];

    /// <summary>The lines of the submission's own file.</summary>
    public IReadOnlyList<string> Listing => results.Submission.Text?.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n') ?? [];

    internal Display Display => display;

    /// <summary>For a template that will show them: starts on the first workings and the clauses' formulas while it writes the first page.</summary>
    internal void StartWorkings()
    {
        _ = Subjects;
        workings.StartFrom(0);
        Task.Run(() => Codes.SelectMany(code => code.Clauses).Where(clause => !clause.IsUnused && !IsBrief && !Unfolded).Sum(clause => clause.Lines.Count));
    }

    private IEnumerable<CodeClauses> ClausesByCode()
    {
        var findings = results.Findings.Where(finding => finding.Claim is null).ToLookup(finding => finding.Clause);
        var kinds = results.Subjects.Select(subject => subject.Node.Scope).ToHashSet();
        return results.Packs.Select(entry => new CodeClauses(entry.Pack.Manifest.Name,
            [.. entry.Pack.Clauses.Where(clause => kinds.Contains(clause.Subject)).Select(clause => new ClauseView(entry, clause, [.. findings[clause]], display, anchors))]));
    }
}
