using FrpCompliance.Model.Documents;
using FrpCompliance.Model.Units;

namespace FrpCompliance.Generator.Parsing;

/// <summary>A stretch of one YAML scalar.</summary>
internal readonly record struct Span(DocScalar Scalar, int Start, int End)
{
    public string Text => Scalar.Text.Substring(Start, End - Start).Trim();

    public static Span Whole(DocScalar scalar) => new(scalar, 0, scalar.Text.Length);

    public Span To(Span last) => this with { End = last.End };
}

/// <summary>An expression as it is written.</summary>
internal abstract record Expr(Span Span);

/// <summary>Stands for text whose fault has been reported.</summary>
internal sealed record FaultyExpr(Span Span) : Expr(Span);

internal sealed record NumberExpr(Span Span, Quantity Quantity) : Expr(Span);

internal sealed record TextExpr(Span Span, string Text) : Expr(Span);

internal sealed record NameExpr(Span Span, string Name) : Expr(Span);

internal sealed record MemberExpr(Span Span, Expr Target, NameExpr Member) : Expr(Span);

/// <param name="Operator">Its place is where a mismatch is reported.</param>
internal sealed record BinaryExpr(Span Span, Expr Left, Span Operator, Expr Right) : Expr(Span);

/// <param name="Operator"><c>-</c>, <c>not</c> or <c>is none</c>.</param>
internal sealed record UnaryExpr(Span Span, string Operator, Expr Operand) : Expr(Span);

internal sealed record CallExpr(Span Span, Expr Function, IReadOnlyList<Expr> Arguments) : Expr(Span);

internal sealed record InUnitExpr(Span Span, Expr Operand, Unit Unit) : Expr(Span);

internal sealed record CasesExpr(Span Span, IReadOnlyList<(Expr If, Expr Then)> Cases, Expr? Else) : Expr(Span);

internal sealed record ListExpr(Span Span, IReadOnlyList<Expr> Items) : Expr(Span);

/// <summary><c>term for x in list if filter</c>.</summary>
internal sealed record EachExpr(Span Span, Expr Term, string Variable, Expr List, Expr? Filter, bool Bracketed = false) : Expr(Span);

/// <summary><c>term for x from a to b</c>.</summary>
internal sealed record OverExpr(Span Span, Expr Term, string Variable, Expr From, Expr To) : Expr(Span);
