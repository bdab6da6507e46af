namespace FrpCompliance.Engine.Results;

/// <summary>From the mildest to the gravest: over several load cases, the last of these governs.</summary>
public enum Verdict
{
    NotApplicable,
    Pass,
    Review,
    MissingData,
    Error,
    Fail,
}

/// <summary>The values are the exit codes.</summary>
public enum Status
{
    Compliant = 0,
    NonCompliant = 1,
    Incomplete = 3,
}

/// <summary>Verdicts and statuses as results spell them.</summary>
public static class VerdictNames
{
    public static string Word(this Verdict verdict) => verdict switch
    {
        Verdict.NotApplicable => "not-applicable",
        Verdict.Pass => "pass",
        Verdict.Review => "review",
        Verdict.MissingData => "missing-data",
        Verdict.Fail => "fail",
        _ => "error",
    };

    public static string Word(this Status status) => status switch
    {
        Status.Compliant => "compliant",
        Status.NonCompliant => "non-compliant",
        _ => "incomplete",
    };

    /// <summary>The verdict that a check gets from a value that is unknown.</summary>
    public static Verdict AsVerdict(this Values.Gap gap) => Evaluation.Judge.VerdictOf(gap.Kind);
}
