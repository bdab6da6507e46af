using FrpCompliance.Engine.Packs;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Values;

/// <summary>From the mildest to the gravest.</summary>
public enum CauseKind
{
    /// <summary>A number rests on a reading of its source that is recalled or interpreted.</summary>
    Unconfirmed,
    OutOfRange,
    Missing,
    NotApplicable,
    Error,
}

/// <summary>One reason why a value is unknown or in doubt.</summary>
/// <param name="Clause">Where it arose.</param>
/// <param name="Words">What happened, for the reader.</param>
/// <param name="Condition">The condition that was false.</param>
/// <param name="Owner">The deepest record that the submission gives on the way to an absent input.</param>
/// <param name="Key">The rest of that input's path.</param>
public sealed record Cause(
    CauseKind Kind, Clause? Clause = null, Words? Words = null, Definition? Condition = null, Record? Owner = null, string? Key = null)
{
    /// <summary>The absent input's path in the submission.</summary>
    public string? Path => Key is null ? null : Owner?.PathTo(Key) ?? Key;

    /// <summary>One line of plain text.</summary>
    public string Describe(string language) =>
        Words?.In(language) ?? Condition?.Text ?? Path ?? Clause?.Note?.In(language) ?? "";
}
