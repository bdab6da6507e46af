using MathNet.Numerics.RootFinding;

namespace FrpCompliance.Mechanics;

public static class Roots
{
    private const int Intervals = 64;
    private const double Accuracy = 1e-13;
    private const double LargestResidual = 1e-7;

    /// <summary>
    /// The smallest root in a bracket, or null if it holds none. A jump across zero is not a root.
    /// The bracket is searched in 64 equal steps, so two roots within one step hide each other.
    /// </summary>
    public static double? Smallest(Func<double, double> function, double from, double to)
    {
        if (!(from <= to))
        {
            return null;
        }

        double At(double x) => function(x) is var y && double.IsFinite(y)
            ? y
            : throw new MechanicsException("the equation has no finite value inside its bracket");

        var (low, atLow) = (from, At(from));
        for (var i = 1; i <= Intervals && atLow != 0; i++)
        {
            var high = i == Intervals ? to : from + ((to - from) * i / Intervals);
            var atHigh = At(high);
            if (atLow * atHigh < 0 && Refine(At, low, high, Math.Abs(atHigh - atLow)) is { } root)
            {
                return root;
            }

            (low, atLow) = (high, atHigh);
        }

        return atLow == 0 ? low : null;
    }

    private static double? Refine(Func<double, double> function, double low, double high, double scale)
    {
        // Brent's tolerance is absolute, so both axes are scaled to the step; the residual then decides.
        double Scaled(double t) => function(low + (t * (high - low))) / scale;
        Brent.TryFindRoot(Scaled, 0, 1, Accuracy, 100, out var found);
        return found is >= 0 and <= 1 && Math.Abs(Scaled(found)) <= LargestResidual ? low + (found * (high - low)) : null;
    }
}
