using System.Runtime.CompilerServices;

namespace FrpCompliance.Engine.Values;

/// <summary>
/// What an expression gives: a number in base units, a flag, text, a record, an item or a list; or a <see cref="Gap"/>
/// that says why there is none. The compiler has already checked types and dimensions. A gap passes through arithmetic.
/// </summary>
public readonly struct Value(double number, object? item = null)
{
    public static Value True => new(1);

    public static Value False => new(0);

    public double Number { get; } = number;

    public object? Item { get; } = item;

    public Gap? Gap => Item as Gap;

    public bool IsKnown => Item is not Values.Gap;

    public bool IsTrue => Item is null && Number != 0;

    public bool IsFalse => Item is null && Number == 0;

    public string Text => (string)Item!;

    public Value[] Items => (Value[])Item!;

    public static implicit operator Value(double number) => new(number);

    public static implicit operator Value(Gap gap) => new(double.NaN, gap);

    public static Value operator +(Value a, Value b) => new(a.Number + b.Number, GapOf(a, b));

    public static Value operator -(Value a, Value b) => new(a.Number - b.Number, GapOf(a, b));

    public static Value operator *(Value a, Value b) => new(a.Number * b.Number, GapOf(a, b));

    public static Value operator /(Value a, Value b) => new(a.Number / b.Number, GapOf(a, b));

    public static Value operator -(Value a) => new(-a.Number, a.Item);

    public static Value Of(bool flag) => new(flag ? 1 : 0);

    public static Value Of(object item) => new(0, item);

    public static Value List(params Value[] items) => new(0, items);

    public static Value List<T>(IEnumerable<T> items, Func<T, Value> convert) => List([.. items.Select(convert)]);

    /// <summary>The gaps of both values together, or null if both are known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Gap? GapOf(Value a, Value b) => a.Item is null && b.Item is null ? null : Gap.Merge(a.Gap, b.Gap);

    /// <summary>Every gap in these values and in the lists among them.</summary>
    public static Gap? GapOf(params ReadOnlySpan<Value> values)
    {
        Gap? gap = null;
        foreach (var value in values)
        {
            gap = value.Item is null ? gap : Gap.Merge(gap, value.Item is Value[] items ? GapOf(items) : value.Gap);
        }

        return gap;
    }

    public T[] ToArray<T>(Func<Value, T> convert) => [.. Items.Select(convert)];

    /// <summary>One property of a kernel's result, which is held as a list.</summary>
    public Value Cell(int index) => IsKnown ? Items[index] : this;
}
