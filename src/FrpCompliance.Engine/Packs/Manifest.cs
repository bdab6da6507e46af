namespace FrpCompliance.Engine.Packs;

/// <summary>What a pack is, and what it does with each section of its source.</summary>
/// <param name="Name">How reports cite it, such as "ACI 440.2R-08".</param>
/// <param name="Kind">code, guide or research-model.</param>
/// <param name="Remark">What every reader of a report must know about the source.</param>
public sealed record Manifest(
    string Code, string Name, Words Title, string Edition, string Kind, string? SupersededBy, Words? Remark, IReadOnlyList<SourceSection> Sections);

/// <param name="Status">automated, judgement, informative or not-covered.</param>
public sealed record SourceSection(string Number, Words Title, string Status, Words? Reason);
