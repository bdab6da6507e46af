using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Results;

/// <summary>Everything that checking one submission found.</summary>
public sealed class RunResults
{
    internal RunResults(Submission submission, IReadOnlyList<PackEntry> packs, IReadOnlyList<SubjectResults> subjects)
    {
        (Submission, Packs, Subjects) = (submission, packs, subjects);
        List<Finding> idle = [.. Unchecked()];
        var findings = subjects.SelectMany(subject => subject.Findings).ToList();
        findings.AddRange(idle);
        Findings = findings;
        Status = subjects.Select(subject => subject.Worst).Concat(idle.Select(finding => finding.Verdict)).Max() switch
        {
            Verdict.Fail => Status.NonCompliant,
            > Verdict.Pass => Status.Incomplete,
            _ => Status.Compliant,
        };
    }

    public Submission Submission { get; }

    public IReadOnlyList<PackEntry> Packs { get; }

    /// <summary>Code by code: the building, its directions, its storeys, then the members.</summary>
    public IReadOnlyList<SubjectResults> Subjects { get; }

    public IReadOnlyList<Finding> Findings { get; }

    public Status Status { get; }

    /// <summary>The checks that <c>scope</c> left out.</summary>
    public IEnumerable<Clause> OutOfScope => Subjects.Select(subject => (subject.Sheet.Pack, subject.Node.Scope)).Distinct()
        .SelectMany(kind => kind.Pack.ChecksOf(kind.Scope)).Where(clause => !InScope(clause, Submission)).DistinctBy(clause => clause.Id);

    public IEnumerable<Assumption> Assumptions => Subjects.Select(subject => subject.Sheet).Distinct().SelectMany(sheet => sheet.Assumptions);

    internal static bool InScope(Clause clause, Submission submission) =>
        submission.Scope.Count == 0 || clause.Topics.Count == 0 || clause.Topics.Any(submission.Scope.Contains);

    // With nothing checked, "compliant" would be a false pass. That is so where a code has no subject, or no clause applies at all.
    private IEnumerable<Finding> Unchecked()
    {
        var anyApplies = Subjects.Any(subject => subject.Findings.Any(finding => finding.Claim is null && finding.Verdict != Verdict.NotApplicable));
        return Subjects.GroupBy(subject => subject.Sheet.Pack)
            .Where(pack => !anyApplies || pack.All(subject => pack.Key.ChecksOf(subject.Node.Scope).Length == 0))
            .Select(pack => pack.First())
            .Select(building => new Finding(building.Sheet, building.Node, null, new(Verdict.MissingData, building.Node)
            {
                Causes = Gap.Missing(null, Submission.Members.Count == 0 ? "members" : "members[].frp"),
            }));
    }
}
