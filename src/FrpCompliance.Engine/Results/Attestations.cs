using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Results;

/// <summary>Applies a submission's attestations. They settle a review and nothing else.</summary>
internal sealed class Attestations(Submission submission)
{
    private readonly ILookup<string, Attestation> byClause = submission.Attestations.ToLookup(attestation => attestation.Clause);

    public Finding Settle(Finding finding) =>
        finding.Outcome.Verdict == Verdict.Review && byClause[finding.Id].FirstOrDefault(a => a.Covers(finding.Subject)) is { } attestation
            ? finding with { Attestation = attestation }
            : finding;
}
