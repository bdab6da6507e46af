using FrpCompliance.Engine.Packs;
using FrpCompliance.Engine.Values;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Evaluation;

/// <summary>A default that was used, or a value that the engineer gave under <c>inputs</c>.</summary>
/// <param name="Name">The pack input's name, or the absent key's path.</param>
/// <param name="Entry">Null for a default.</param>
public sealed record Assumption(string Subject, string Code, string Name, Value Value, string Type, Entry? Entry, Definition? Definition)
{
    /// <summary>Whether the engineer's value replaced one that the code would have computed.</summary>
    public bool Replaces => Entry is not null && Definition?.Kind == DefinitionKind.Value;
}
