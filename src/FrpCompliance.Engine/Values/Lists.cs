namespace FrpCompliance.Engine.Values;

/// <summary>The rule language's functions of lists.</summary>
public static class Lists
{
    private const int Longest = 1_000_000;

    public static Value Count(Value list) => list.IsKnown ? list.Items.Length : list;

    public static Value Sum(Value list) => Fold(list, 0, static (a, b) => a + b);

    public static Value Mean(Value list) => IsEmpty(list) ? Reasons.NoItem : Sum(list) / Count(list);

    public static Value Min(Value list) => IsEmpty(list) ? Reasons.NoItem : Fold(list, double.PositiveInfinity, Maths.Min);

    public static Value Max(Value list) => IsEmpty(list) ? Reasons.NoItem : Fold(list, double.NegativeInfinity, Maths.Max);

    public static Value Any(Value list) => Fold(list, Value.False, Logic.Or);

    public static Value All(Value list) => Fold(list, Value.True, Logic.And);

    public static Value First(Value list) => At(list, 1);

    public static Value Last(Value list) => At(list, Count(list));

    /// <summary>Counts from 1.</summary>
    public static Value At(Value list, Value place) =>
        Value.GapOf(list, place) is { } gap ? gap
        : place.Number >= 1 && place.Number <= list.Items.Length ? list.Items[(int)Math.Round(place.Number) - 1]
        : Reasons.NoItem;

    public static Value Take(Value list, Value count) =>
        Value.GapOf(list, count) is { } gap ? gap : Value.List([.. list.Items.Take((int)Math.Round(count.Number))]);

    public static Value Reverse(Value list) => list.IsKnown ? Value.List([.. Enumerable.Reverse(list.Items)]) : list;

    public static Value Join(Value a, Value b) => Value.GapOf(a, b) is { } gap ? gap : Value.List([.. a.Items, .. b.Items]);

    public static Value Flatten(Value lists) => Fold(lists, Value.List(), Join);

    /// <summary>The whole numbers from one to the other, both included.</summary>
    public static Value Range(Value first, Value last) =>
        Value.GapOf(first, last) is { } gap ? gap : Series(Math.Max(0, Maths.Floor(last - first).Number + 1), i => first + i);

    /// <summary>Both ends and the points that divide the way between them into equal steps.</summary>
    public static Value Steps(Value from, Value to, Value count) =>
        Value.GapOf(from, to, count) is { } gap ? gap : Series(Math.Round(count.Number) + 1, i => from + ((to - from) * i / count));

    /// <summary>Takes a list of key and item pairs, and gives the items by rising key. Equal keys keep their order.</summary>
    public static Value Sorted(Value pairs) => ByKey(pairs, 1);

    public static Value Lowest(Value pairs) => First(ByKey(pairs, 1));

    public static Value Highest(Value pairs) => First(ByKey(pairs, -1));

    private static Value ByKey(Value pairs, int sign)
    {
        var total = Fold(pairs, 0, static (sum, pair) => sum + Maths.Abs(pair.Cell(0)));
        if (!total.IsKnown || double.IsNaN(total.Number))
        {
            return total.Gap ?? Reasons.NotANumber;
        }

        return Value.List(pairs.Items.OrderBy(pair => sign * pair.Cell(0).Number), pair => pair.Cell(1));
    }

    private static Value Series(double count, Func<double, Value> item) =>
        count is >= 0 and <= Longest ? Value.List(Enumerable.Range(0, (int)count), i => item(i)) : Reasons.BadList;

    private static bool IsEmpty(Value list) => list.Item is Value[] { Length: 0 };

    private static Value Fold(Value list, Value result, Func<Value, Value, Value> combine)
    {
        if (!list.IsKnown)
        {
            return list;
        }

        foreach (var item in list.Items)
        {
            result = combine(result, item);
        }

        return result;
    }
}
