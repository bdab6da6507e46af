using FrpCompliance.Mechanics;
using FrpCompliance.Mechanics.Dynamics;

namespace FrpCompliance.Tests.Mechanics;

public class ShearBuildingTests
{
    private const double Gravity = 9806.65;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(40)]
    public void Modes_UniformChain_MatchClosedForm(int storeys)
    {
        var modes = ShearBuilding.Modes([.. Enumerable.Repeat(2e5, storeys)], [.. Enumerable.Repeat(100 * Gravity, storeys)], Gravity).Modes;

        Assert.Equal(storeys, modes.Length);
        foreach (var mode in modes)
        {
            var wave = ((2 * mode.Number) - 1) * Math.PI / ((2 * storeys) + 1);
            Near.Within(1e-9, 2 * Math.Sqrt(2e5 / 100) * Math.Sin(wave / 2), mode.CircularFrequency);
            Assert.Equal(1 / (Math.Pow(Math.Tan(wave / 2), 2) * storeys * ((2 * storeys) + 1)), mode.MassRatio, 1e-9);
            Assert.All(mode.Shape, (x, i) => Assert.Equal(Math.Sin((i + 1) * wave) / Math.Sin(storeys * wave), x, 1e-7));
        }
    }

    // Tastani and Pantazopoulou (2008), section 6, recomputed to more digits than the printed 1.24 s and 314.4 kN.
    [Fact]
    public void Modes_FrameOnPilotis_MatchesTheExample()
    {
        var first = ShearBuilding.Modes([9300, 827700, 827700, 827700], [964970, 887780, 887780, 810580], Gravity).Modes[0];

        Assert.Equal(1.2455, first.Period, 1e-4);
        Assert.Equal([0.984, 0.992, 0.997, 1], first.Shape, (a, b) => Math.Abs(a - b) < 6e-4);
        Assert.Equal(1.0069, first.Participation, 1e-4);
        Near.Within(1e-3, 34.16, 0.088 * first.Displacements[^1]);
        Near.Within(1e-3, 312.6e3, 0.088 * first.Shears[0]);
    }

    [Fact]
    public void Modes_UnevenBuilding_AddUpToTheStaticResponse()
    {
        double[] stiffnesses = [9e4, 3e5, 1e5];
        double[] weights = [3e6, 1e6, 2e5];

        var modes = ShearBuilding.Modes(stiffnesses, weights, Gravity).Modes;

        for (var i = 0; i < 3; i++)
        {
            Near.Within(1e-9, weights[i], modes.Sum(mode => mode.Forces[i]));
            Near.Within(1e-9, weights[i..].Sum() / stiffnesses[i], modes.Sum(mode => mode.InterStoreyDisplacements[i]));
            Assert.All(modes, mode => Near.Within(1e-8, stiffnesses[i] * mode.InterStoreyDisplacements[i], mode.Shears[i]));
        }
    }

    [Fact]
    public void Modes_TopDoesNotMove_ScalesByTheLargestMotion()
    {
        var last = ShearBuilding.Modes([1e9, 1e4, 1e4, 1e4], [1e6, 1e6, 1e6, 1e6], Gravity).Modes[^1];

        Assert.Equal(1, last.Shape[0]);
        Near.Within(1e-3, 0.25, last.MassRatio);
    }

    [Theory]
    [InlineData(new double[0], new double[0])]
    [InlineData(new[] { 1.0, 1 }, new[] { 1.0 })]
    [InlineData(new[] { 0.0 }, new[] { 1.0 })]
    [InlineData(new[] { 1.0 }, new[] { double.NaN })]
    [InlineData(new[] { 1.0, 1e15 }, new[] { 1.0, 1 })]
    public void Modes_NoReliableAnswer_Throws(double[] stiffnesses, double[] weights) =>
        Assert.Throws<MechanicsException>(() => ShearBuilding.Modes(stiffnesses, weights, Gravity));
}
