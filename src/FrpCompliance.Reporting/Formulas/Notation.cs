using System.Runtime.CompilerServices;
using FrpCompliance.Engine.Packs;

namespace FrpCompliance.Reporting.Formulas;

/// <summary>A part of a formula that is never broken across lines, with its width in letters.</summary>
/// <param name="Breaks">Whether a line may end after it.</param>
internal sealed record Piece(string Markup, int Width, bool Breaks = false);

/// <summary>How the parts of a formula are written. This base writes one line of plain text.</summary>
internal class Notation
{
    public static Notation Plain { get; } = new();

    public static Notation Linked { get; } = new LinkedNotation();

    public static Notation MathML { get; } = new MathNotation();

    /// <summary>The left side of each definition, which is the same for every subject.</summary>
    public ConditionalWeakTable<Definition, string> Heads { get; } = [];

    /// <param name="label">The name as the rule file has it.</param>
    public virtual Piece Symbol(string label, string? symbol, string? link) => Text(label.TrimStart('.'), link);

    public virtual Piece Number(string digits, string unit, string? link) => Text(unit is "" or "°" ? digits + unit : $"{digits} {unit}", link);

    public virtual Piece Text(string text, string? link = null) => new(text, text.Length);

    /// <summary>An operator or keyword with room on both sides.</summary>
    public virtual Piece Between(string sign) => Text(sign == "," ? ", " : $" {sign} ") with { Breaks = true };

    /// <summary>A bracket or a prefix, with no room round it.</summary>
    public virtual Piece Tight(string sign) => Text(sign);

    /// <summary>Each of these gives null where the form would be too wide, or where there is none; it is then written in line.</summary>
    public virtual Piece? Fraction(List<Piece> above, List<Piece> below) => null;

    public virtual Piece? Power(List<Piece> operand, List<Piece> exponent) => null;

    public virtual Piece? Root(List<Piece> operand, bool cube) => null;

    public virtual Piece? Fenced(List<Piece> inner) => null;

    public virtual Piece? Cases(List<(List<Piece> Result, List<Piece> Condition)> rows) => null;

    public virtual string Finish(List<Piece> pieces) => string.Concat(pieces.Select(piece => piece.Markup));
}

/// <summary>One line of HTML in which names and numbers are links. Large reports use it, being a tenth of the size of MathML.</summary>
internal sealed class LinkedNotation : Notation
{
    public override Piece Symbol(string label, string? symbol, string? link) => new(MathNotation.WithLink(MathNotation.SymbolHtml(label, symbol, out var width), link), width);

    public override Piece Text(string text, string? link = null) => new(MathNotation.WithLink(Templates.Markup.Escape(text), link), text.Length);
}
