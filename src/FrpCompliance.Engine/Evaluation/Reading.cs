using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>A value that an expression read, and where it came from.</summary>
public sealed record Reading(Value Value)
{
    /// <summary>The value, function or table that gave it.</summary>
    public Definition? Definition { get; init; }

    public Node? Node { get; init; }

    public Value[]? Arguments { get; init; }

    /// <summary>The submission's entry, if it is an input.</summary>
    public Entry? Entry { get; init; }

    internal (Record Owner, string Key)? Input { get; init; }

    /// <summary>The input's path in the submission.</summary>
    public string? Path => Input is var (owner, key) ? owner.PathTo(key) : null;
}
