using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Reporting.Derivation;
using FrpCompliance.Reporting.Presentation;

namespace FrpCompliance.Reporting.Views;

/// <param name="Anchor">Where the HTML report shows it.</param>
public sealed record Link(string Text, string Anchor);

public sealed record VerdictCount(string Verdict, string Name, int Count);

/// <summary>Findings of one clause whose numbers are the same.</summary>
public sealed record FindingRow(string Detail, string? Utilization, IReadOnlyList<Link> Subjects);

/// <summary>Findings of one clause that have the same verdict for the same reason.</summary>
public sealed record FindingGroup(string Anchor, string Title, string Citation, string Verdict, string Count, IReadOnlyList<string> Reasons, IReadOnlyList<FindingRow> Rows)
{
    /// <summary>How many rows the first page shows, each with its first two subjects.</summary>
    public int MostRows { get; } = Verdict == "fail" ? 8 : 4;

    public bool IsShortened => Rows.Count > MostRows || Rows.Any(row => row.Subjects.Count > 2);
}

public sealed record SummarySection(string Key, string Title, IReadOnlyList<FindingGroup> Groups);

/// <summary>The absent keys of one kind of subject, and how many subjects lack each.</summary>
public sealed record MissingGroup(string Owner, IReadOnlyList<MissingKey> Keys);

public sealed record MissingKey(string Key, int Count, string Anchor);

public sealed record Edition(string Code, string Name, string Title, string Kind, IReadOnlyList<string> Warnings, string? Remark, string NotCovered);

/// <summary>The first page: what a reviewer must know, with identical findings on many subjects grouped.</summary>
public sealed class Summary
{
    private readonly Display display;
    private readonly Anchors anchors;
    private int groups;

    internal Summary(RunResults results, Display display, Anchors anchors)
    {
        (this.display, this.anchors) = (display, anchors);
        var byVerdict = results.Findings.ToLookup(finding => finding.Verdict);
        Status = results.Status.Word();
        StatusName = display.Phrases[Status];
        Counts = [.. Enum.GetValues<Verdict>().Reverse().Select(verdict => new VerdictCount(verdict.Word(), display.Name(verdict), byVerdict[verdict].Count()))];
        Sections =
        [
            .. new[]
            {
                Section("failures", byVerdict[Verdict.Fail]),
                Section("disputed", byVerdict[Verdict.Review].Where(finding => finding.Claim is not null)),
                Section("errors", byVerdict[Verdict.Error]),
                Section("reviews", byVerdict[Verdict.Review].Where(finding => finding.Claim is null)),
                Section("attested", byVerdict[Verdict.Pass].Where(finding => finding.Attestation is not null)),
            }.Where(section => section.Groups.Count > 0),
        ];
        Missing = [.. MissingOf(byVerdict[Verdict.MissingData])];
        NothingChecked = [.. results.Findings.Where(finding => finding.Clause is null).Select(finding => finding.Sheet.Pack.Manifest.Name)];
        Passed = [.. byVerdict[Verdict.Pass].Where(finding => finding is { Attestation: null, Outcome.Utilization: not null }).GroupBy(finding => finding.Id)
            .Select(group => group.MaxBy(finding => finding.Outcome.Utilization)!).OrderByDescending(finding => finding.Outcome.Utilization)
            .Select(finding => new Link($"{Evidence.Title(finding, display)} {Display.Utilization(finding.Outcome.Utilization)}", anchors.Of(finding)))
            .DistinctBy(link => link.Text)];
        Scope = [.. results.Submission.Scope.Select(topic => display.Phrases[$"topic_{topic}"])];
        LeftOut = [.. results.OutOfScope.GroupBy(clause => clause.Topics[0])
            .Select(topic => $"{display.Phrases[$"topic_{topic.Key}"]} ({display.Phrases.Count(topic.Count(), "check")})")];
        Editions = [.. results.Packs.Select(EditionOf)];
    }

    public string Status { get; }

    public string StatusName { get; }

    public IReadOnlyList<VerdictCount> Counts { get; }

    public IReadOnlyList<SummarySection> Sections { get; }

    public bool IsShortened => Sections.Any(section => section.Groups.Any(group => group.IsShortened));

    public IReadOnlyList<MissingGroup> Missing { get; }

    /// <summary>The codes that found nothing to check.</summary>
    public IReadOnlyList<string> NothingChecked { get; }

    /// <summary>The highest utilization of each clause among its passes.</summary>
    public IReadOnlyList<Link> Passed { get; }

    public IReadOnlyList<string> Scope { get; }

    public IReadOnlyList<string> LeftOut { get; }

    public IReadOnlyList<Edition> Editions { get; }

    private SummarySection Section(string key, IEnumerable<Finding> findings) => new(key, display.Phrases[key],
        [.. findings.GroupBy(finding => (finding.Id, string.Join('\n', ReasonsOf(finding)))).Select(group => Group([.. group]))]);

    private IEnumerable<string> ReasonsOf(Finding finding) => finding.Reasons(display.Language)
        .Concat(finding.Claim is null ? [] : [display.Words(finding.Clause!.Title) + "."])
        .Concat(finding.Attestation is { } attestation ? [display.Phrases.Format("attested_by", attestation.By, attestation.Reason)] : []);

    private FindingGroup Group(List<Finding> findings)
    {
        var first = findings[0];
        var rows = findings.OrderByDescending(finding => finding.Outcome.Utilization).SelectMany(finding => Details(finding).Select(detail => (finding, detail)))
            .GroupBy(entry => entry.detail, entry => new Link(entry.finding.Subject, anchors.Of(entry.finding)))
            .Select(row => new FindingRow(row.Key.Text, row.Key.Utilization, [.. row]));
        rows = first.Claim is null ? rows : rows.OrderByDescending(row => row.Subjects.Count);
        return new($"g{++groups}", Evidence.Title(first, display), Evidence.Citation(first.Sheet.Pack, first.Clause, display), first.Verdict.Word(),
            display.Phrases.Count(findings.Count, "subject"), [.. ReasonsOf(first)], [.. rows]);
    }

    private IEnumerable<(string Text, string? Utilization)> Details(Finding finding)
    {
        if (finding.Claim is { } claim)
        {
            return [(Evidence.Claimed(claim, display), null)];
        }

        var outcomes = Evidence.Outcomes(finding).Where(outcome => outcome.Verdict == finding.Outcome.Verdict).ToList();
        string Text(Outcome outcome) => Evidence.Comparison(outcome, display) is not { } comparison ? "" : string.Join(": ", new[]
        {
            Evidence.Case(finding, outcome, display), finding.Clause!.Requirements.Length > 1 ? Evidence.DemandMeaning(outcome)?.In(display.Language) : null, comparison,
        }.OfType<string>());
        return outcomes.Select(outcome => (Text(outcome), Display.Utilization(outcome.Utilization))).Distinct().DefaultIfEmpty(("", null));
    }

    // members[B1].loads.dead.M and members[B2].loads.dead.M are one key that two beams lack.
    private IEnumerable<MissingGroup> MissingOf(IEnumerable<Finding> findings)
    {
        var absent = findings.SelectMany(finding => finding.CausesOf(Engine.Values.CauseKind.Missing).Select(cause => (finding, cause.Owner, Path: cause.Path!)))
            .DistinctBy(entry => entry.Path).Select(entry => (entry.finding, Place: MissingPlace.Of(entry.Owner, entry.Path)));
        return absent.GroupBy(entry => entry.Place.Kind).Select(kind => new MissingGroup(display.Phrases[$"all_{kind.Key}"],
            [.. kind.GroupBy(entry => entry.Place.Key).Select(key => new MissingKey(key.Key, key.DistinctBy(entry => entry.Place.Holder).Count(), anchors.Of(key.First().finding)))]));
    }

    private Edition EditionOf(PackEntry entry)
    {
        var manifest = entry.Pack.Manifest;
        string?[] warnings =
        [
            manifest.Kind == "research-model" ? display.Phrases["research_warning"] : null,
            manifest.SupersededBy is null ? null : display.Phrases.Format("superseded_by", manifest.SupersededBy),
            entry.IsLocal ? display.Phrases.Format("local_rules", entry.Sha256) : null,
        ];
        var uncovered = manifest.Sections.Where(section => section.Status == "not-covered")
            .Select(section => char.IsLower(section.Number[0]) ? display.Words(section.Title) : $"{display.Citation(section.Number)} ({display.Words(section.Title)})");
        return new(manifest.Code, manifest.Name, display.Words(manifest.Title), display.Phrases[$"kind_{manifest.Kind}"], [.. warnings.OfType<string>()],
            manifest.Remark?.In(display.Language), string.Join("; ", uncovered));
    }
}
