using System.Runtime.CompilerServices;
using FrpCompliance.Model.Submissions;

namespace FrpCompliance.Engine.Values;

/// <summary>Comparisons, and logic of three values: false and unknown is false, true or unknown is true.</summary>
public static class Logic
{
    /// <summary>Numbers this close are equal, so that a limit met exactly is met in every system of units.</summary>
    public const double Tolerance = 1e-9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Same(double a, double b) => a == b || Math.Abs(a - b) <= Tolerance * Math.Min(Math.Abs(a), Math.Abs(b));

    public static Value AtMost(Value a, Value b) => Decided(a, b, a.Number < b.Number || Same(a.Number, b.Number));

    public static Value Below(Value a, Value b) => Decided(a, b, a.Number < b.Number && !Same(a.Number, b.Number));

    public static Value Equal(Value a, Value b) =>
        a.Item is null || b.Item is null || !a.IsKnown || !b.IsKnown ? Decided(a, b, Same(a.Number, b.Number)) : Value.Of(a.Item.Equals(b.Item));

    public static Value In(Value item, Value list)
    {
        var found = list.IsKnown ? Value.False : list;
        foreach (var other in list.Item as Value[] ?? [])
        {
            found = Or(found, Equal(item, other));
        }

        return found;
    }

    public static Value Not(Value a) => a.IsKnown ? Value.Of(a.IsFalse) : a;

    public static Value And(Value a, Value b) => a.IsFalse || b.IsFalse ? Value.False : new(1, Value.GapOf(a, b));

    public static Value Or(Value a, Value b) => a.IsTrue || b.IsTrue ? Value.True : new(0, Value.GapOf(a, b));

    /// <summary>Whether something is given and is not <c>none</c> or empty. A failed calculation is not an absence.</summary>
    public static Value Has(Value a) => a.Gap switch
    {
        null => Value.Of(a.Item != Entry.None && a.Item is not Value[] { Length: 0 }),
        { Kind: CauseKind.Missing or CauseKind.NotApplicable } => Value.False,
        _ => a,
    };

    /// <summary>Whether the submission states an absence. Unknown where it says nothing.</summary>
    public static Value IsNone(Value a) => a.Gap is null or { Kind: CauseKind.NotApplicable } ? Not(Has(a)) : a;

    /// <summary>Whether a value exists for this subject. Unknown while its inputs are.</summary>
    public static Value Applies(Value a) => a.Gap switch
    {
        null => Value.True,
        { Kind: CauseKind.NotApplicable } => Value.False,
        _ => a,
    };

    /// <summary>What a piecewise formula gives where none of its cases holds.</summary>
    public static Value NoCase() => Reasons.NoCase;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Value Decided(Value a, Value b, bool holds) =>
        Value.GapOf(a, b) is { } gap ? gap : double.IsNaN(a.Number) || double.IsNaN(b.Number) ? Reasons.NotANumber : Value.Of(holds);
}
