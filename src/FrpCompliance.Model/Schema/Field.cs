using FrpCompliance.Model.Units;

namespace FrpCompliance.Model.Schema;

public enum FieldKind
{
    Number,
    Integer,
    Flag,
    Text,
    Choice,
    Record,

    /// <summary>The name of a material or storey given elsewhere in the submission.</summary>
    Reference,

    /// <summary>Materials by name; each one's <c>type</c> picks its keys.</summary>
    Materials,

    /// <summary>Inputs or claims by code; the rule files declare their keys.</summary>
    PerCode,
}

public enum Sign
{
    Positive,
    NonNegative,
    Any,
}

/// <summary>One key of a submission.</summary>
public sealed record Field(string Name, FieldKind Kind)
{
    public int Index { get; init; }

    public bool IsList { get; init; }

    public Unit Unit { get; init; } = Unit.One;

    public Sign Sign { get; init; }

    public double? Least { get; init; }

    public double? Most { get; init; }

    /// <summary>The words of a choice, or the types that materials may have.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>The keys of a record, or of what a reference names.</summary>
    public RecordType? Type { get; init; }

    public bool Required { get; init; }

    /// <summary>Whether <c>none</c> may state an absence.</summary>
    public bool AllowsNone { get; init; }

    /// <summary>Whether this is a record of X and Y, for which one value may stand.</summary>
    public bool ByDirection { get; init; }

    /// <summary>What rule files call one item of this list, as in <c>for: each demand of beam</c>.</summary>
    public string? Each { get; init; }

    /// <summary>The key exists only where a sibling key has one of these words.</summary>
    public (string Key, IReadOnlyList<string> Words)? Only { get; init; }

    public string About { get; init; } = "";
}
