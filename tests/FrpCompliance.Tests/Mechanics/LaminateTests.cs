using FrpCompliance.Mechanics.Joints;

namespace FrpCompliance.Tests.Mechanics;

public class LaminateTests
{
    // Antonopoulos and Triantafillou (2002), Table 2, in GPa. Its last row was worked with shares that add up to 0.99.
    [Theory]
    [InlineData(1, 0, 180.63, 2.51, 10.03, 5)]
    [InlineData(0, 1, 10.03, 2.51, 180.63, 5)]
    [InlineData(0.5, 0.5, 95.33, 2.51, 95.33, 5)]
    [InlineData(0.66, 0.33, 122.52, 2.48, 66.23, 4.95)]
    public void Stiffness_CrossPlies_MatchTable2(double alongBeam, double alongColumn, double q11, double q12, double q22, double q33)
    {
        var q = Laminate.Stiffness([0, Math.PI / 2], [alongBeam, alongColumn], 180, 10, 5, 0.25);

        double[] found = [q.Q11, q.Q12, q.Q22, q.Q33, q.Q13, q.Q23];
        Assert.Equal([q11, q12, q22, q33, 0, 0], found.Select(x => x * (alongBeam + alongColumn)), (a, b) => Math.Abs(a - b) <= 0.006);
    }

    [Fact]
    public void Stiffness_InclinedPly_StoresTheEnergyOfTheRotatedStrain()
    {
        var (c, s, t, l, g) = (Math.Cos(0.5), Math.Sin(0.5), 3.0, -1.0, 2.0);
        var (along, across) = ((t * c * c) + (l * s * s) + (g * s * c), (t * s * s) + (l * c * c) - (g * s * c));
        var shear = (2 * (l - t) * s * c) + (g * ((c * c) - (s * s)));

        var q = Laminate.Stiffness([0.5], [2], 180, 10, 5, 0.25);

        Near.Within(
            1e-12,
            (((180 * along * along) + (5 * along * across) + (10 * across * across)) / (1 - (0.0625 / 18))) + (5 * shear * shear),
            (q.Q11 * t * t) + (q.Q22 * l * l) + (q.Q33 * g * g) + (2 * ((q.Q12 * t * l) + (q.Q13 * t * g) + (q.Q23 * l * g))));
    }
}
