namespace FrpCompliance.Mechanics;

internal static class Threshold
{
    /// <summary>
    /// Where a condition starts to hold, between a value at which it does not and one at which it does. Bisection, as a
    /// yes or no has no slope. The condition holds at the result; 52 halvings exhaust a double.
    /// </summary>
    public static double Between(double without, double with, Func<double, bool> holds, int halvings = 52)
    {
        for (var i = 0; i < halvings; i++)
        {
            var middle = (without + with) / 2;
            (without, with) = holds(middle) ? (without, middle) : (middle, with);
        }

        return with;
    }
}
