namespace FrpCompliance.Mechanics;

/// <summary>Refuses arguments for which a kernel has no meaning. NaN and infinity fail every test.</summary>
internal static class Expect
{
    public static void That(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new MechanicsException(otherwise);
        }
    }

    public static void Finite(string what, params double[] values) =>
        That(values.All(double.IsFinite), $"{what} must be finite");

    public static void Positive(string what, params double[] values) =>
        That(values.All(value => double.IsFinite(value) && value > 0), $"{what} must be greater than zero");

    public static void NotNegative(string what, params double[] values) =>
        That(values.All(value => double.IsFinite(value) && value >= 0), $"{what} must be zero or more");
}
