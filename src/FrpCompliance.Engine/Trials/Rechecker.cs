using FrpCompliance.Engine.Chaining;
using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Results;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Trials;

/// <summary>Runs the same rules again on one changed part of a submission that has been checked. Safe on any thread.</summary>
public sealed class Rechecker(Submission submission)
{
    private readonly Attestations attestations = new(submission);

    /// <summary>What the code of <paramref name="submitted"/> finds for a changed copy of that member.</summary>
    public SubjectResults Member(SubjectResults submitted, Record changed)
    {
        var sheet = new Sheet(submitted.Sheet.Pack, submission, new(submitted.Node.Scope, submitted.Node.Parent, Value.Of(changed)), null);
        Batch.Start(sheet);
        return new(sheet, sheet.Root, attestations);
    }

    /// <summary>What a code finds for the building, its directions and its storeys, given its results for every member.</summary>
    public IReadOnlyList<SubjectResults> Building(Pack pack, IEnumerable<SubjectResults> members)
    {
        var sheet = new Sheet(pack, submission, new(pack.ScopeOf(Subjects.Building), null, Value.Of(submission.Building)), null);
        return Checker.Finish(Batch.Start(sheet), sheet, members, attestations);
    }
}
