using FrpCompliance.Engine.Packs;

namespace FrpCompliance.Engine.Values;

/// <summary>The gaps that the engine itself raises.</summary>
internal static class Reasons
{
    public static readonly Gap NotANumber = Gap.Because(CauseKind.Error, new(
        "the calculation gave no finite number", "el cálculo no dio un número finito"));

    public static readonly Gap NoRoot = Gap.Because(CauseKind.Error, NoRootWords);

    public static readonly Gap NoRootHere = Gap.Because(CauseKind.NotApplicable, NoRootWords);

    public static readonly Gap NotConverged = Gap.Because(CauseKind.Error, new(
        "the integral did not converge", "la integral no convergió"));

    public static readonly Gap NoItem = Gap.Because(CauseKind.NotApplicable, new(
        "the list has no such item", "la lista no tiene tal elemento"));

    public static readonly Gap BadList = Gap.Because(CauseKind.Error, new(
        "a list has an impossible length", "una lista tiene una longitud imposible"));

    public static readonly Gap StatedNone = Gap.Because(CauseKind.NotApplicable, new(
        "the submission states that there is none", "el expediente declara que no existe"));

    public static readonly Gap NoCase = Gap.Because(CauseKind.OutOfRange, new(
        "none of the formula's cases covers these inputs", "ningún caso de la fórmula cubre estos datos"));

    public static readonly Gap Outside = Gap.Because(CauseKind.OutOfRange, new(
        "a value is outside the range for which the formula or table holds", "un valor está fuera del rango de validez de la fórmula o tabla"));

    public static readonly Gap UsesInapplicable = Gap.Because(CauseKind.Error, new(
        "the clause applies but needs a value that does not", "la cláusula aplica pero necesita un valor que no aplica"));

    public static readonly Gap NeverFired = Gap.Because(CauseKind.Error, new(
        "the rule never fired", "la regla nunca se ejecutó"));

    private static Words NoRootWords => new("the equation has no root in its bracket", "la ecuación no tiene raíz en su intervalo");
}
