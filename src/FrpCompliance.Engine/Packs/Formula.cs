namespace FrpCompliance.Engine.Packs;

public enum FormulaKind
{
    /// <summary>A literal, with the unit that it was written in.</summary>
    Number,
    Text,

    /// <summary>A name or dotted path. Parts are what it was read from, if that is no plain name.</summary>
    Symbol,

    /// <summary>An operator with one or two parts.</summary>
    Operator,

    /// <summary>A function of the language.</summary>
    Builtin,

    /// <summary>A function, table or kernel, whose result the trace holds.</summary>
    Call,

    /// <summary><c>x[MPa]</c>.</summary>
    InUnit,

    /// <summary>Parts alternate between condition and result; a last odd one is the <c>else</c>.</summary>
    Cases,

    /// <summary>Parts are the term, the list and perhaps a filter. The text is the variable.</summary>
    Each,

    /// <summary>Parts are the equation, the two ends and the variable.</summary>
    Solve,

    /// <summary>Parts are the integrand, the two ends and the variable.</summary>
    Integral,
    List,
}

/// <summary>A compiled expression as a tree, for printing.</summary>
/// <param name="Site">Its key in a trace; 0 if it leaves nothing there.</param>
/// <param name="Type">The base unit of a number or of a list of them; else <c>flag</c>, <c>text</c> or <c>item</c>.</param>
public sealed record Formula(FormulaKind Kind, string Text, int Site, string Type, params Formula[] Parts)
{
    public const string Flag = "flag";

    /// <summary>The unit to show a function's parameter in.</summary>
    public string? ShownIn { get; init; }

    /// <summary>Whether a <see cref="Type"/> is a unit.</summary>
    public static bool IsNumeric(string type) => type is not (Flag or "text" or "item");
}
