namespace FrpCompliance.Tests.Mechanics;

internal static class Near
{
    public static void Within(double share, double expected, double actual) => Assert.Equal(expected, actual, Math.Abs(share * expected));
}
