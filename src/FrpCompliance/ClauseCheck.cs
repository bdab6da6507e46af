using FrpCompliance.Engine.Results;

namespace FrpCompliance;

/// <summary>The verdict of one check. No verdict is zero, so a value that was never set is not a pass.</summary>
public enum CheckVerdict
{
    /// <summary>The requirement is met, or a review was settled by an attestation.</summary>
    Pass = 1,

    /// <summary>The requirement is not met.</summary>
    Fail = 2,

    /// <summary>A condition of the clause is false.</summary>
    NotApplicable = 3,

    /// <summary>Inputs are absent.</summary>
    MissingData = 4,

    /// <summary>An engineer must decide.</summary>
    Review = 5,

    /// <summary>The calculation failed.</summary>
    Error = 6,
}

/// <summary>One clause, or one claim, on one subject.</summary>
public sealed class ClauseCheck
{
    private readonly Finding finding;

    internal ClauseCheck(Finding finding) => this.finding = finding;

    /// <summary>A member's id, <c>building</c>, <c>building/X</c> or <c>STOREY/X</c>.</summary>
    public string Subject => finding.Subject;

    /// <summary><c>CODE/SECTION/SLUG</c>, or <c>claims/CODE/NAME</c>.</summary>
    public string Clause => finding.Id;

    /// <summary>The verdict, after any attestation.</summary>
    public CheckVerdict Verdict => Enum.Parse<CheckVerdict>(finding.Verdict.ToString());

    /// <summary>Demand over capacity in the governing case; null where nothing was compared.</summary>
    public double? Utilization => finding.Outcome.Utilization;

    /// <summary>The governing load case or item.</summary>
    public string? Case => finding.Case;

    /// <summary>The paths of the absent inputs.</summary>
    public IReadOnlyList<string> Missing => finding.Verdict == Engine.Results.Verdict.NotApplicable ? [] : [.. finding.Missing];

    /// <summary>In English, why it fails, needs review, could not be computed or does not apply.</summary>
    public IReadOnlyList<string> Reasons => [.. finding.Reasons("en")];

    /// <summary>The rule's file and line.</summary>
    public string? Rule => finding.Clause?.Location.ToString();
}
