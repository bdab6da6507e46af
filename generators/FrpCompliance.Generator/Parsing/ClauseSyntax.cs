using FrpCompliance.Model.Documents;

namespace FrpCompliance.Generator.Parsing;

internal sealed record WordsSyntax(string En, string? Es);

/// <summary>A clause as it is written, before names are resolved.</summary>
/// <param name="Id"><c>SECTION/SLUG</c>.</param>
/// <param name="Targets">What <c>for</c> names: it becomes one rule for each.</param>
internal sealed record ClauseSyntax(DocScalar Id, int LastLine, string Cites, WordsSyntax Title, IReadOnlyList<TargetSyntax> Targets)
{
    public string Section => Id.Text.Split('/')[0];

    public IReadOnlyList<DocScalar> Topics { get; init; } = [];

    public WordsSyntax? Note { get; init; }

    public string? Reading { get; init; }

    public IReadOnlyList<Expr> When { get; init; } = [];

    public IReadOnlyList<DefinitionSyntax> Definitions { get; init; } = [];

    public IReadOnlyList<RequirementSyntax> Valid { get; init; } = [];

    public IReadOnlyList<RequirementSyntax> Requirements { get; init; } = [];

    public IReadOnlyList<FigureSyntax> Figures { get; init; } = [];

    public IReadOnlyList<DocMap> Examples { get; init; } = [];
}

/// <summary><c>beam</c>, or <c>each demand of beam</c>.</summary>
internal sealed record TargetSyntax(Location Location, string Kind, string? Item);

/// <summary>An entry of <c>let</c> or <c>inputs</c>.</summary>
/// <param name="Within">The item named by the <c>each …</c> block that holds it.</param>
/// <param name="Options">The mapping, if it is written in the long form.</param>
internal sealed record DefinitionSyntax(DocScalar Key, string Name, DocScalar? Within, Expr? Body, DocMap? Options)
{
    public bool IsInput { get; init; }

    /// <summary>Null unless it is a function. A type is a unit, an item's name or the like.</summary>
    public IReadOnlyList<(string Name, string Type)>? Parameters { get; init; }

    public WordsSyntax? Meaning { get; init; }

    public DocScalar? Each => IsInput ? null : Options?["each"] as DocScalar;

    public DocNode? Table => Options?["table"];
}

/// <param name="Test">Null for a judgement.</param>
internal sealed record RequirementSyntax(Location Location, Expr? Test, Expr? If, bool Reviews, WordsSyntax? Because);

internal sealed record FigureSyntax(WordsSyntax Title, AxisSyntax X, AxisSyntax Y, bool ToScale, IReadOnlyList<SeriesSyntax> Series);

internal sealed record AxisSyntax(WordsSyntax Title, DocScalar? Unit, bool Reversed);

internal sealed record SeriesSyntax(WordsSyntax Name, string Style, Expr X, Expr Y, Expr? Labels);
