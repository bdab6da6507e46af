using MathNet.Numerics;

namespace FrpCompliance.Engine.Values;

/// <summary>The rule language's functions of numbers.</summary>
public static class Maths
{
    public static Value Sqrt(Value x) => new(Math.Sqrt(x.Number), x.Item);

    public static Value Cbrt(Value x) => new(Math.Cbrt(x.Number), x.Item);

    public static Value Abs(Value x) => new(Math.Abs(x.Number), x.Item);

    public static Value Exp(Value x) => new(Math.Exp(x.Number), x.Item);

    public static Value Ln(Value x) => new(Math.Log(x.Number), x.Item);

    public static Value Log10(Value x) => new(Math.Log10(x.Number), x.Item);

    public static Value Erf(Value x) => new(SpecialFunctions.Erf(x.Number), x.Item);

    public static Value Tanh(Value x) => new(Math.Tanh(x.Number), x.Item);

    public static Value Sin(Value x) => new(Math.Sin(x.Number), x.Item);

    public static Value Cos(Value x) => new(Math.Cos(x.Number), x.Item);

    public static Value Tan(Value x) => new(Math.Tan(x.Number), x.Item);

    public static Value Asin(Value x) => new(Math.Asin(x.Number), x.Item);

    public static Value Acos(Value x) => new(Math.Acos(x.Number), x.Item);

    public static Value Atan(Value x) => new(Math.Atan(x.Number), x.Item);

    // Rounding noise from a change of units must not add or drop a ply.
    public static Value Ceil(Value x) => new(Math.Ceiling(x.Number - (Logic.Tolerance * Math.Abs(x.Number))) + 0.0, x.Item);

    public static Value Floor(Value x) => new(Math.Floor(x.Number + (Logic.Tolerance * Math.Abs(x.Number))), x.Item);

    public static Value Pow(Value x, Value power) =>
        new(power.Number == 2 ? x.Number * x.Number : Math.Pow(x.Number, power.Number), Value.GapOf(x, power));

    public static Value Min(Value a, Value b) => new(Math.Min(a.Number, b.Number), Value.GapOf(a, b));

    public static Value Max(Value a, Value b) => new(Math.Max(a.Number, b.Number), Value.GapOf(a, b));

    public static Value Clamp(Value x, Value least, Value most) => Min(Max(x, least), most);

    /// <summary>Reads a polyline whose x values rise. It never extrapolates.</summary>
    public static Value Interpolate(Value x, Value xs, Value ys)
    {
        if (Value.GapOf(x, xs, ys) is { } gap)
        {
            return gap;
        }

        var (at, of) = (xs.Items, ys.Items);
        if (at.Length != of.Length || double.IsNaN(x.Number))
        {
            return at.Length != of.Length ? Reasons.BadList : Reasons.NotANumber;
        }

        for (var i = 0; i < at.Length; i++)
        {
            if (Logic.Same(x.Number, at[i].Number))
            {
                return of[i];
            }

            if (i > 0 && at[i - 1].Number < x.Number && x.Number < at[i].Number)
            {
                return of[i - 1] + ((of[i] - of[i - 1]) * (x - at[i - 1]) / (at[i] - at[i - 1]));
            }
        }

        return Reasons.Outside;
    }
}
