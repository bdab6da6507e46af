using FrpCompliance.Generator.Kernels;
using FrpCompliance.Model.Schema;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Generator.Binding;

/// <summary>An expression with its names resolved and its dimensions checked.</summary>
internal abstract record Bound(RuleType Type);

internal sealed record BoundFault() : Bound(RuleType.Any);

/// <summary>A number or a flag.</summary>
internal sealed record BoundNumber(RuleType Type, double Value, string Text) : Bound(Type);

internal sealed record BoundText(string Text) : Bound(new TextType([Text]));

/// <summary>The current node, or one some levels above it.</summary>
internal sealed record BoundNode(ScopeSymbol Scope, int Up) : Bound(new ItemType(Scope));

/// <summary>Something that is read by name, and so leaves a reading in the trace.</summary>
internal abstract record BoundName(RuleType Type) : Bound(Type)
{
    public int Site { get; init; }

    public string Label { get; init; } = "";

    /// <summary>What it is read from.</summary>
    public Bound? Target { get; init; }
}

/// <param name="Parameter">Its position, if it is a function's parameter.</param>
internal sealed record BoundVariable(RuleType Type, string Name, int Parameter = -1) : BoundName(Type)
{
    /// <summary>The unit of time that a parameter was declared in; years are not to be shown as seconds.</summary>
    public string? ShownIn { get; init; }
}

internal sealed record BoundRead(Symbol Symbol) : BoundName(Symbol.Type);

/// <param name="Path">A null step is the subject's direction.</param>
internal sealed record BoundInput(RuleType Type, bool Shared, IReadOnlyList<Field?> Path) : BoundName(Type)
{
    public string PathText => string.Join(".", Path.Select(step => step?.Name ?? "*"));
}

/// <summary><c>name</c>, <c>index</c>, <c>value</c>, <c>above</c>, <c>below</c>, <c>stage</c>, or the members of one kind.</summary>
internal sealed record BoundProperty(RuleType Type, string Name) : BoundName(Type);

internal sealed record BoundCell(RuleType Type, int Index) : BoundName(Type);

internal sealed record BoundCall(Symbol Function, IReadOnlyList<Bound> Arguments) : BoundName(Function.Type);

internal sealed record BoundKernel(Kernel Kernel, IReadOnlyList<Bound> Arguments) : BoundName(RuleType.Of(Kernel.Result));

internal sealed record BoundBuiltin(RuleType Type, int Site, Builtin Function, IReadOnlyList<Bound> Arguments) : Bound(Type);

internal sealed record BoundOperator(RuleType Type, int Site, string Operator, params Bound[] Operands) : Bound(Type);

internal sealed record BoundInUnit(Bound Operand, Unit Unit) : Bound(RuleType.Plain);

internal sealed record BoundCases(RuleType Type, int Site, IReadOnlyList<(Bound If, Bound Then)> Cases, Bound? Else) : Bound(Type);

internal sealed record BoundList(RuleType Type, IReadOnlyList<Bound> Items) : Bound(Type);

/// <param name="Keyed">Whether the term is only a key by which the items are sorted or chosen.</param>
internal sealed record BoundEach(int Site, BoundVariable Variable, Bound Term, Bound List, Bound? Filter, bool Keyed = false) : Bound(new ListType(Term.Type));

/// <param name="Method">solve, solve_if_any or integral.</param>
internal sealed record BoundOver(RuleType Type, int Site, string Method, BoundVariable Variable, Bound Term, Bound From, Bound To) : Bound(Type);

/// <summary>One level of a table. Rows are constants or further tables.</summary>
internal sealed record BoundTable(RuleType Type, IReadOnlyList<Bound> Keys, IReadOnlyList<Bound> Rows, bool Interpolates) : Bound(Type);
