using FrpCompliance.Generator.Parsing;
using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Generator.Binding;

internal enum SymbolKind
{
    Value,
    Input,
    List,
    Function,
    Table,
    Unnamed,
}

/// <summary>A kind of subject, or the items of a list within one.</summary>
internal sealed class ScopeSymbol(string name, ScopeSymbol? parent, int index)
{
    public string Name { get; } = name;

    public ScopeSymbol? Parent { get; } = parent;

    public int Index { get; } = index;

    /// <summary>The list that holds its items; null for the building and for members.</summary>
    public Symbol? List { get; set; }

    /// <summary>What an item is made from. For a pack's own list it is known once the list is bound.</summary>
    public RuleType Source { get; set; } = RuleType.Any;

    public RecordType? Shared { get; init; }

    public List<Symbol> Symbols { get; } = [];

    /// <summary>Clauses that keep here whether they apply.</summary>
    public List<ClauseSymbol> Gates { get; } = [];

    public bool IsSubject => Subjects.Kinds.Contains(Name);

    public ScopeSymbol Subject => IsSubject ? this : Parent!.Subject;

    public ScopeSymbol Root => List is null ? this : Parent!.Root;

    public IEnumerable<ScopeSymbol> Lineage => List is null ? [this] : Parent!.Lineage.Prepend(this);

    // Slots hold stored values, then gates, then functions, which need no storage.
    public int Stored => Symbols.Count(symbol => symbol.IsStored) + Gates.Count;

    public int SlotOf(Symbol symbol) => (symbol.IsStored ? 0 : Stored) + Symbols.TakeWhile(other => other != symbol).Count(other => other.IsStored == symbol.IsStored);

    public int GateOf(ClauseSymbol clause) => Gates.Contains(clause) ? Stored - Gates.Count + Gates.IndexOf(clause) : -1;
}

/// <summary>One expression of a pack: a named definition, a condition, a requirement or a series.</summary>
internal sealed class Symbol(SymbolKind kind, string name, ScopeSymbol scope, ClauseSymbol? clause, Location location)
{
    public SymbolKind Kind { get; } = kind;

    public string Name { get; } = name;

    public ScopeSymbol Scope { get; } = scope;

    /// <summary>Null for the lists that every pack has.</summary>
    public ClauseSymbol? Clause { get; } = clause;

    public Location Location { get; } = location;

    public DefinitionSyntax? Syntax { get; init; }

    public string Text { get; init; } = "";

    public RuleType Type { get; set; } = RuleType.Any;

    public Bound? Body { get; set; }

    public IReadOnlyList<BoundVariable> Parameters { get; set; } = [];

    public string? Declaration { get; set; }

    public ScopeSymbol? Items { get; set; }

    /// <summary>What it reads, each with a place where it does.</summary>
    public Dictionary<Symbol, Span> Uses { get; } = [];

    public bool ReadsMembers { get; set; }

    public bool IsStored => Kind is SymbolKind.Value or SymbolKind.Input or SymbolKind.List;

    public int Slot => Scope.SlotOf(this);
}

/// <summary>A clause for one kind of subject.</summary>
internal sealed class ClauseSymbol(ClauseSyntax syntax, ScopeSymbol subject, ScopeSymbol scope)
{
    public ClauseSyntax Syntax { get; } = syntax;

    public ScopeSymbol Subject { get; } = subject;

    public ScopeSymbol Scope { get; } = scope;

    public int Index { get; set; }

    /// <summary>In an order in which each comes after those that it reads.</summary>
    public List<Symbol> Definitions { get; } = [];

    public List<Symbol> When { get; } = [];

    public List<BoundRequirement> Valid { get; } = [];

    public List<BoundRequirement> Requirements { get; } = [];

    public List<BoundFigure> Figures { get; } = [];

    public List<BoundExample> Examples { get; } = [];

    public List<ClauseSymbol> Uses { get; } = [];

    /// <summary>The clauses whose facts its rule matches: those that it uses, less any that another of them implies.</summary>
    public List<ClauseSymbol> Matches { get; } = [];

    public bool IsMatched { get; set; }

    public bool WaitsForMembers { get; set; }

    /// <summary>Everything that is evaluated when its rule fires.</summary>
    public IEnumerable<Symbol> Evaluated =>
        Definitions.Concat(When).Concat(Valid.Concat(Requirements).SelectMany(requirement => new[] { requirement.Test, requirement.If }).OfType<Symbol>());
}

internal sealed record BoundRequirement(RequirementSyntax Syntax, Symbol Test, Symbol? If)
{
    /// <summary>The comparison of a demand with a capacity, if it is one.</summary>
    public BoundOperator? Comparison => Test.Body is BoundOperator { Operator: "<" or "<=" or ">" or ">=" } comparison ? comparison : null;
}

internal sealed record BoundFigure(FigureSyntax Syntax, RuleType X, RuleType Y, IReadOnlyList<(SeriesSyntax Syntax, Symbol X, Symbol Y, Symbol? Labels)> Series);

internal sealed record BoundExample(DocMap Syntax, IReadOnlyList<(Bound Target, Bound Value)> Given, IReadOnlyList<BoundExpectation> Then)
{
    public (double Number, double Tolerance)? Utilization { get; init; }
}

internal sealed record BoundExpectation(Symbol Expression, Bound Value, double Tolerance, string? Unknown);

internal sealed record BoundPack(ManifestSyntax Manifest, IReadOnlyList<ScopeSymbol> Scopes, IReadOnlyList<ClauseSymbol> Clauses);
