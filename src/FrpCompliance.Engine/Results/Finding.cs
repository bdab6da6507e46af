using FrpCompliance.Engine.Evaluation;
using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Results;

/// <summary>The verdict of one clause, or on one claim, for one subject.</summary>
/// <param name="Clause">For a claim, the clause that computes the value. Null where a code found nothing to check.</param>
/// <param name="Outcome">That of the governing requirement and load case, before any attestation.</param>
public sealed record Finding(Sheet Sheet, Node SubjectNode, Clause? Clause, Outcome Outcome)
{
    public Claim? Claim { get; init; }

    /// <summary>The statement that settled a review.</summary>
    public Attestation? Attestation { get; init; }

    public string Subject => SubjectNode.SubjectId;

    public string Id => Claim is not null ? Claim.IdOf(Sheet.Pack.Code, Claim.Definition.Name) : Clause?.Id ?? $"{Sheet.Pack.Code}/scope/nothing-checked";

    /// <summary>An engineer may vouch for a formula beyond its range, but then its numbers decide.</summary>
    public Verdict Verdict => Attestation is null ? Outcome.Verdict : Outcome.FailsIfValid ? Verdict.Fail : Verdict.Pass;

    /// <summary>The governing load case, or other named item.</summary>
    public string? Case
    {
        get
        {
            var decided = Outcome.Requirement is not null && Outcome.Verdict is Verdict.Pass or Verdict.Fail or Verdict.Review;
            for (var node = Outcome.Node; decided && node != SubjectNode; node = node.Parent)
            {
                if (node.IsNamed || node.Record?.Type.Label is not null)
                {
                    return node.Name;
                }
            }

            return null;
        }
    }

    public IEnumerable<Cause> CausesOf(CauseKind kind) => Outcome.Causes?.Causes.Where(cause => cause.Kind == kind) ?? [];

    /// <summary>The paths of the absent inputs.</summary>
    public IEnumerable<string> Missing => CausesOf(CauseKind.Missing).Select(cause => cause.Path!).Distinct();

    /// <summary>Why the verdict is what it is, unless it is a plain pass or inputs are missing.</summary>
    public IEnumerable<string> Reasons(string language)
    {
        var kinds = Outcome.Verdict switch
        {
            Verdict.NotApplicable => [CauseKind.NotApplicable],
            Verdict.Error => [CauseKind.Error, CauseKind.NotApplicable],
            _ => new[] { CauseKind.OutOfRange },
        };
        var causes = kinds.SelectMany(CausesOf).Select(cause =>
            cause.Clause is null || Outcome.Verdict == Verdict.NotApplicable ? cause.Describe(language) : $"{cause.Clause.Id}: {cause.Describe(language)}");
        var unmet = Outcome is { Met: false, Verdict: Verdict.Fail or Verdict.Review, Requirement: { Because: { } because } requirement }
            && (requirement.Reviews || Outcome.FailsIfValid) ? [because.In(language)] : Array.Empty<string>();
        return unmet.Concat(causes).Distinct();
    }
}
